/**
 * Gives the user's additions to a newer version of the schedule. They go by the tasks that `matchTasks` pairs, never
 * by number alone. docs/storage.md lists what stays and what gives way.
 */

import { z } from 'zod';
import { unlessRefused } from '../../language/notices/notices.ts';
import { type Additions, findTask, merged, type Overrides, withAdditions } from '../../project/additions.ts';
import { givenDurationOf } from '../../project/crash-data.ts';
import { isSummaryIn } from '../../project/outline.ts';
import { DEFAULT_START, emptyProject, type Project } from '../../project/project.ts';
import { isSame } from '../../project/same.ts';
import { uidSchema } from '../../project/schema.ts';
import type { Task, Uid } from '../../project/task.ts';
import type { Terms } from '../../project/terms.ts';
import type { SplitProject } from '../../project/version.ts';
import { scheduleProject } from '../../schedule/schedule.ts';
import { recordEdit } from '../record-edit.ts';
import { termsWithout } from '../rows.ts';
import { type CarriedEdits, carryEdits, type NewUids } from './carry-edits.ts';
import { type CarriedFigures, carryFigures } from './carry-figures.ts';
import { matchTasks, seemsRenamed, type TaskMatch } from './match-tasks.ts';

/** The user's answers to the preview. */
export const answersSchema = z.object({
  /** Which of the tasks that seem renamed are the same tasks, by their uids in the newer version. */
  renamed: z.array(uidSchema).optional(),
  keepsEdits: z.boolean().optional(),
  takesFilePrices: z.boolean().optional(),
});
export type Answers = z.infer<typeof answersSchema>;

export interface CarriedOver {
  additions: Additions;
  before: Project;
  /** The newer version, without the user's additions and with them. */
  file: Project;
  after: Project;
  match: TaskMatch;
  /** With the defaults for those that were not given. */
  answers: Required<Answers>;
  /** What becomes of the edits if they are kept. Absent where they would leave the newer version unschedulable. */
  edits?: Pick<CarriedEdits, 'kept' | 'replaced'>;
  newUids: NewUids;
  /** For each task of the project that has a typed cost or crash data. */
  outcomes: Map<Uid, CarriedFigures['outcome'] | 'lost'>;
}

/** The newer version has additions of its own when it comes in a Tautline file. */
export function carryOver(old: SplitProject, newer: SplitProject, given: Answers = {}): CarriedOver {
  const before = withAdditions(old.imported, old.additions);
  const file = withAdditions(newer.imported, newer.additions);
  const match = matchTasks(before.tasks, old.imported.tasks, file.tasks);
  const answers = {
    renamed: given.renamed ?? likelyRenamed(match, before, file, newer.imported),
    keepsEdits: given.keepsEdits ?? !match.isPoor,
    takesFilePrices: given.takesFilePrices ?? false,
  };
  const accepted = new Set(answers.renamed);
  const pairs = [...match.sure, ...[...match.renamed].filter(([uid]) => accepted.has(uid))];
  const matched = new Map(pairs.map(([uid, oldUid]) => [oldUid, uid]));

  const plain = { project: merged(file, settingsFor(old, before, file)), newUids: matched };
  const edits = carryEdits(old.imported, before, plain.project, matched);
  const isSound = edits.kept.length === 0 || canBeScheduled(edits.project) || !canBeScheduled(plain.project);
  const { project, newUids } = answers.keepsEdits && isSound ? edits : plain;

  const { figures, outcomes } = figuresFor(old, before, project, newUids, answers.takesFilePrices);
  const tasks = project.tasks.map((task) => (figures.has(task.uid) ? merged(task, figures.get(task.uid) ?? {}) : task));
  const after = { ...project, ...termsFor(before, project, newUids), name: before.name, tasks };
  const recorded = recordEdit(newer.imported, newer.additions, file, after);
  const additions = withFigures({ ...recorded, name: before.name }, figures);
  return { additions, before, file, after, match, answers, edits: isSound ? edits : undefined, newUids, outcomes };
}

const canBeScheduled = (project: Project) => unlessRefused(() => scheduleProject(project)) !== undefined;

