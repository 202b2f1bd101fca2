import type { Moment, Span } from '../../../calendar/time.ts';
import type { Finding } from '../../../language/notices/notices.ts';
import { formatDate } from '../../../notation/dates.ts';
import { formatLinks } from '../../../notation/links.ts';
import { type Notation, plainNotation } from '../../../notation/notation.ts';
import { formatOptions } from '../../../notation/options.ts';
import { countOf, formatSpan } from '../../../notation/spans.ts';
import { keepOwnCosts, normalCostsOf } from '../../../project/costs.ts';
import { usableOptions } from '../../../project/crash-data.ts';
import type { PlanChange } from '../../../project/plan.ts';
import { DEFAULT_START, type Project } from '../../../project/project.ts';
import { normalCostOf, type Task } from '../../../project/task.ts';
import { applyPlan } from '../../../schedule/apply-plan.ts';
import type { Cell, OutputSheet } from '../sheet/sheet.ts';
import { type TableFormat, writeTable } from '../sheet/write-table.ts';
import { type Field, headingOf } from '../table/headings.ts';
import { lossesInTable } from './losses.ts';

type TaskColumn = [field: Field, cellOf: (task: Task, index: number) => Cell | undefined];

/** These columns are always written. The other columns appear where some task needs them. */
const USUAL: Field[] = ['id', 'name', 'duration', 'predecessors', 'cost', 'options'];

export async function writeTaskTable(
  { project, plan }: { project: Project; plan?: readonly PlanChange[] },
  format: TableFormat,
): Promise<{ bytes: Uint8Array; findings: Finding[] }> {
  const { sheet, findings } = taskSheet(plan ? applyPlan(keepOwnCosts(project), { changes: plan }) : project);
  return { bytes: await writeTable([sheet], format), findings };
}

/** The project as a task table that reads back the same, and what of it a table cannot hold. */
export function taskSheet(project: Project): { sheet: OutputSheet; findings: Finding[] } {
  const columns = columnsOf(project).filter(
    ([field, cellOf]) => USUAL.includes(field) || project.tasks.some((task, at) => cellOf(task, at) !== undefined),
  );
  const header = columns.map(([field]) => headingOf(field, 'en'));
  const rows = project.tasks.map((task, at) => columns.map(([, cellOf]) => cellOf(task, at)));
  return { sheet: { name: 'Tasks', rows: [header, ...rows] }, findings: lossesInTable(project) };
}

function columnsOf({ tasks, units, start, currency }: Project): TaskColumn[] {
  const notation = plainNotation(units);
  const areIdsDistinct = new Set(tasks.map(({ id }) => id.trim())).add('').size > tasks.length;
  const ids = new Map(tasks.map(({ uid, id }) => [uid, areIdsDistinct ? id : uid]));
  const idOf = (uid: string) => ids.get(uid) ?? uid;
  const hasOwnUids = tasks.some(({ uid }) => idOf(uid) !== uid);
  const hasOutline = tasks.some(({ level }) => level > 1);
  // A spreadsheet keeps 15 digits, and past them a summary's sum has only the dust of floating point.
  const costOf = (index: number) => Number(normalCostsOf(tasks).totals[index].toPrecision(15));
  return [
    ['id', ({ uid }) => keyCell(idOf(uid))],
    ['name', ({ name }) => name.trim()],
    ['duration', ({ duration }) => spanCell(duration, notation)],
    ['predecessors', ({ links }) => formatLinks(links, notation, idOf)],
    ['cost', (task, index) => ((task.crash?.normalCost ?? task.cost) === undefined ? undefined : costOf(index))],
    ['options', (task) => optionsCell(task, notation)],
    ['uid', ({ uid }) => (hasOwnUids ? keyCell(uid) : undefined)],
    ['level', ({ level }) => (hasOutline ? level : undefined)],
    ['discrete', ({ crash }) => (crash?.discrete ? 'yes' : undefined)],
    ['estimate', ({ crash }) => (crash?.estimate ? 'yes' : undefined)],
    ['locked', ({ crash }) => (crash?.locked ? 'yes' : undefined)],
    ['active', ({ inactive }) => (inactive ? 'no' : undefined)],
    ['constraint', ({ constraint }) => constraint?.type],
    ['constraintDate', ({ constraint }) => dateCell(constraint?.date)],
    ['deadline', ({ deadline }) => dateCell(deadline)],
    ['manualStart', ({ manual }) => dateCell(manual?.start)],
    ['manualFinish', ({ manual }) => dateCell(manual?.finish)],
    ['projectStart', (_, index) => (index === 0 && start !== DEFAULT_START ? dateCell(start) : undefined)],
    ['currency', (_, index) => (index === 0 ? currency?.symbol || undefined : undefined)],
  ];
}

/** A number where that loses nothing, so that a spreadsheet sorts it as one. */
export function keyCell(key: string): Cell {
  return /^[1-9]\d{0,8}$/.test(key) ? Number(key) : key;
}

export function spanCell(span: Span, notation: Notation): Cell {
  const isPlain = span.unit === 'day' && !span.elapsed && !span.estimated;
  return isPlain ? countOf(span, notation) : formatSpan(span, notation);
}

export function optionsCell(task: Task, notation: Notation): string {
  return formatOptions(usableOptions(task.crash), { duration: task.duration, cost: normalCostOf(task) }, notation);
}

function dateCell(moment: Moment | undefined): string | undefined {
  return moment === undefined ? undefined : formatDate(moment);
}
