/** What the user is shown of a newer version before it is applied. */

import { type Moment, secondsIn } from '../../calendar/time.ts';
import { unlessRefused } from '../../language/notices/notices.ts';
import { findTask } from '../../project/additions.ts';
import type { Money } from '../../project/crash-data.ts';
import { shortestOption } from '../../project/crash-data.ts';
import { labelOf } from '../../project/names.ts';
import { isSummaryIn } from '../../project/outline.ts';
import type { Project } from '../../project/project.ts';
import { isSame } from '../../project/same.ts';
import type { Task, Uid } from '../../project/task.ts';
import { normalCostOf } from '../../project/task.ts';
import { scheduleProject } from '../../schedule/schedule.ts';
import { linksOf } from './carry-edits.ts';
import type { Answers, CarriedOver } from './carry-over.ts';

/** One task, by its labels in the project and in the newer version, and by its days where those differ. */
export interface TaskPair {
  was?: string;
  now?: string;
  days?: [was: number, now: number];
  costs?: [was: Money, now: Money];
  /** The shortest option of each, where the two disagree. */
  prices?: Partial<Record<'yours' | 'theirs', { days: number; extraCost: Money }>>;
}

/** The first of some tasks, and the number of all. */
export interface TaskList {
  count: number;
  first: TaskPair[];
}

export interface VersionPreview {
  tasks: { before: number; after: number; matched: number };
  isPoor: boolean;
  /** Absent for a version that cannot be scheduled. */
  finish: { before?: Moment; after?: Moment };
  answers: Required<Answers>;
  /** Tasks that may have been renamed, those with figures first, by their uids in the newer version. */
  renamed: (TaskPair & { uid: Uid; hasFigures: boolean })[];
  figures: Record<'lost' | 'disputed' | 'toReview' | 'bought' | 'priced' | 'kept', TaskList>;
  /** Absent where the user's edits cannot be kept. */
  edits?: Record<'kept' | 'replaced', TaskList>;
  differences: Record<'added' | 'removed' | 'renumbered' | 'durations' | 'costs' | 'links' | 'progress', TaskList>;
}

const MOST_LISTED = 200;

export function previewOf({
  before,
  file,
  after,
  match,
  answers,
  edits,
  newUids,
  outcomes,
}: CarriedOver): VersionPreview {
  const newOf = ({ uid }: Task) => findTask(after.tasks, newUids.get(uid) ?? '');
  const isResized = (was: Task, now: Task) =>
    !isSummaryIn(before.tasks, was.uid) &&
    !isSummaryIn(after.tasks, now.uid) &&
    was.duration.seconds !== now.duration.seconds;
  const pairOf = (was?: Task, now?: Task): TaskPair => ({
    was: was && labelOf(was),
    now: now && labelOf(now),
    days: was && now && isResized(was, now) ? [daysOf(was, before), daysOf(now, after)] : undefined,
  });
  const listOf = (tasks: Task[], pair = (task: Task) => pairOf(task, newOf(task))): TaskList => ({
    count: tasks.length,
    first: tasks.slice(0, MOST_LISTED).map((task) => pair(task)),
  });
  const changed = (differs: (was: Task, now: Task) => boolean, pair?: (task: Task) => TaskPair) =>
    listOf(
      before.tasks.filter((was) => {
        const now = newOf(was);
        return now && differs(was, now);
      }),
      pair,
    );
  const ending = (outcome: string, pair?: (task: Task) => TaskPair) =>
    listOf(
      before.tasks.filter(({ uid }) => outcomes.get(uid) === outcome),
      pair,
    );
  const costsOf = (was: Task, now = was): TaskPair['costs'] =>
    isSummaryIn(before.tasks, was.uid) || normalCostOf(was) === normalCostOf(now)
      ? undefined
      : [normalCostOf(was), normalCostOf(now)];
  const withCosts = (was: Task): TaskPair => ({ ...pairOf(was, newOf(was)), costs: costsOf(was, newOf(was)) });
  const withPrices = (was: Task): TaskPair => {
    const filed = findTask(file.tasks, newUids.get(was.uid) ?? '');
    const [yours, theirs] = [priceIn(was, before), filed && priceIn(filed, file)];
    const prices = theirs && !isSame(yours, theirs) ? { yours, theirs } : undefined;
    return { ...pairOf(was, newOf(was)), costs: costsOf(was, filed), prices };
  };

  const known = new Set(before.tasks.map((task) => newOf(task)?.uid));
  const renamed = [...match.renamed].flatMap(([uid, oldUid]) => {
    const [was, now] = [findTask(before.tasks, oldUid), findTask(after.tasks, uid)];
    return was && now ? [{ ...pairOf(was, now), uid, hasFigures: outcomes.has(oldUid) }] : [];
  });
  return {
    tasks: { before: before.tasks.length, after: after.tasks.length, matched: before.tasks.filter(newOf).length },
    isPoor: match.isPoor,
    finish: { before: finishOf(before), after: finishOf(after) },
    answers,
    renamed: renamed.sort((one, other) => Number(other.hasFigures) - Number(one.hasFigures)),
    figures: {
      lost: ending('lost'),
      disputed: ending('disputed', withPrices),
      toReview: changed((_, now) => now.crash?.review !== undefined, withCosts),
      bought: ending('bought'),
      priced: ending('priced'),
      kept: ending('kept'),
    },
    edits: edits && { kept: listOf(edits.kept, (task) => pairOf(task)), replaced: listOf(edits.replaced) },
    differences: {
      added: listOf(
        after.tasks.filter(({ uid }) => !known.has(uid)),
        (task) => pairOf(undefined, task),
      ),
      removed: listOf(before.tasks.filter((task) => !newOf(task))),
      renumbered: changed((was, now) => was.id !== now.id),
      durations: changed(isResized),
      costs: changed((was, now) => !isSummaryIn(after.tasks, now.uid) && costsOf(was, now) !== undefined, withCosts),
      links: changed((was, now) => was.links.length !== now.links.length || !isSame(linksOf(was, newUids), now.links)),
      progress: changed((was, now) => !isSame(was.progress, now.progress)),
    },
  };
}

function daysOf({ duration }: Task, { units }: Project, seconds = duration.seconds): number {
  return seconds / secondsIn('day', units, duration.elapsed);
}

function priceIn(task: Task, project: Project) {
  const option = shortestOption(task.crash);
  return option && { days: daysOf(task, project, option.duration), extraCost: option.extraCost };
}

function finishOf(project: Project): Moment | undefined {
  return project.tasks.length > 0 ? unlessRefused(() => scheduleProject(project).finish) : undefined;
}
