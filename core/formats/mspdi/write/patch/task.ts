/** Writes the fields of a task that the planner types. Those that the schedule derives are in dates.ts. */

import { group } from 'd3-array';
import { formatMoment, type Moment, type Span } from '../../../../calendar/time.ts';
import { isSame } from '../../../../project/same.ts';
import { CONSTRAINT_TYPES, type Link, type Task, type Uid } from '../../../../project/task.ts';
import {
  FIELD_SLOTS,
  formatCodeOf,
  formatDuration,
  HUNDREDTHS,
  LINK_TYPE_CODES,
  NO_CALENDAR,
  rounded,
  TASK_TYPE_CODES,
  TENTH,
} from '../../units.ts';
import type { Content, Value, XmlElement } from '../document/element.ts';
import type { DatedTaskRow, TaskRow } from './snapshot.ts';

const NO_TIME = formatDuration(0);
const NO_UNIT_FORMAT = 21;
const PRORATED = 3;

/** A task with the elements that MS Project needs, in its order, for the patches to fill in. */
export function blankTask(uid: string, isSummary: boolean): Content {
  return {
    UID: uid,
    ID: uid,
    Name: '',
    Active: 1,
    Manual: 0,
    Type: TASK_TYPE_CODES.indexOf(isSummary ? 'duration' : undefined),
    IsNull: 0,
    WBS: 0,
    OutlineNumber: 0,
    OutlineLevel: 0,
    Priority: 500,
    Start: '',
    Finish: '',
    Duration: NO_TIME,
    ManualStart: '',
    ManualFinish: '',
    ManualDuration: NO_TIME,
    DurationFormat: NO_UNIT_FORMAT,
    Work: NO_TIME,
    Estimated: 0,
    Milestone: 0,
    Summary: Number(isSummary),
    Critical: 0,
    EarlyStart: '',
    EarlyFinish: '',
    LateStart: '',
    LateFinish: '',
    FreeSlack: 0,
    TotalSlack: 0,
    FixedCost: 0,
    FixedCostAccrual: PRORATED,
    PercentComplete: 0,
    Cost: 0,
    ActualDuration: NO_TIME,
    RemainingDuration: NO_TIME,
    RemainingCost: 0,
    ConstraintType: 0,
    CalendarUID: NO_CALENDAR,
  };
}

export function patchTask(element: XmlElement, before: TaskRow | undefined, after: DatedTaskRow): void {
  const [old, { task, isSummary, dates }] = [before?.task, after];
  const differs = (key: keyof Task) => !isSame(old?.[key], task[key]);
  const changesKind = before?.isSummary !== isSummary;
  if (differs('name')) element.set({ Name: task.name });
  if (changesKind) element.set({ Summary: Number(isSummary) });
  if (differs('inactive')) element.set({ Active: Number(!task.inactive) });
  if (!old?.manual !== !task.manual) element.set({ Manual: Number(task.manual !== undefined) });
  if (task.manual && differs('manual'))
    element.set({ Start: formatMoment(dates.start), Finish: formatMoment(dates.finish) });
  if (differs('deadline')) element.set({ Deadline: optionalMoment(task.deadline) });
  if (differs('constraint')) {
    const { type = 'ASAP', date } = task.constraint ?? {};
    element.set({ ConstraintType: CONSTRAINT_TYPES.indexOf(type), ConstraintDate: optionalMoment(date) });
  }
  if (!isSummary) patchDurationKind(element, changesKind ? undefined : old?.duration, task.duration);
  else if (changesKind) element.update({ Milestone: 0 });
  patchLinks(element, old?.links ?? [], task.links);
  if (differs('fields')) patchFields(element, old?.fields ?? {}, task);
}

export function optionalMoment(moment: Moment | undefined): string | undefined {
  return moment === undefined ? undefined : formatMoment(moment);
}

function patchDurationKind(element: XmlElement, old: Span | undefined, span: Span): void {
  if (!old || formatCodeOf(old) !== formatCodeOf(span)) {
    element.set({ DurationFormat: formatCodeOf(span) });
    element.update({ Estimated: Number(span.estimated ?? false) });
  }
  if (!old || (old.seconds === 0) !== (span.seconds === 0)) element.update({ Milestone: Number(span.seconds === 0) });
}

function patchFields(element: XmlElement, old: NonNullable<Task['fields']>, { fields = {}, duration }: Task): void {
  for (const { id, kind } of FIELD_SLOTS) {
    const value: Value | undefined = fields[id];
    if (value === old[id]) continue;
    for (const stale of element.all('ExtendedAttribute')) if (stale.text('FieldID') === id) stale.remove();
    if (value === undefined) continue;
    const content: Content = { FieldID: id, Value: value };
    if (kind === 'cost') content.Value = rounded(Number(value) * HUNDREDTHS);
    if (kind === 'duration') {
      content.Value = formatDuration(Number(value));
      content.DurationFormat = formatCodeOf({ ...duration, estimated: false });
    }
    element.add('ExtendedAttribute', content);
  }
}

/** Links that the reader set aside, such as those from unknown tasks, are in neither list, and stay. */
export function patchLinks(task: XmlElement, before: readonly Link[], after: readonly Link[]): void {
  if (isSame(before, after)) return;
  const [old, wanted] = [before, after].map((links) => group(links, (link) => link.from));
  const hasChanged = (from: Uid) => !isSame(old.get(from), wanted.get(from));
  const elements = task.all('PredecessorLink');
  let last = elements.at(-1);
  for (const link of after) if (hasChanged(link.from)) last = task.add('PredecessorLink', linkContent(link), last);
  for (const element of elements) if (hasChanged(element.text('PredecessorUID') ?? '')) element.remove();
}

function linkContent({ from, type, lag = { seconds: 0, unit: 'day' } }: Link): Content {
  return {
    PredecessorUID: from,
    Type: LINK_TYPE_CODES.indexOf(type),
    CrossProject: 0,
    LinkLag: 'percent' in lag ? lag.percent : rounded(lag.seconds / TENTH),
    LagFormat: formatCodeOf(lag),
  };
}
