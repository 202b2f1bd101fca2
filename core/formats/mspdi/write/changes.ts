import { MINUTE, type Moment, type Span } from '../../../calendar/time.ts';
import type { Currency } from '../../../language/locale.ts';
import type { Finding } from '../../../language/notices/notices.ts';
import { fieldLabel } from '../../../notation/crash-fields/crash-fields.ts';
import type { Project } from '../../../project/project.ts';
import { isSame } from '../../../project/same.ts';
import type { Constraint, Link, Task, Uid } from '../../../project/task.ts';
import { type DatedTaskRow, hasNewDates, PROJECT_SUMMARY, type Snapshot, type TaskRow } from './patch/snapshot.ts';

/** A field's value, in a form that can be shown in any language. */
export type Shown =
  | { text: string }
  | { moment: Moment }
  | { span: Span }
  | { money: number }
  /** Each `from` is the predecessor's id in the file. */
  | { links: Link[] }
  | { constraint: Constraint };

type TaskEvent = 'added' | 'removed' | 'manual' | 'automatic' | 'crashData';
type TaskField = 'name' | 'level' | 'duration' | 'work' | 'units' | 'cost' | 'links' | 'constraint' | 'deadline';
type ProjectField = 'statusDate' | 'currency' | 'calendar' | 'customField';
type ChangedField = TaskEvent | TaskField | ProjectField | 'start' | 'finish';

/** One thing that a planner will find different. Late dates, slack and totals follow, and are not listed. */
export interface FieldChange {
  /** The task's UID in the exported file. Absent for the project itself. */
  uid?: Uid;
  name: string;
  field: ChangedField;
  from?: Shown;
  to?: Shown;
}

type Difference = [field: ChangedField, from?: Shown, to?: Shown];

export function listChanges(before: Snapshot, after: Snapshot<DatedTaskRow>): FieldChange[] {
  const changes: FieldChange[] = [];
  const list = ({ uid, name }: Task, differences: Difference[]) => {
    for (const [field, from, to] of differences) changes.push({ uid: uid || undefined, name, field, from, to });
  };
  for (const [uid, row] of after.rows) {
    const old = before.rows.get(uid);
    if (!old) list(row.task, [['added']]);
    else if (uid === PROJECT_SUMMARY) list(row.task, projectDifferences(before.project, after.project, old, row));
    else list(row.task, taskDifferences(old, row, before, after));
  }
  for (const [uid, { task }] of before.rows) if (!after.rows.has(uid)) list(task, [['removed']]);
  return changes;
}

/** Names the tasks that do not move, and so keep stored dates that the schedule contradicts. */
export function staleDates(before: Snapshot, after: Snapshot<DatedTaskRow>): Finding[] {
  const names: string[] = [];
  for (const [uid, row] of after.rows) {
    const old = before.rows.get(uid);
    const { start, finish } = { ...row.dates, ...old?.task.stored };
    const isStale = Math.max(Math.abs(start - row.dates.start), Math.abs(finish - row.dates.finish)) >= MINUTE;
    if (isStale && !row.isSummary && !hasNewDates(old, row)) names.push(row.task.name);
  }
  return names.length > 0
    ? [{ level: 'note', code: 'export-stale-dates', params: { count: names.length, names } }]
    : [];
}

const text = (value?: string | number) => (value === undefined ? undefined : { text: String(value) });
const moment = (value?: Moment) => (value === undefined ? undefined : { moment: value });
const differs = ([, from, to]: Difference) => !isSame(from, to);

function projectDifferences(old: Project, project: Project, oldRow: TaskRow, row: DatedTaskRow): Difference[] {
  const currency = (value?: Currency) => text(value && [value.symbol, value.code ?? ''].join(' ').trim());
  const differences: Difference[] = [
    ['name', text(old.name), text(project.name)],
    ['start', moment(old.start), moment(project.start)],
    ['finish', moment(oldRow.dates?.finish), moment(row.dates.finish)],
    ['statusDate', moment(old.statusDate), moment(project.statusDate)],
    ['currency', currency(old.currency), currency(project.currency)],
  ];
  const oldCalendars = new Map(old.calendars.map((calendar) => [calendar.uid, calendar]));
  for (const calendar of project.calendars) {
    if (!isSame(oldCalendars.get(calendar.uid), calendar))
      differences.push(['calendar', undefined, text(calendar.name)]);
  }
  for (const field of project.customFields) {
    if (!old.customFields.some((each) => isSame(each, field)))
      differences.push(['customField', undefined, text(fieldLabel(field))]);
  }
  return differences.filter(differs);
}

function taskDifferences(old: TaskRow, row: DatedTaskRow, before: Snapshot, after: Snapshot): Difference[] {
  const differences: Difference[] = [];
  const compare = (field: ChangedField, show: (task: Task) => Shown | undefined) =>
    differences.push([field, show(old.task), show(row.task)]);

  compare('name', ({ name }) => text(name));
  compare('level', ({ level }) => text(level));
  if (!row.isSummary) compare('duration', ({ duration }) => ({ span: duration }));
  if (hasNewDates(old, row)) {
    const stored = { ...old.dates, ...old.task.stored };
    differences.push(['start', moment(stored.start), moment(row.dates.start)]);
    differences.push(['finish', moment(stored.finish), moment(row.dates.finish)]);
  }
  if (!row.isSummary) {
    compare('work', workOf);
    compare('units', unitsOf);
    compare('cost', ({ cost = 0 }) => ({ money: cost }));
  }
  if (!isSame(old.task.links, row.task.links))
    differences.push(['links', linksOf(old.task, before), linksOf(row.task, after)]);
  compare('constraint', ({ constraint }) => constraint && { constraint });
  compare('deadline', ({ deadline }) => moment(deadline));

  const listed = differences.filter(differs);
  if (!old.task.manual !== !row.task.manual) listed.push([row.task.manual ? 'manual' : 'automatic']);
  if (!isSame(old.task.fields, row.task.fields)) listed.push(['crashData']);
  return listed;
}

function workOf({ assignments = [] }: Task): Shown {
  return { span: { seconds: assignments.reduce((sum, { work }) => sum + work, 0), unit: 'hour' } };
}

function unitsOf({ assignments = [] }: Task): Shown {
  return { text: assignments.map(({ units }) => `${Math.round(units * 100)}%`).join(', ') };
}

function linksOf({ links }: Task, { rows }: Snapshot): Shown | undefined {
  const named = links.map((link) => ({ ...link, from: rows.get(link.from)?.task.id ?? link.from }));
  return links.length > 0 ? { links: named } : undefined;
}
