/**
 * Reads an arrow network, a row for each arc, as tasks and links. Task T precedes task U when dummies and lags
 * alone lead from T's last event to U's first; the link's lag is that of the longest such path. Events are visited
 * in order, each handing on what it waits for. Cost: those sets, whose total size is held to the link limit.
 */

import { group } from 'd3-array';
import type { Seconds } from '../../../calendar/time.ts';
import { LoopError, topologicalOrder } from '../../../graph/lists.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import { looseKey } from '../../../notation/keys.ts';
import { isNothing, type Notation } from '../../../notation/notation.ts';
import { parseSignedSpan } from '../../../notation/spans.ts';
import type { Link, LinkType, Task } from '../../../project/task.ts';
import { LIMITS } from '../../input/limits.ts';
import type { SheetRow } from '../sheet/sheet.ts';
import { notationIn } from '../table/heading-units.ts';
import { type Identity, idFieldOf, readIdentities } from '../table/identities.ts';
import { has, placeOf, readCell, type Table, textIn } from '../table/table.ts';
import { ARROW_KINDS, type ArrowKind, parseArrowKind, parseLinkType } from '../table/words.ts';
import { readTasks } from './read-tasks.ts';

interface ArrowRow {
  row: SheetRow;
  kind: ArrowKind;
  from: NetworkEvent;
  to: NetworkEvent;
  lag: Seconds;
  /** Which ends of two tasks a lag joins. */
  type: LinkType;
}

interface TaskEnd {
  task: Task;
  end: 'S' | 'F';
}

/** Ends of tasks, each with the time that must pass after it. */
type Waits = Map<TaskEnd, Seconds>;

interface NetworkEvent {
  number: number;
  waits: Waits;
  entering: Task[];
  leaving: Task[];
  isFirst: boolean;
  isLast: boolean;
}

export function isArrowTable(table: Table): boolean {
  return has(table, 'from') && has(table, 'to') && (has(table, 'kind') || !has(table, 'predecessors'));
}

export function readArrows(table: Table, notation: Notation): Task[] {
  const arrows = arrowsIn(table, notationIn(table, 'duration', notation));
  const taskArrows = arrows.filter(({ kind }) => kind === 'task');
  const taskTable = { ...table, rows: taskArrows.map(({ row }) => row) };
  const levels = taskArrows.map(() => 1);
  const tasks = readTasks(taskTable, identitiesIn(taskTable), levels, notation);
  const [start, finish] = [milestone('Start', tasks), milestone('Finish', tasks)];
  const projectStart: TaskEnd = { task: start, end: 'F' };
  const events = [...new Set(arrows.flatMap(({ from, to }) => [from, to]))];
  for (const event of events) if (event.isFirst) event.waits.set(projectStart, 0);
  taskArrows.forEach(({ from, to }, at) => {
    from.leaving.push(tasks[at]);
    to.entering.push(tasks[at]);
    to.waits.set({ task: tasks[at], end: 'F' }, 0);
  });

  const others = arrows.filter(({ kind }) => kind !== 'task');
  const connectors = others.filter((arrow) => !holdsFinish(arrow));
  passWaitsOn(events.length, connectors);

  let count = 0;
  function link(task: Task, end: TaskEnd['end'], waits: Iterable<[TaskEnd, Seconds]>, lag = 0): void {
    for (const [before, wait] of waits) {
      if (before !== projectStart || wait + lag > 0) task.links.push(linkFrom(before, end, wait + lag));
      count = counted(count + 1);
    }
  }
  for (const event of events) {
    for (const task of event.leaving) link(task, 'S', event.waits);
    const lagsAtEnd = event.isLast ? [...event.waits].filter(([, wait]) => wait > 0) : [];
    link(finish, 'S', lagsAtEnd);
  }
  for (const arrow of others.filter(holdsFinish)) link(arrow.to.entering[0], 'F', waitsBefore(arrow), arrow.lag);

  const all = finish.links.length > 0 ? [...tasks, finish] : tasks;
  return all.some(({ links }) => links.some(({ from }) => from === start.uid)) ? [start, ...all] : all;
}

/** A lag of type FF or SF holds back the finish of the one task that enters its last event. */
function holdsFinish({ type, to }: ArrowRow): boolean {
  return type.endsWith('F') && to.entering.length === 1;
}

