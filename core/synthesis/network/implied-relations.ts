/**
 * The network leaves out a relation when another path between the same two ends is at least as long as its lag, even
 * with every task on that path at its shortest. The graph has no loop, so all such relations can be dropped together.
 * That holds only for the present crash data: the links that a planner may remove are those of `redundantLinks`.
 *
 * One search for detours runs from each end that has a choice of paths, as far as its furthest link reaches.
 */
import { DetourFinder } from './detours.ts';
import type { EndGraph } from './ends.ts';
import type { Precedence, Relation } from './precedence.ts';

/** Marks every implied relation, those of the outline too. */
export function impliedRelations({ activities, relations }: Precedence, graph: EndGraph) {
  const hasRival = rivalTest(activities.length, relations);
  const { paths, least } = graph;
  const { offsets, items } = paths.leaving;
  const finder = new DetourFinder(paths, relations.length);
  const implied = new Uint8Array(relations.length);
  for (let event = 0; event < paths.events; event++) {
    const doubtful: number[] = [];
    for (let place = offsets[event]; place < offsets[event + 1]; place++) {
      const arrow = items[place];
      if (arrow < relations.length && hasRival(relations[arrow])) doubtful.push(arrow);
    }
    if (doubtful.length === 0) continue;
    finder.search(event, doubtful, least);
    doubtful.sort(strongestFirst(graph, relations)).forEach((relation, place) => {
      const repeats = place > 0 && graph.to[doubtful[place - 1]] === graph.to[relation];
      if (repeats || finder.detours[paths.to[relation]] >= least[relation]) implied[relation] = 1;
    });
  }
  return { implied, partial: finder.budget.ranOut };
}

/** A link can be implied only if another leaves its predecessor and another enters its successor. */
function rivalTest(count: number, relations: Relation[]) {
  const leaving = new Int32Array(count);
  const entering = new Int32Array(count);
  for (const { from, to } of relations) {
    leaving[from]++;
    entering[to]++;
  }
  return ({ from, to }: Relation) => leaving[from] > 1 && entering[to] > 1;
}

/** Groups relations by target, the one to keep first: the longest, and among equals one that cannot be removed. */
const strongestFirst =
  ({ to, least }: EndGraph, relations: Relation[]) =>
  (one: number, other: number) =>
    to[one] - to[other] ||
    least[other] - least[one] ||
    Number(relations[other].outline ?? false) - Number(relations[one].outline ?? false);
