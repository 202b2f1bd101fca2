import type { Seconds } from '../calendar/time.ts';
import type { Analysis } from '../crashing/analysis.ts';
import { durationsAt } from '../crashing/solver/durations.ts';
import type { Uid } from '../project/task.ts';
import { workingTimeOf } from '../project/working-time.ts';
import { applyDurations } from '../schedule/durations.ts';
import { plannedDates } from '../schedule/schedule.ts';
import { isFaithful, isLeastCost } from './proven.ts';
import { type DatedPoint, normalTrial, type Reach, reachOf } from './trial.ts';

/** In arcs. */
const CHECKING_WORK = 20_000;

/**
 * The model's own corners, if the model is the project. They are scheduled and proven: all those of a small project,
 * and of a large one the last, which has been through every step, with as many more as the work allows.
 */
export function solvedCorners(analysis: Analysis): DatedPoint[] | undefined {
  if (!isFaithful(analysis)) return undefined;
  const { points } = analysis.solution;
  const stride = Math.ceil((points.length * analysis.problem.network.arcs.length) / CHECKING_WORK) || 1;
  const estimated = reachAfter(analysis);
  const corners: DatedPoint[] = [];
  for (const [index, { duration, cost }] of points.entries()) {
    const isChecked = (points.length - 1 - index) % stride === 0;
    const reach = isChecked ? scheduledReach(analysis, duration) : estimated(duration);
    if (isChecked && (reach.duration !== duration || !isLeastCost(analysis, duration, cost))) return undefined;
    corners.push({ ...reach, cost });
  }
  return corners;
}

/** Not by rungs, since a corner is never rounded to the grain. */
function scheduledReach(analysis: Analysis, duration: Seconds): Reach {
  const { project, precedence, solution } = analysis;
  const durations = new Map<Uid, Seconds>();
  for (const [activity, planned] of durationsAt(solution, duration)) {
    const { uid, duration: own } = project.tasks[precedence.taskOf[activity]];
    durations.set(uid, own.seconds - (precedence.activities[activity].duration - planned));
  }
  return reachOf(analysis, durations.size > 0 ? plannedDates(applyDurations(project, durations)) : analysis.schedule);
}

/** When the goal is reached, if that takes `duration` on the project calendar. */
export function reachAfter(analysis: Analysis): (duration: Seconds) => Reach {
  const { project, schedule, milestone } = analysis;
  const time = workingTimeOf(project);
  const normal = normalTrial(analysis);
  const isFixed = project.fromFinish !== undefined && milestone === undefined;
  return (duration) => {
    const finish = isFixed || duration === normal.duration ? normal.finish : time.add(schedule.start, duration);
    return { duration, finish };
  };
}