/** MS Project never gives a UID to another task. A table's number or place needs more to bear it out. */
function likelyRenamed(
  { sure, renamed, isRenumbered, isPoor }: TaskMatch,
  before: Project,
  file: Project,
  imported: Project,
): Uid[] {
  if (isPoor) return [];
  const pairs = new Map([...sure, ...renamed]);
  return [...renamed].flatMap(([uid, oldUid]) => {
    const [old, task] = [findTask(before.tasks, oldUid), findTask(file.tasks, uid)];
    if (!old || !task || (file.origin === 'xml' && !isRenumbered)) return [uid];
    // In a Tautline file, a task that a colleague has renamed still has its first name under that.
    const isLikely = findTask(imported.tasks, uid)?.name === old.name || seemsRenamed(old, task, pairs);
    return isLikely ? [uid] : [];
  });
}

/** A setting stays where the file cannot hold it, and a typed one also where the file has what the older one had. */
function settingsFor({ imported, additions }: SplitProject, before: Project, file: Project): Overrides<Project> {
  const isTable = file.origin === 'table';
  const stays = (key: 'start' | 'statusDate' | 'calendars' | 'currency', isUnstated: boolean) =>
    isUnstated || (additions[key] !== undefined && isSame(imported[key], file[key]));
  return {
    ...(stays('start', isTable && file.start === DEFAULT_START) && { start: before.start }),
    ...(stays('statusDate', isTable && file.statusDate === undefined) && { statusDate: before.statusDate ?? null }),
    ...(stays('calendars', isTable && isSame(file.calendars, emptyProject('').calendars)) && {
      calendars: before.calendars,
      calendar: before.calendar,
    }),
    ...(stays('currency', !file.currency) && { currency: before.currency ?? null }),
  };
}

function figuresFor(old: SplitProject, before: Project, project: Project, newUids: NewUids, takesFilePrices: boolean) {
  const typedIn = new Map(old.additions.tasks.map(({ uid, fields }) => [uid, fields]));
  const figures = new Map<Uid, Overrides<Task>>();
  const outcomes: CarriedOver['outcomes'] = new Map();
  for (const was of before.tasks) {
    const { uid } = was;
    const fields = typedIn.get(uid) ?? {};
    // A summary's cost includes its subtasks', so it is not a figure that can move to or from another outline.
    const cost = isSummaryIn(old.imported.tasks, uid) || isSummaryIn(before.tasks, uid) ? undefined : fields.cost;
    const typed = { cost, crash: fields.crash };
    if (!was.crash && cost === undefined && typed.crash === undefined) continue;

    const filed = findTask(project.tasks, newUids.get(uid) ?? '');
    if (!filed || isSummaryIn(project.tasks, filed.uid)) {
      if (cost || givenDurationOf(was.crash) !== undefined) outcomes.set(uid, 'lost');
      continue;
    }
    const versions = { was, typed, read: findTask(old.imported.tasks, uid), filed };
    const { outcome, ...carried } = carryFigures(versions, project.units, takesFilePrices);
    figures.set(filed.uid, carried);
    if (outcome) outcomes.set(uid, outcome);
  }
  return { figures, outcomes };
}

/** A figure stays the user's even where this version agrees with it, since the next one may not. */
function withFigures(additions: Additions, figures: Map<Uid, Overrides<Task>>): Additions {
  const tasks = new Map(additions.tasks.map((addition) => [addition.uid, addition]));
  for (const [uid, fields] of figures) {
    if (Object.keys(fields).length === 0) continue;
    tasks.set(uid, { ...tasks.get(uid), uid, fields: { ...tasks.get(uid)?.fields, ...fields } });
  }
  return { ...additions, tasks: [...tasks.values()] };
}

function termsFor(before: Project, project: Project, newUids: NewUids): Pick<Project, 'terms' | 'scenarios'> {
  const gone = before.tasks.filter(({ uid }) => !findTask(project.tasks, newUids.get(uid) ?? ''));
  const { terms, scenarios } = termsWithout(before, new Set(gone.map(({ uid }) => uid)));
  const renumbered = (uid: Uid) => newUids.get(uid) ?? uid;
  const aimed = (one: Terms) => (one.milestone === undefined ? one : { ...one, milestone: renumbered(one.milestone) });
  return {
    terms: aimed(terms),
    scenarios: scenarios.map((one) => ({ ...one, terms: aimed(one.terms), locked: one.locked.map(renumbered) })),
  };
}
