/** Branch and bound, by HiGHS, on a programme that holds only what matters to one question. */

import type { Highs } from 'highs';
import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Levels } from '../candidate.ts';
import { GOAL, matrixOf } from './matrix.ts';
import type { Statement } from './statement/statement.ts';
import { constant, plus } from './statement/sums.ts';

/** The value of a plan is its cost, plus the price of the time that it takes. A plan before `soonest` counts as then. */
export interface Question {
  soonest: Seconds;
  deadline: Seconds;
  /** For each second. */
  price?: Money;
  /** Its value is then the price of its time alone. */
  ignoresCost?: boolean;
  /** The deadline falls on a break, and the goal may not come on the morning after it. */
  isByEvening?: boolean;
}

export interface Effort {
  secondsLeft(): number;
  /** The search ends once it has done this much work, as `Answer` counts it. */
  work?: number;
  start?: Levels;
  /** The search ends once it has a plan of this value or less, or has proven that there is none. */
  ceiling?: number;
  /** It is told of each plan that beats those before it. */
  onPlan?(levels: Levels): void;
}

export interface Answer {
  levels?: Levels;
  /** No plan has a lower value. */
  bound: number;
  isComplete: boolean;
  /** In steps of the simplex method, each of which counts for more in a larger programme. */
  work: number;
}

/** Measured: what it takes to start a search, and to cut off parts of a choice, in the terms in which work is counted. */
const [STEPS_IN_START, COLUMNS_IN_START, COLUMNS_IN_CHOICE] = [100, 500, 200];

/** HiGHS's figures are good to this much. */
export const noiseIn = (value: number) => 1e-5 + 1e-9 * Math.abs(value);

export function branch(highs: Highs, statement: Statement, question: Question, effort: Effort): Answer {
  const { soonest, deadline, price = 0, ignoresCost, isByEvening } = question;
  const late = isByEvening ? statement.mornings.map((morning) => plus(morning, constant(1 - deadline))) : [];
  const overruns = [...statement.overruns, ...late];
  const { data, columns, unit, levelsIn, valuesOf, choicesOf, choices } = matrixOf({ ...statement, overruns }, soonest);
  const colCost = columns.map(({ cost }) => (ignoresCost ? 0 : cost));
  colCost[GOAL] = price * unit;
  const size = COLUMNS_IN_START + columns.length + COLUMNS_IN_CHOICE * choices;
  const { ceiling } = effort;
  const { callbackType, modelStatus, solutionStatus } = highs.constants;

  return highs.withModel({ ...data, colCost }, (solver) => {
    solver.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      // Durations are whole ticks, so a bound within one tick of a plan proves it.
      mip_abs_gap: ignoresCost ? 0.9 * price * statement.tick : 1e-6,
      mip_heuristic_run_feasibility_jump: false,
      time_limit: Math.max(0, effort.secondsLeft()),
    });
    solver.changeColBounds(GOAL, soonest / unit, deadline / unit);
    if (effort.start) {
      const [{ indices, values }, chosen] = [valuesOf(effort.start), choicesOf(effort.start)];
      solver.setSolution({ indices: [...indices, ...chosen], values: [...values, ...chosen.map(() => 1)] });
    }
    const workOf = (steps: number | bigint = 0) => (Math.max(0, Number(steps)) + STEPS_IN_START) * size;
    solver.run({
      [callbackType.mipInterrupt]: (event) => {
        const { mip_primal_bound: best = Infinity, mip_dual_bound: bound = -Infinity } = event.data;
        const isDecided = ceiling !== undefined && (best <= ceiling || bound - 2 * noiseIn(bound) > ceiling);
        const isSpent = workOf(event.data.mip_total_lp_iterations) > (effort.work ?? Infinity);
        if (effort.secondsLeft() <= 0 || isSpent || isDecided) event.interrupt();
      },
      [callbackType.mipImprovingSolution]: ({ data: { mip_solution: values } }) => {
        if (values) effort.onPlan?.(levelsIn(values));
      },
    });

    const status = solver.getModelStatus();
    const work = workOf(solver.info.get('simplex_iteration_count'));
    if (status === modelStatus.infeasible) return { bound: Infinity, isComplete: true, work };
    const hasPlan = solver.info.get('primal_solution_status') === solutionStatus.feasible;
    const levels = hasPlan ? levelsIn(solver.getSolution().colValue) : undefined;
    const isComplete = status === modelStatus.optimal;
    const hasBranched = solver.info.get('mip_node_count') >= 0;
    const unfinished = hasBranched ? Number(solver.info.get('mip_dual_bound')) : -Infinity;
    return { levels, bound: isComplete ? solver.getObjectiveValue() : unfinished, isComplete, work };
  });
}
