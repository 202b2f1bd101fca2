import type { Money } from '../../../project/crash-data.ts';
import { loadHighs } from '../../highs.ts';
import type { Times } from './mode-network.ts';
import type { Programme } from './programme.ts';

export interface Branching {
  /** A plan to start from. */
  start?: Times;
  /** No plan of a higher value is wanted. */
  ceiling: Money;
  seconds: number;
  /** It is asked often, with the bound so far. */
  givesUpAt(bound: Money): boolean;
  /** Hears of each better plan. */
  onPlan(times: Times): void;
}

export interface Answer {
  times?: Times;
  /** No plan has a lower value. */
  bound: Money;
  /** The search ran to its end: the times are best, or no plan is within the ceiling. */
  isComplete: boolean;
}

/** The start is usually best already, so HiGHS's time is better spent on the bound. */
const WITHOUT_HEURISTICS = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/** Branch and bound, by HiGHS. */
export async function branch(
  programme: Programme,
  { start, ceiling, seconds, givesUpAt, onPlan }: Branching,
): Promise<Answer> {
  const highs = await loadHighs();
  const { callbackType, modelStatus, solutionStatus } = highs.constants;
  return highs.withModel(programme.data, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: Math.max(0, seconds) });
    if (ceiling < Infinity) model.options.set({ objective_bound: ceiling });
    if (start) {
      model.options.set(WITHOUT_HEURISTICS);
      model.setSolution({ colValue: programme.valuesOf(start) });
    }
    model.run({
      [callbackType.mipInterrupt]: (event) => {
        if (givesUpAt(event.data.mip_dual_bound ?? -Infinity)) event.interrupt();
      },
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) onPlan(programme.timesOf(data.mip_solution));
      },
    });
    const status = model.getModelStatus();
    if (status === modelStatus.infeasible) return { bound: ceiling, isComplete: true };

    const hasPlan = model.info.get('primal_solution_status') === solutionStatus.feasible;
    const times = hasPlan ? programme.timesOf(model.getSolution().colValue) : undefined;
    const isComplete = status === modelStatus.optimal;
    if (!isComplete && Number(model.info.get('mip_node_count')) < 0) return { times, bound: -Infinity, isComplete };
    const bound = Number(model.info.get(isComplete ? 'objective_function_value' : 'mip_dual_bound'));
    return { times, bound: Math.min(ceiling, bound), isComplete };
  });
}
