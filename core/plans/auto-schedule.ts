import type { Finding } from '../language/notices/notices.ts';
import type { GoalTime } from '../project/plan.ts';
import type { Project } from '../project/project.ts';
import type { Dates, Uid } from '../project/task.ts';
import { asAutomatic } from '../schedule/durations.ts';
import { type OverAllocation, planRisk } from '../schedule/risk.ts';
import { scheduleProject } from '../schedule/schedule.ts';

export interface AutoScheduleEffect {
  manualTasks: number;
  before: GoalTime;
  after: GoalTime;
  /** The tasks whose dates change. */
  moved: { uid: Uid; before: Dates; after: Dates }[];
  /** Planners often place tasks by hand to level their people, and that is lost. */
  overAllocated: OverAllocation[];
}

/** What treating manual tasks as automatic does to the normal plan, before anything is shortened. */
export function autoScheduleEffect(project: Project): AutoScheduleEffect {
  const automatic = asAutomatic(project);
  const [before, after] = [project, automatic].map(scheduleProject);
  const datesOf = ({ start, finish }: Dates) => ({ start, finish });
  const moved = project.tasks
    .map(({ uid }, index) => ({ uid, before: datesOf(before.tasks[index]), after: datesOf(after.tasks[index]) }))
    .filter((task) => task.before.start !== task.after.start || task.before.finish !== task.after.finish);
  return {
    manualTasks: project.tasks.filter((task, index) => task !== automatic.tasks[index]).length,
    before: { duration: before.duration, finish: before.finish },
    after: { duration: after.duration, finish: after.finish },
    moved,
    overAllocated: planRisk(project, automatic).overAllocated,
  };
}

/** Days saved are counted from the released plan, so whoever knows the file's finish must be told of the difference. */
export function releaseWarnings(project: Project): Finding[] {
  if (!project.terms.autoSchedule) return [];
  const { manualTasks, moved, before, after } = autoScheduleEffect(project);
  const finishes = { before: { date: before.finish }, after: { date: after.finish } };
  const params = { count: manualTasks, moved: moved.length, ...finishes };
  return manualTasks > 0 ? [{ code: 'manual-tasks-released', level: 'warning', params }] : [];
}
