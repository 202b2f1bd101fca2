/** The DCMA points about slack, durations and resources: 6, 7, 8 and 10. */
import { normalCostOf } from '../../project/task.ts';
import { workingDuration } from '../../schedule/schedule.ts';
import {
  type CheckInput,
  inDays,
  isWork,
  notApplicable,
  type ScheduledTask,
  shareOfTasks,
  type Verdict,
} from './check.ts';

/** Two months of working days. */
const LONG_DAYS = 44;

export function highFloat({ project, open }: CheckInput): Verdict {
  return shareOfTasks(open, 0.05, ({ dates: { totalSlack } }) =>
    totalSlack > LONG_DAYS * project.units.day
      ? { code: 'fault-slack', params: { slack: inDays(project, totalSlack) } }
      : undefined,
  );
}

export function negativeFloat({ project, open }: CheckInput): Verdict {
  return shareOfTasks(open, 0, ({ dates: { totalSlack, finish, lateFinish } }) => {
    if (totalSlack >= 0) return undefined;
    const params = { slack: inDays(project, totalSlack), finish: { date: finish }, lateFinish: { date: lateFinish } };
    // A task that keeps its late finish is short of time only because a constraint holds it ahead of its links.
    return { code: finish > lateFinish ? 'fault-too-late' : 'fault-held-early', params };
  });
}

export function highDuration({ project, schedule, open }: CheckInput): Verdict {
  return shareOfTasks(open.filter(isWork), 0.05, ({ index }) => {
    const length = workingDuration(project, schedule, index);
    if (length <= LONG_DAYS * project.units.day) return undefined;
    return { code: 'fault-duration', params: { duration: inDays(project, length) } };
  });
}

export function resources({ leaves, open }: CheckInput): Verdict {
  const isLoaded = ({ task }: ScheduledTask) => task.assignments !== undefined || normalCostOf(task) > 0;
  if (!leaves.some(isLoaded)) return notApplicable('check-needs-resources');
  return shareOfTasks(open.filter(isWork), 0, (leaf) => (isLoaded(leaf) ? undefined : { code: 'fault-no-resources' }));
}
