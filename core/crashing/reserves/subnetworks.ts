/**
 * Reserve subnetworks, the cut through them, and their limits, in O(m).
 *
 * The critical cut puts each end event of a subnetwork on one side. Its limit is the least reserve of a path through it
 * from the start side to the finish side. One pass over all the reserve arcs, from the start side alone, finds them.
 * The same pass draws the cut on along the free reserves: an event stays if the start side sets its early time.
 */
import { DisjointSets } from '../../graph/disjoint-sets.ts';
import { extendPaths, type Graph } from '../../graph/longest-paths.ts';
import type { ReserveSubnetwork, Side, StepExplanation } from './explanation.ts';
import type { StepTiming } from './timing.ts';

/** By event; none for a reserve event. */
type CriticalSides = (Side | undefined)[];

export function cutReserves(
  graph: Graph,
  before: StepTiming,
  halfway: StepTiming,
): Pick<StepExplanation, 'sides' | 'reserveSubnetworks'> {
  const { from, to } = graph;
  const { early, durations, reserves } = before;
  const criticalSides = criticalSidesOf(before, halfway);
  const held = heldByStartSide(graph, before, criticalSides);
  const sides = criticalSides.map((side, event) => side ?? (held[event] === early[event] ? 'start' : 'finish'));

  const reserveArcs: number[] = [];
  for (let arc = 0; arc < reserves.length; arc++) {
    if (halfway.reserves[arc] > 0 && reserves[arc] < Infinity) reserveArcs.push(arc);
  }
  const reserveSubnetworks = connectedPieces(graph, reserveArcs, criticalSides).map((piece): ReserveSubnetwork => {
    const limit = piece.arcs
      .filter((arc) => criticalSides[to[arc]] === 'finish')
      .reduce((least, arc) => Math.min(least, early[to[arc]] - held[from[arc]] - durations[arc]), Infinity);
    return { ...piece, limit: limit < Infinity ? limit : null };
  });
  return { sides, reserveSubnetworks };
}

/** The cut shows in the times of the critical events: those on the finish side come earlier, and the others stay. */
function criticalSidesOf(before: StepTiming, halfway: StepTiming): CriticalSides {
  return Array.from({ length: before.early.length }, (_, event) => {
    if (halfway.early[event] < halfway.late[event]) return undefined;
    return halfway.early[event] < before.early[event] ? 'finish' : 'start';
  });
}

/** How early each event can come while the critical events of the start side keep their times. */
function heldByStartSide(graph: Graph, { early, durations }: StepTiming, criticalSides: CriticalSides): Float64Array {
  const lengths = early.map((time, event) => (criticalSides[event] === 'start' ? time : -Infinity));
  const origins = [...criticalSides.keys()].filter((event) => criticalSides[event] === 'start');
  const forwards = durations.map((duration, arc) => (criticalSides[graph.to[arc]] ? -Infinity : duration));
  const backwards = durations.map((duration, arc) => (criticalSides[graph.from[arc]] ? Infinity : duration));
  return extendPaths(graph, 'from', { origins, lengths }, forwards, backwards).lengths;
}

function connectedPieces({ events, from, to }: Graph, arcs: number[], criticalSides: CriticalSides) {
  const sets = new DisjointSets(events);
  for (const arc of arcs) if (!criticalSides[from[arc]] && !criticalSides[to[arc]]) sets.absorb(from[arc], to[arc]);

  const pieces = new Map<number, { arcs: number[]; events: number[] }>();
  for (const arc of arcs) {
    const inner = criticalSides[from[arc]] ? to[arc] : from[arc];
    // An arc between two critical events is a subnetwork of its own.
    const key = criticalSides[inner] ? events + arc : sets.leaderOf(inner);
    const piece = pieces.get(key);
    if (piece) piece.arcs.push(arc);
    else pieces.set(key, { arcs: [arc], events: [] });
  }
  for (let event = 0; event < events; event++) pieces.get(sets.leaderOf(event))?.events.push(event);
  return [...pieces.values()];
}
