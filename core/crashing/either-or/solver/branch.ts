import type { Money } from '../../../project/crash-data.ts';
import { loadHighs } from '../../highs.ts';
import type { Times } from './mode-network.ts';
import type { Programme } from './programme.ts';

export interface TimeLimit {
  /** The search calls this as it goes on, so it can also report progress. */
  secondsLeft(): number;
}

export interface Answer {
  times?: Times;
  /** No plan has a lower value. */
  bound: Money;
  /** The search ran to its end: the times are best, or no plan is within the ceiling. */
  isComplete: boolean;
}

/** Branch and bound, by HiGHS. */
export async function branch(programme: Programme, start: Times | undefined, timeLimit: TimeLimit): Promise<Answer> {
  const highs = await loadHighs();
  const { callbackType, modelStatus, solutionStatus } = highs.constants;
  return highs.withModel(programme.data, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: Math.max(0, timeLimit.secondsLeft()) });
    if (start) model.setSolution({ colValue: programme.valuesOf(start) });
    model.run({ [callbackType.mipInterrupt]: () => void timeLimit.secondsLeft() });
    const status = model.getModelStatus();
    if (status === modelStatus.infeasible) return { bound: Infinity, isComplete: true };

    const hasPlan = model.info.get('primal_solution_status') === solutionStatus.feasible;
    const times = hasPlan ? programme.timesOf(model.getSolution().colValue) : undefined;
    if (status === modelStatus.optimal) {
      return { times, bound: Number(model.info.get('objective_function_value')), isComplete: true };
    }
    const hasBranched = Number(model.info.get('mip_node_count')) >= 0;
    return { times, bound: hasBranched ? Number(model.info.get('mip_dual_bound')) : -Infinity, isComplete: false };
  });
}
