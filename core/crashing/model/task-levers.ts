import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { DurationChange } from '../../project/plan.ts';
import type { Project } from '../../project/project.ts';
import type { Task } from '../../project/task.ts';
import type { Schedule } from '../../schedule/schedule.ts';
import type { ProjectPrecedence } from '../../synthesis/from-project/draft.ts';
import { greatestSaving } from '../../synthesis/from-project/saving.ts';
import type { ArrowNetwork } from '../../synthesis/network/arrow-network.ts';
import { clippedAt, lowerHull, waysOf, withoutDominated, withoutRepeats } from './cost-curve.ts';
import type { Lever } from './lever.ts';

export const isEitherOr = ({ terms }: Project, { crash }: Task) => terms.discrete === true || crash?.discrete === true;

/** A lever for each task that its crash data lets get shorter, in the order of the tasks. None has a grain yet. */
export function taskLevers(
  project: Project,
  schedule: Schedule,
  precedence: ProjectPrecedence,
  { arcs }: ArrowNetwork,
) {
  const levers: Lever[] = [];
  arcs.forEach((arc, index) => {
    if (arc.kind !== 'task') return;
    const { junction, duration, shortest } = precedence.activities[arc.activity];
    const row = precedence.taskOf[arc.activity];
    const task = project.tasks[row];
    const saving = junction ? 0 : greatestSaving(project, task, schedule.tasks[row]);
    if (saving === 0) return;
    const least = task.duration.seconds - saving;
    // A shorter contiguous task can delay the project, so none of its options is beaten by a shorter one.
    const worthwhile = arc.contiguous ? withoutRepeats : withoutDominated;
    const points = isEitherOr(project, task)
      ? worthwhile(waysOf(task).filter((way) => way.duration >= least))
      : clippedAt(lowerHull(waysOf(task)), least);
    const changeTo = (to: Seconds, cost: Money) => durationChange(task, to, cost);
    if (points.length > 1)
      levers.push({ arc: index, task: row, points, arcRate: (duration - shortest) / saving, changeTo });
  });
  return levers.sort((one, other) => one.task - other.task);
}

function durationChange({ uid, duration, crash }: Task, to: Seconds, cost: Money): DurationChange {
  const option = crash?.options.find((option) => option.duration === to && Math.max(0, option.extraCost) === cost);
  return { kind: 'duration', uid, from: duration.seconds, to, cost, option: option?.name, estimate: crash?.estimate };
}