/** A lag of type SS or SF counts from the start of the one task that leaves its first event. */
function waitsBefore({ type, from }: ArrowRow): Waits {
  return type.startsWith('S') && from.leaving.length === 1
    ? new Map([[{ task: from.leaving[0], end: 'S' }, 0]])
    : from.waits;
}

function arrowsIn(table: Table, notation: Notation): ArrowRow[] {
  const events = new Map<string, NetworkEvent>();
  function eventIn(row: SheetRow, field: 'from' | 'to'): NetworkEvent {
    const label = looseKey(textIn(table, row, field));
    if (label === '') throw new Refusal('table-cell-empty', placeOf(table, row, field));
    const event = events.get(label) ?? {
      number: events.size,
      waits: new Map(),
      entering: [],
      leaving: [],
      isFirst: true,
      isLast: true,
    };
    events.set(label, event);
    event[field === 'from' ? 'isLast' : 'isFirst'] = false;
    return event;
  }
  return table.rows.map((row) => {
    const { seconds: length = 0, elapsed } =
      readCell(table, row, 'duration', (text) => parseSignedSpan(text, notation)) ?? {};
    const kind =
      readCell(table, row, 'kind', parseArrowKind) ?? (length === 0 && isUnnamed(table, row) ? 'dummy' : 'task');
    if (elapsed && kind !== 'task') throw new Refusal('table-elapsed-arrow', { row: row.number });
    const type = readCell(table, row, 'link', parseLinkType) ?? 'FS';
    return { row, kind, from: eventIn(row, 'from'), to: eventIn(row, 'to'), lag: length, type };
  });
}

function isUnnamed(table: Table, row: SheetRow): boolean {
  const labels = [textIn(table, row, 'id'), textIn(table, row, 'name')];
  return labels.every(isNothing) || labels.some((label) => ARROW_KINDS.dummy.test(label));
}

/** Without ids or distinct names, a task is called by its events, as on paper: `2-5`. */
function identitiesIn(table: Table): Identity[] {
  const identities = readIdentities(table);
  if (idFieldOf(table) || (has(table, 'name') && identities.every(({ id, name }) => id === name))) return identities;
  const uses = new Map<string, number>();
  return table.rows.map((row) => {
    const ends = `${textIn(table, row, 'from')}-${textIn(table, row, 'to')}`;
    const use = (uses.get(ends) ?? 0) + 1;
    uses.set(ends, use);
    const id = use === 1 ? ends : `${ends} (${use})`;
    return { uid: id, id, name: textIn(table, row, 'name') || id };
  });
}

/** Holds a lag that leaves the first event or enters the last, where there is no task to tie it to. */
function milestone(name: string, tasks: Task[]): Task {
  const taken = new Set(tasks.flatMap(({ uid, id }) => [uid, id]));
  let id = name;
  while (taken.has(id)) id += '′';
  return { uid: id, id, name, level: 1, duration: { seconds: 0, unit: 'day' }, links: [] };
}

/** Carries what each event waits for along the dummies and lags. */
function passWaitsOn(events: number, connectors: ArrowRow[]): void {
  const leaving = group(connectors, ({ from }) => from.number);
  let count = 0;
  for (const event of eventsInOrder(events, connectors)) {
    for (const arrow of leaving.get(event) ?? []) {
      const { to, lag } = arrow;
      for (const [before, wait] of waitsBefore(arrow)) {
        to.waits.set(before, Math.max(wait + lag, to.waits.get(before) ?? Number.NEGATIVE_INFINITY));
        count = counted(count + 1);
      }
    }
  }
}

function eventsInOrder(count: number, connectors: ArrowRow[]): Int32Array {
  const [from, to] = (['from', 'to'] as const).map((end) => connectors.map((arrow) => arrow[end].number));
  try {
    return topologicalOrder(count, { from, to });
  } catch (error) {
    if (!(error instanceof LoopError)) throw error;
    const loop = new Set(error.nodes);
    const rows = connectors.filter((_, at) => loop.has(from[at]) && loop.has(to[at])).map(({ row }) => `${row.number}`);
    throw new Refusal('table-dummy-loop', { rows });
  }
}

function counted(links: number): number {
  if (links > LIMITS.links) throw new Refusal('table-too-many-links', { limit: LIMITS.links });
  return links;
}

function linkFrom(before: TaskEnd, end: TaskEnd['end'], seconds: Seconds): Link {
  const link: Link = { from: before.task.uid, type: `${before.end}${end}` };
  return seconds === 0 ? link : { ...link, lag: { seconds, unit: 'day' } };
}
