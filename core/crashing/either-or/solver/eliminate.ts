/**
 * Finds the best times by variable elimination, which is quick where few arcs cross any part of the network.
 *
 * Events are eliminated one by one. Each leaves a table: for every choice of times of its neighbours, the least cost of
 * all that it has absorbed. The work is the product of the widths of an event's and its neighbours' windows, summed
 * over the events, and is counted beforehand.
 */
import { costWithin, type ModeArc, type ModeNetwork, type Question, type Times } from './mode-network.ts';
import { arcsThatMatter, type Windows } from './windows.ts';

/** A cost for each choice of times of `events`. These are in the order of elimination, and the first varies fastest. */
interface Table {
  events: number[];
  costs: Float64Array;
}

const MOST_EVENTS = 400;
const MOST_CELLS = 8e6;

const widthOf = ({ earliest, latest }: Windows, event: number) => latest[event] - earliest[event] + 1;
const cellsOf = (windows: Windows, events: Iterable<number>) =>
  [...events].reduce((cells, event) => cells * widthOf(windows, event), 1);
const freeEnds = ({ from, to }: ModeArc, windows: Windows) => [from, to].filter((event) => widthOf(windows, event) > 1);

/** Takes the event with the smallest table next. There is no order if that needs over `mostWork` additions. */
export function eliminationOrder(network: ModeNetwork, windows: Windows, mostWork: number): number[] | undefined {
  const neighbours = new Map<number, Set<number>>();
  const join = (events: Iterable<number>) => {
    for (const event of events) neighbours.set(event, new Set([...(neighbours.get(event) ?? []), ...events]));
  };
  for (const arc of arcsThatMatter(network.arcs, windows)) {
    join(freeEnds(arc, windows));
    if (neighbours.size > MOST_EVENTS) return undefined;
  }

  const order: number[] = [];
  for (let work = 0, cells = 0; neighbours.size > 0; ) {
    const { event, around, size } = [...neighbours]
      .map(([event, around]) => ({ event, around, size: cellsOf(windows, around) / widthOf(windows, event) }))
      .reduce((best, next) => (next.size < best.size ? next : best));
    cells += size + widthOf(windows, event) * [...around].reduce((sum, other) => sum + widthOf(windows, other), 0);
    work += size * widthOf(windows, event) * around.size;
    if (work > mostWork || cells > MOST_CELLS) return undefined;
    order.push(event);
    neighbours.delete(event);
    around.delete(event);
    for (const other of around) neighbours.get(other)?.delete(event);
    join(around);
  }
  return order;
}

/** Where there is no plan, the times returned have an infinite value. */
export function eliminate({ arcs, end }: ModeNetwork, { price }: Question, windows: Windows, order: number[]): Times {
  const turnOf = new Map(order.map((event, turn) => [event, turn]));
  const inOrder = (events: Iterable<number>) =>
    [...events].sort((one, other) => (turnOf.get(one) ?? 0) - (turnOf.get(other) ?? 0));
  const buckets = new Map(order.map((event): [number, Table[]] => [event, []]));
  const addToBucket = (table: Table) => buckets.get(table.events[0])?.push(table);

  for (const arc of arcsThatMatter(arcs, windows))
    addToBucket(tableOfArc(arc, inOrder(freeEnds(arc, windows)), windows));
  addToBucket({
    events: [end],
    costs: Float64Array.from({ length: widthOf(windows, end) }, (_, delay) => price * delay),
  });
  for (const [event, tables] of buckets) {
    const others = inOrder(new Set(tables.flatMap(({ events }) => events.slice(1))));
    addToBucket({ events: others, costs: leastOver(event, tables, others, windows) });
  }

  const times = windows.earliest.slice();
  for (const [event, tables] of [...buckets].reverse()) times[event] += bestDelay(event, tables, times, windows);
  return times;
}

function tableOfArc(arc: ModeArc, events: number[], windows: Windows): Table {
  const costs = new Float64Array(cellsOf(windows, events));
  const width = events.length > 0 ? widthOf(windows, events[0]) : 1;
  const [fast, slow] = [events[0], events[1]].map((event) => (event === arc.to ? 1 : -1));
  const span = windows.earliest[arc.to] - windows.earliest[arc.from];
  for (let cell = 0; cell < costs.length; cell++) {
    costs[cell] = costWithin(arc, span + fast * (cell % width) + slow * Math.floor(cell / width));
  }
  return { events, costs };
}

/** How far apart a table keeps the cells of consecutive times of `event`. */
function strideOf({ events }: Table, event: number, windows: Windows): number {
  return events.includes(event) ? cellsOf(windows, events.slice(0, events.indexOf(event))) : 0;
}

/** For each choice of times of `others`, the least sum of the tables over the times of `event`. */
function leastOver(event: number, tables: readonly Table[], others: number[], windows: Windows): Float64Array {
  const least = new Float64Array(cellsOf(windows, others));
  const widths = others.map((other) => widthOf(windows, other));
  const strides = others.map((other) => tables.map((table) => strideOf(table, other, windows)));
  const delays = new Int32Array(others.length);
  const offsets = new Int32Array(tables.length);
  const sums = new Float64Array(widthOf(windows, event));
  for (let cell = 0; cell < least.length; cell++) {
    sumTables(tables, offsets, sums);
    least[cell] = sums[lastIndexOfLeast(sums)];
    for (let digit = 0; digit < others.length; digit++) {
      const step = delays[digit] + 1 < widths[digit] ? 1 : -delays[digit];
      delays[digit] += step;
      for (let table = 0; table < offsets.length; table++) offsets[table] += step * strides[digit][table];
      if (step === 1) break;
    }
  }
  return least;
}

function bestDelay(event: number, tables: readonly Table[], times: Times, windows: Windows): number {
  const offsets = Int32Array.from(tables, (table) =>
    table.events.reduce(
      (offset, other) => offset + (times[other] - windows.earliest[other]) * strideOf(table, other, windows),
      0,
    ),
  );
  const sums = new Float64Array(widthOf(windows, event));
  sumTables(tables, offsets, sums);
  return lastIndexOfLeast(sums);
}

function sumTables(tables: readonly Table[], offsets: Int32Array, sums: Float64Array): void {
  for (let delay = 0; delay < sums.length; delay++) sums[delay] = 0;
  for (let table = 0; table < tables.length; table++) {
    const { costs } = tables[table];
    const offset = offsets[table];
    for (let delay = 0; delay < sums.length; delay++) sums[delay] += costs[offset + delay];
  }
}

function lastIndexOfLeast(sums: Float64Array): number {
  let best = 0;
  for (let delay = 1; delay < sums.length; delay++) if (sums[delay] <= sums[best]) best = delay;
  return best;
}
