/**
 * Finds the best times by variable elimination, which is quick where few arcs cross any part of the network.
 *
 * Events are eliminated one by one. Each leaves a table: for every choice of times of its neighbours, the least cost of
 * all that it has absorbed. The work is the product of the widths of an event's and its neighbours' windows, summed
 * over the events, and is counted beforehand.
 */
import { costWithin, type ModeArc, type ModeNetwork, type Question, type Times } from './mode-network.ts';
import { arcsThatMatter, cellsOf, freeEnds, type Windows, widthOf } from './windows.ts';

/** A cost for each choice of times of `events`. These are in the order of elimination, and the first varies fastest. */
interface Table {
  events: number[];
  costs: Float64Array;
}

/** Where there is no plan, the times returned have an infinite value. */
export function eliminate({ arcs, end }: ModeNetwork, { price }: Question, windows: Windows, order: number[]): Times {
  const { stride = 1 } = windows;
  const turnOf = new Map(order.map((event, turn) => [event, turn]));
  const inOrder = (events: Iterable<number>) =>
    [...events].sort((one, other) => (turnOf.get(one) ?? 0) - (turnOf.get(other) ?? 0));
  const buckets = new Map(order.map((event): [number, Table[]] => [event, []]));
  const addToBucket = (table: Table) => buckets.get(table.events[0])?.push(table);

  for (const arc of arcsThatMatter(arcs, windows))
    addToBucket(tableOfArc(arc, inOrder(freeEnds(arc, windows)), windows));
  addToBucket({
    events: [end],
    costs: Float64Array.from({ length: widthOf(windows, end) }, (_, delay) => price * stride * delay),
  });
  for (const [event, tables] of buckets) {
    const others = inOrder(new Set(tables.flatMap(({ events }) => events.slice(1))));
    addToBucket({ events: others, costs: leastOver(event, tables, others, windows) });
  }

  const times = windows.earliest.slice();
  for (const [event, tables] of [...buckets].reverse())
    times[event] += stride * bestDelay(event, tables, times, windows);
  return times;
}

function tableOfArc(arc: ModeArc, events: number[], windows: Windows): Table {
  const costs = new Float64Array(cellsOf(windows, events));
  const width = events.length > 0 ? widthOf(windows, events[0]) : 1;
  const { stride = 1 } = windows;
  const [fast, slow] = [events[0], events[1]].map((event) => (event === arc.to ? stride : -stride));
  const span = windows.earliest[arc.to] - windows.earliest[arc.from];
  for (let cell = 0; cell < costs.length; cell++) {
    costs[cell] = costWithin(arc, span + fast * (cell % width) + slow * Math.floor(cell / width));
  }
  return { events, costs };
}

/** How far apart a table keeps the cells of consecutive times of `event`. */
function spacingOf({ events }: Table, event: number, windows: Windows): number {
  return events.includes(event) ? cellsOf(windows, events.slice(0, events.indexOf(event))) : 0;
}

/** For each choice of times of `others`, the least sum of the tables over the times of `event`. */
function leastOver(event: number, tables: readonly Table[], others: number[], windows: Windows): Float64Array {
  const least = new Float64Array(cellsOf(windows, others));
  const widths = others.map((other) => widthOf(windows, other));
  const spacings = others.map((other) => tables.map((table) => spacingOf(table, other, windows)));
  const delays = new Int32Array(others.length);
  const offsets = new Int32Array(tables.length);
  const sums = new Float64Array(widthOf(windows, event));
  for (let cell = 0; cell < least.length; cell++) {
    sumTables(tables, offsets, sums);
    least[cell] = sums[lastIndexOfLeast(sums)];
    for (let digit = 0; digit < others.length; digit++) {
      const step = delays[digit] + 1 < widths[digit] ? 1 : -delays[digit];
      delays[digit] += step;
      for (let table = 0; table < offsets.length; table++) offsets[table] += step * spacings[digit][table];
      if (step === 1) break;
    }
  }
  return least;
}

/** In strides. */
function bestDelay(event: number, tables: readonly Table[], times: Times, windows: Windows): number {
  const { earliest, stride = 1 } = windows;
  const offsets = Int32Array.from(tables, (table) =>
    table.events.reduce(
      (offset, other) => offset + ((times[other] - earliest[other]) / stride) * spacingOf(table, other, windows),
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
