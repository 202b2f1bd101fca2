/**
 * The cost curve of a module, by minimum cuts.
 *
 * A flow runs through the critical arcs, and its value is the price of a second. When no more fits, the arcs that
 * hold it back are a minimum cut. The goal's side of that cut moves earlier, which shortens the arcs crossed forwards
 * and lengthens those crossed backwards, until one reaches a corner of its curve or runs out of reserve. The flow
 * carries over to the next cut, and stays within the bounds of `ArcStates`, so every duration on the way is optimal.
 *
 * The search runs on a small network: without the reserve arcs, up to a horizon of time, and with the saturated arcs
 * contracted, up to a budget of price. Each is rebuilt when it runs out. Cost: one maximum flow for each move.
 */
import type { Seconds } from '../../calendar/time.ts';
import { type Graph, longestPaths } from '../../graph/longest-paths.ts';
import { ArcStates } from './cuts/arc-states.ts';
import { Contraction } from './cuts/contraction.ts';
import { type CutMove, cutMove, type Move, type QuasiArc } from './cuts/quasi-arc.ts';
import { type Crossing, ReducedNetwork } from './cuts/reduced-network.ts';
import { deleteReserveArcs, type NearCritical } from './cuts/reserve-deletion.ts';
import { Steering } from './cuts/steering.ts';
import type { Reductions } from './reductions.ts';
import type { Effort } from './solution.ts';

export interface Module {
  graph: Graph;
  goal: number;
  /** By arc of the graph. */
  quasiArcs: QuasiArc[];
}

interface Context {
  reductions: Reductions;
  effort: Effort;
  onProgress(share: number): void;
}

export function crashModule(module: Module, context: Context): QuasiArc {
  const { graph, goal, quasiArcs } = module;
  const states = new ArcStates(quasiArcs);
  // It is whole already. Rounding gives it V8's form of an integer, without which every quasi-arc would be rewritten.
  const lengthAt = (durations: Float64Array) =>
    Math.round(longestPaths(graph, 'from', 0, durations, states.normal).lengths[goal]);
  const normal = lengthAt(states.normal);
  const shortest = lengthAt(states.shortest);
  const moves = normal > shortest ? cutsOf(module, states, normal - shortest, context) : [];
  return { normal, shortest, rigid: false, moves };
}

/** The moves that shorten a module by `total`. */
function cutsOf({ graph, goal, quasiArcs }: Module, states: ArcStates, total: Seconds, context: Context): CutMove[] {
  const { reductions, effort, onProgress } = context;
  const steering = new Steering(quasiArcs, total);
  const moves: CutMove[] = [];
  let done = 0;

  /** Cuts until `end`, or until the contraction no longer holds. */
  function cutContracted(network: NearCritical, end: Seconds): void {
    const allowance = reductions.contraction ? steering : undefined;
    const contraction = new Contraction(network, states, allowance);
    const reduced = new ReducedNetwork(network, states, contraction, reductions.antiparallel);
    effort.arcsContracted += network.graph.events - contraction.count;
    effort.antiparallelMerges += reduced.antiparallelMerges;

    let budget = allowance?.budget ?? Infinity;
    let holds = true;
    while (holds && done < end) {
      budget -= reduced.flows.fill(budget);
      if (budget === 0) break;
      const length = recordMove(moves, states, reduced.crossings(), end - done);
      holds = reduced.moveCut(length);
      done += length;
    }
    reduced.dissolve();
    const spent = budget === 0 ? 'budget' : 'horizon';
    steering.afterContraction(network.arcs.length, reduced.flows.work, holds ? spent : 'margin');
  }

  while (done < total) {
    const horizon = reductions.reserveDeletion ? Math.min(steering.horizon, total - done) : Number.MAX_SAFE_INTEGER;
    const network = deleteReserveArcs(graph, goal, states, horizon);
    effort.arcsDeleted += quasiArcs.length - network.arcs.length;
    for (const end = Math.min(total, done + horizon); done < end; ) {
      cutContracted(network, end);
      onProgress(done / total);
    }
    steering.afterDeletion(1 - network.arcs.length / quasiArcs.length);
  }
  return moves;
}

/** Records the move of a cut as far as the nearest corner, or by `most`, and returns its length. */
function recordMove(moves: CutMove[], states: ArcStates, crossings: Crossing[], most: Seconds): Seconds {
  const length = crossings.reduce(
    (least, { arc, forwards }) => Math.min(least, states.timeToCorner(arc, forwards)),
    most,
  );
  const shortens: Move[] = [];
  const lengthens: Move[] = [];
  const changing = crossings.filter(({ arc }) => states.gap(arc) <= 0).sort((one, other) => one.arc - other.arc);
  for (const { arc, forwards } of changing) {
    const move = states.moveOf(arc, forwards);
    if (move) (forwards ? shortens : lengthens).push(move);
  }

  // A reserve arc that runs out of time to spare need not turn critical, and then the same move goes on.
  const last = moves.at(-1);
  if (last && areSame(last.shortens, shortens) && areSame(last.lengthens, lengthens)) last.length += length;
  else moves.push(cutMove(length, shortens, lengthens));
  return length;
}

function areSame(one: Move[], other: Move[]): boolean {
  return one.length === other.length && one.every((move, index) => move === other[index]);
}
