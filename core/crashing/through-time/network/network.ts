/**
 * The network of the cut through time. A node says "this end is at this moment or later".
 *
 * An end has a node only for each moment that some link or price leads to, within its window. So nothing is rounded,
 * and the size follows from the data: one node a day where the calendars share their hours.
 * An arc leads from a statement to one that implies it, so the flow runs from what is late back to what is true.
 * Linear in the arcs, but for sorting each end's moments.
 */

import type { Moment } from '../../../calendar/time.ts';
import { type FlowArcs, SINK } from '../../../graph/growing-flow.ts';
import { firstWhere } from '../../../graph/lists.ts';
import type { TimedProblem } from '../../model/timed-problem.ts';
import type { RuleOfEnd } from '../../proof/timed-proof.ts';
import { pricedStarts } from './priced-starts.ts';
import { finishAfter, type Windows } from './windows.ts';

/** All that holds in every plan. */
const TRUE = SINK;

export interface TimedNetwork {
  problem: TimedProblem;
  windows: Windows;
  nodes: number;
  /** By end: the rising moments of its nodes, and the number of the first. One more node says that it is too late. */
  moments: Float64Array[];
  firstNodes: Int32Array;
  arcs: FlowArcs;
  runs: Run[];
  /** A capacity is this many times its price. */
  scale: number;
}

/** The arcs of one link, corner or date. Where the end before is at `leaves[i]` or later, this one is at `reaches[i]`. */
interface Run extends RuleOfEnd {
  leaves: Moment[];
  reaches: Moment[];
  firstArc: number;
}

/** A run before its arcs are made. `tails` are nodes, and a link has no `prices`. */
interface DraftRun extends Omit<Run, 'firstArc'> {
  tails: number[];
  prices?: number[];
}

/** Cents, and every divisor up to 16, stay whole, so that equal prices tie exactly. */
const WHOLE_SCALE = 100 * 720_720;

/** After this many arcs, the size of the whole can be guessed. */
const SAMPLE_ARCS = 200_000;

/** If it would have more than `mostArcs`, about how many. */
export function networkOf(problem: TimedProblem, windows: Windows, mostArcs: number): TimedNetwork | number {
  const size = 1024;
  const arcs = { count: 0, from: new Int32Array(size), to: new Int32Array(size), capacity: new Float64Array(size) };
  const firstNodes = new Int32Array(problem.ends.length);
  const scale = WHOLE_SCALE * 2 ** Math.min(8, Math.floor(Math.log2(2 ** 50 / (WHOLE_SCALE * mostCost(problem)))));
  const network: TimedNetwork = { problem, windows, nodes: TRUE + 1, moments: [], firstNodes, arcs, runs: [], scale };
  const { unaided, harmless, latest } = windows;
  const widths = unaided.map((moment, end) => Math.max(0, Math.min(moment, latest[end]) - harmless[end]));
  const whole = widths.reduce((sum, width) => sum + width, 1);
  for (let end = 0, covered = 1; end < problem.ends.length; end++) {
    addEnd(network, end, unaided[end] > harmless[end] ? [...linkRuns(network, end), ...pricedRuns(network, end)] : []);
    covered += widths[end];
    const expected = (arcs.count * whole) / covered;
    if (arcs.count > mostArcs || (arcs.count > SAMPLE_ARCS && expected > 1.5 * mostArcs)) return expected;
  }
  return network;
}

/** No flow is greater than what it costs to buy everything. */
function mostCost({ ends }: TimedProblem): number {
  return ends.reduce((sum, { work, dates = [] }) => {
    const ofWork = work?.corners.reduce((cost, { length, price }) => cost + price * Math.ceil(length / work.grain), 0);
    return dates.reduce((cost, { price }) => cost + price, sum + (ofWork ?? 0));
  }, 1);
}

