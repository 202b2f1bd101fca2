import type { Moment, Seconds } from '../calendar/time.ts';
import type { Analysis } from '../crashing/analysis.ts';
import { turningCritical } from '../crashing/reserves/explain-step.ts';
import type { Reached, Step } from '../crashing/solver/solution.ts';
import type { Money } from '../project/crash-data.ts';
import type { Uid } from '../project/task.ts';
import { reachAfter } from './solved-curve.ts';

export interface DurationChange {
  uid: Uid;
  from: Seconds;
  to: Seconds;
}

/** Tasks that reach their shortest, an option at which their price changes, or their normal duration; or turn critical. */
interface StepEnd {
  reason: 'shortest' | 'price' | 'normal' | 'critical';
  /** Empty where a date, a lag or too large a project leaves no task to name. */
  uids: Uid[];
}

/** A step of the solver, in the planner's terms. `duration`, `finish` and `cost` are those after it. */
export interface TaskStep {
  duration: Seconds;
  finish: Moment;
  cost: Money;
  shortening: Seconds;
  /** Money for a working day. */
  slope: number;
  shortened: DurationChange[];
  lengthened: DurationChange[];
  /** Why the step goes no further. Never empty. */
  ends: StepEnd[];
}

const REASONS = { shortest: 'shortest', option: 'price', normal: 'normal' } as const;

/** Naming the tasks that turn critical takes a pass over the network for each step. This many arcs may be visited. */
const NAMING_WORK = 500_000;

export function taskSteps(analysis: Analysis): TaskStep[] {
  const { project, problem, precedence, solution } = analysis;
  const reach = reachAfter(analysis);
  const change = durationTracker(analysis);
  const named = NAMING_WORK / problem.network.arcs.length;
  const uidOf = (activity: number) => precedence.activities[activity].uid;

  return solution.steps.map((step, index) => ({
    ...reach(step.duration),
    cost: step.cost,
    shortening: step.shortening,
    slope: step.slope * project.units.day,
    shortened: step.shortened.map((activity) => change(activity, step.shortening)),
    lengthened: step.lengthened.map((activity) => change(activity, -step.shortening)),
    ends: endsOf(step, index < named ? turningCritical(solution, index).map(uidOf) : [], uidOf),
  }));
}

/** Follows each task's own duration through the steps, which count in the model's time. */
function durationTracker({ ladders }: Analysis): (activity: number, saving: Seconds) => DurationChange {
  const states = new Map(ladders.map((ladder) => [ladder.activity, { ladder, saved: 0 }]));
  return (activity, saving) => {
    const state = states.get(activity);
    if (!state) throw new Error(`A step changes activity ${activity}, which has no ladder.`);
    const { task, pace } = state.ladder;
    const durationNow = () => task.duration.seconds - Math.round(state.saved / pace);
    const from = durationNow();
    state.saved += saving;
    return { uid: task.uid, from, to: durationNow() };
  };
}

function endsOf({ reached }: Step, critical: Uid[], uidOf: (activity: number) => Uid): StepEnd[] {
  const points = [...new Set(reached.map(({ point }) => point))];
  const at = (point: Reached['point']) =>
    reached.filter((one) => one.point === point).map((one) => uidOf(one.activity));
  const ends = points.map((point): StepEnd => ({ reason: REASONS[point], uids: at(point) }));
  return critical.length > 0 || ends.length === 0 ? [...ends, { reason: 'critical', uids: critical }] : ends;
}
