/**
 * The network in which a step's cut is sought: reserve arcs deleted, saturated arcs contracted, and the arcs that are
 * left between two events merged into one quasi-arc, antiparallel if they run both ways. Cost: O(m).
 */

import { DisjointSets } from '../../graph/disjoint-sets.ts';
import type { Arc } from '../../synthesis/network/arrow-network.ts';
import type { CrashProblem } from '../model/problem.ts';
import type { ReducedArc, ReducedNetwork, StepExplanation } from './explanation.ts';
import { uncrossedArcs } from './uncrossed-arcs.ts';

export function reduceNetwork(problem: CrashProblem, step: StepExplanation): ReducedNetwork {
  const { arcs, events: count } = problem.network;
  const { goal = count - 1 } = problem;
  const sets = new DisjointSets(count);
  const pole = (event: number) => [0, goal].find((end) => sets.leaderOf(end) === sets.leaderOf(event));
  for (const arc of uncrossedArcs(problem, step)) {
    const { from, to } = arcs[arc];
    // After the last step a saturated path joins the start and the goal, which stay apart all the same.
    const joinsPoles = pole(from) !== undefined && pole(to) !== undefined;
    if (step.sides[from] === step.sides[to] && !joinsPoles) sets.absorb(from, to);
  }

  const events: number[][] = [];
  const numbers = new Map<number, number>();
  const merged = step.criticalEvents.map((critical, event) => {
    if (!critical) return -1;
    const number = numbers.get(sets.leaderOf(event)) ?? events.push([]) - 1;
    numbers.set(sets.leaderOf(event), number);
    events[number].push(event);
    return number;
  });
  const critical = [...arcs.keys()].filter((arc) => step.critical[arc]);
  const vanishes = (arc: number) => merged[arcs[arc].from] === merged[arcs[arc].to];
  const left = critical.filter((arc) => !vanishes(arc));
  return { events, arcs: quasiArcsOf(left, arcs, merged), contracted: critical.filter(vanishes) };
}

/** An antiparallel quasi-arc starts at the merged event that holds the lower number. */
function quasiArcsOf(left: number[], arcs: Arc[], merged: number[]): ReducedArc[] {
  const byEnds = new Map<number, ReducedArc>();
  for (const arc of left) {
    const [tail, head] = [merged[arcs[arc].from], merged[arcs[arc].to]];
    const [from, to] = [Math.min(tail, head), Math.max(tail, head)];
    const quasiArc = byEnds.get(from * merged.length + to) ?? { from, to, along: [], against: [] };
    byEnds.set(from * merged.length + to, quasiArc);
    (tail === from ? quasiArc.along : quasiArc.against).push(arc);
  }
  return [...byEnds.values()].map((quasiArc) => {
    const { from, to, along, against } = quasiArc;
    return along.length > 0 ? quasiArc : { from: to, to: from, along: against, against: [] };
  });
}
