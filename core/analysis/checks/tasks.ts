/** The DCMA points about slack, durations and resources: 6, 7, 8 and 10. */
import { normalCostOf } from '../../project/task.ts';
import { workingTimeOf } from '../../project/working-time.ts';
import { type CheckInput, isWork, notApplicable, type ScheduledTask, shareOfTasks, type Verdict } from './check.ts';

/** Two months of working days. */
const LONG_DAYS = 44;

export function highFloat({ project, open }: CheckInput): Verdict {
  return shareOfTasks(open, 0.05, ({ dates }) => dates.totalSlack > LONG_DAYS * project.units.day);
}

export function negativeFloat({ open }: CheckInput): Verdict {
  return shareOfTasks(open, 0, ({ dates }) => dates.totalSlack < 0);
}

export function highDuration({ project, open }: CheckInput): Verdict {
  const workingLength = ({ task, dates }: ScheduledTask) =>
    task.duration.elapsed ? workingTimeOf(project).between(dates.start, dates.finish) : task.duration.seconds;
  return shareOfTasks(open.filter(isWork), 0.05, (leaf) => workingLength(leaf) > LONG_DAYS * project.units.day);
}

export function resources({ leaves, open }: CheckInput): Verdict {
  const isLoaded = ({ task }: ScheduledTask) => task.assignments !== undefined || normalCostOf(task) > 0;
  if (!leaves.some(isLoaded)) return notApplicable('check-needs-resources');
  return shareOfTasks(open.filter(isWork), 0, (leaf) => !isLoaded(leaf));
}
