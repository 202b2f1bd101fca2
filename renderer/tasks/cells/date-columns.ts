import type { Moment } from '../../../core/calendar/time.ts';
import { Refusal } from '../../../core/language/notices/notices.ts';
import { excerpt } from '../../../core/notation/notation.ts';
import { formatRounded } from '../../../core/notation/spans.ts';
import { CONSTRAINT_TYPES, type ConstraintType, type Task } from '../../../core/project/task.ts';
import { type Edge, readDate, writeDate } from '../../state/dates.ts';
import type { CellContext, ColumnKey, GridColumn, TaskFields } from './column.ts';

const start = dateColumn(
  'start',
  (task, { datesOf }) => datesOf(task.uid)?.start,
  () => 'start',
);
const finish = dateColumn(
  'finish',
  (task, { datesOf }) => datesOf(task.uid)?.finish,
  () => 'finish',
);

const slack: GridColumn = {
  key: 'slack',
  figure: true,
  show(task, { datesOf, notation }) {
    const seconds = datesOf(task.uid)?.totalSlack;
    return seconds === undefined ? '' : formatRounded({ seconds, unit: 'day' }, notation);
  },
  order: (task, { datesOf }) => datesOf(task.uid)?.totalSlack,
};

const constraint: GridColumn = {
  key: 'constraint',
  width: 190,
  show: (task, { text }) => (task.constraint && task.constraint.type !== 'ASAP' ? text(task.constraint.type) : ''),
  read(text, task, context) {
    const type = text === '' ? 'ASAP' : readConstraintType(text, context);
    if (type === 'ASAP') return { constraint: null };
    if (type === 'ALAP') return { constraint: { type } };
    return {
      constraint: {
        type,
        date: task.constraint?.date ?? context.datesOf(task.uid)?.[edgeOf(type)] ?? context.project.start,
      },
    };
  },
  suggestions: ({ text }) => CONSTRAINT_TYPES.map((type) => text(type)),
};

const constraintDate = dateColumn(
  'constraintDate',
  (task) => task.constraint?.date,
  (task) => edgeOf(task.constraint?.type),
  (date, { constraint: old }) => {
    if (date === undefined) return old?.date === undefined ? {} : { constraint: null };
    return { constraint: { type: old?.date === undefined ? 'SNET' : old.type, date } };
  },
);

const deadline = dateColumn(
  'deadline',
  (task) => task.deadline,
  () => 'finish',
  (date) => ({ deadline: date ?? null }),
);

export const DATE_COLUMNS = [
  start,
  finish,
  slack,
  ...[constraint, constraintDate, deadline].map((column) => ({ ...column, isSecondary: true })),
];

function dateColumn(
  key: ColumnKey,
  dateOf: (task: Task, context: CellContext) => Moment | undefined,
  edgeFor: (task: Task) => Edge,
  withDate?: (date: Moment | undefined, task: Task) => TaskFields,
): GridColumn {
  function written(task: Task, context: CellContext, write: (date: Moment) => string): string {
    const date = dateOf(task, context);
    return date === undefined ? '' : write(date);
  }
  return {
    key,
    figure: true,
    isDate: true,
    show: (task, context) => written(task, context, context.figures.date),
    entry: (task, context) => written(task, context, (date) => writeDate(date, edgeFor(task), context.project)),
    read:
      withDate &&
      ((text, task, { project, notation }) =>
        withDate(text === '' ? undefined : readDate(text, edgeFor(task), project, notation), task)),
    order: dateOf,
  };
}

function edgeOf(type: ConstraintType | undefined): Edge {
  return type === 'MFO' || type === 'FNET' || type === 'FNLT' ? 'finish' : 'start';
}

function readConstraintType(entry: string, { text }: CellContext): ConstraintType {
  const wanted = entry.toLowerCase();
  const type = CONSTRAINT_TYPES.find((code) => [code, text(code)].some((name) => name.toLowerCase() === wanted));
  if (type) return type;
  throw new Refusal('edit-constraint-unknown', {
    text: excerpt(entry),
    choices: CONSTRAINT_TYPES.map((code) => text(code)),
  });
}