function linkRuns({ problem, windows, moments, firstNodes }: TimedNetwork, end: number): DraftRun[] {
  return problem.ends[end].links.map(({ from, after }, index) => {
    const run: DraftRun = { end, kind: 'link', index, leaves: [], reaches: [], tails: [] };
    let reached = windows.harmless[end];
    const own = moments[from];
    if (own.length === 0 || after(own[own.length - 1]) <= reached) return run;
    for (let at = 0; at < own.length; at++) {
      const moment = after(own[at]);
      if (moment <= reached) continue;
      reached = moment;
      run.leaves.push(own[at]);
      run.reaches.push(moment);
      run.tails.push(firstNodes[from] + at);
    }
    return run;
  });
}

function pricedRuns({ problem, windows, moments, firstNodes }: TimedNetwork, end: number): DraftRun[] {
  const { work, dates = [] } = problem.ends[end];
  const harmless = windows.harmless[end];
  const runs = dates.flatMap(({ moment, price }, index): DraftRun[] =>
    moment > harmless
      ? [{ end, kind: 'date', index, leaves: [-Infinity], reaches: [moment], tails: [TRUE], prices: [price] }]
      : [],
  );
  if (!work) return runs;

  const [earliest, own] = [windows.earliest[work.from], moments[work.from]];
  const starts = earliest < windows.harmless[work.from] ? Array.from(own) : [earliest, ...own];
  if (starts.length === 0) return runs;
  const priced = pricedStarts(work, starts, harmless);
  work.corners.forEach(({ length, price }, index) => {
    const run = { end, kind: 'corner', index, leaves: [], reaches: [], tails: [], prices: [] } as Required<DraftRun>;
    let node = 0;
    priced.moments.forEach((start, at) => {
      const moment = priced.shares[at] > 0 ? finishAfter(work, start, length) : harmless;
      if (moment <= harmless) return;
      while (own[node] < start) node++;
      run.leaves.push(start);
      run.reaches.push(moment);
      run.tails.push(start <= earliest ? TRUE : firstNodes[work.from] + node);
      run.prices.push(price * priced.shares[at]);
    });
    runs.push(run);
  });
  return runs;
}

function addEnd(network: TimedNetwork, end: number, drafts: DraftRun[]): void {
  const { arcs, scale } = network;
  const runs = drafts.filter(({ tails }) => tails.length > 0);
  const own = distinctMoments(runs, network.windows.latest[end]);
  const first = network.nodes;
  network.moments.push(own);
  network.firstNodes[end] = first;
  network.nodes += own.length + 1;
  makeRoom(
    arcs,
    runs.reduce((count, { tails }) => count + tails.length, own.length),
  );
  const addArc = (from: number, to: number, capacity: number) => {
    arcs.from[arcs.count] = from;
    arcs.to[arcs.count] = to;
    arcs.capacity[arcs.count++] = capacity;
  };

  for (const { tails, prices, ...run } of runs) {
    network.runs.push({ ...run, firstArc: arcs.count });
    let node = firstWhere(own.length, (at) => own[at] >= run.reaches[0]);
    for (let at = 0; at < tails.length; at++) {
      while (own[node] < run.reaches[at]) node++;
      // Rounding down keeps the flow a proof. The small margin keeps a whole number whole.
      const capacity = prices ? Math.floor(prices[at] * scale * (1 + 1e-14)) : Infinity;
      addArc(first + node, tails[at], capacity);
    }
  }
  for (let node = first + 1; node < network.nodes - 1; node++) addArc(node - 1, node, Infinity);
}

function distinctMoments(runs: readonly DraftRun[], latest: Moment): Float64Array {
  const all = new Float64Array(runs.reduce((count, { reaches }) => count + reaches.length, 0));
  let count = 0;
  for (const { reaches } of runs) {
    all.set(reaches, count);
    count += reaches.length;
  }
  all.sort();
  count = 0;
  for (const moment of all) if (moment <= latest && (count === 0 || moment > all[count - 1])) all[count++] = moment;
  return all.slice(0, count);
}

function makeRoom(arcs: FlowArcs, more: number): void {
  if (arcs.count + more <= arcs.from.length) return;
  const size = Math.ceil(1.5 * (arcs.count + more));
  const { from, to, capacity } = arcs;
  Object.assign(arcs, { from: new Int32Array(size), to: new Int32Array(size), capacity: new Float64Array(size) });
  arcs.from.set(from);
  arcs.to.set(to);
  arcs.capacity.set(capacity);
}
