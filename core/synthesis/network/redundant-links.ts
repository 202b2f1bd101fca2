/**
 * A relation is redundant when another path between the same two ends is at least as long as its lag, even with every
 * task on that path at its shortest. The graph has no loop, so all such relations can be dropped together.
 *
 * One longest-path search runs from each end that has a choice of paths, as far as its furthest link reaches.
 * That is quadratic at worst, so it is held to a linear budget; a search that is cut short only finds fewer.
 */
import { Budget } from './budget.ts';
import { detourFinder } from './detours.ts';
import { type EndGraph, endGraphOf } from './ends.ts';
import type { Precedence, Relation } from './precedence.ts';

const BASE_STEPS = 4_000_000;
const STEPS_PER_RELATION = 50;

interface RedundantLinks {
  /** Indexes of relations, in rising order. */
  relations: number[];
  /** The budget of work ran out: there may be more. */
  partial: boolean;
}

/** The user's links that stay implied by others at every allowed duration. Of two equal links, the later one. */
export function redundantLinks(precedence: Precedence): RedundantLinks {
  const { implied, partial } = impliedRelations(precedence, endGraphOf(precedence));
  return { relations: removable(precedence, implied), partial };
}

export function removable({ relations }: Precedence, implied: Uint8Array): number[] {
  return [...implied.keys()].filter((relation) => implied[relation] && !relations[relation].outline);
}

/** Marks every implied relation, those of the outline too. */
export function impliedRelations({ activities, relations }: Precedence, graph: EndGraph) {
  const hasRival = rivalTest(activities.length, relations);
  const { paths, least } = graph;
  const { offsets, items } = paths.leaving;
  const budget = new Budget();
  const detoursFrom = detourFinder(paths, least, budget);
  const implied = new Uint8Array(relations.length);
  const allowance = STEPS_PER_RELATION + BASE_STEPS / relations.length;
  budget.grant(BASE_STEPS);
  for (let event = 0; event < paths.events; event++) {
    const doubtful: number[] = [];
    for (let place = offsets[event]; place < offsets[event + 1]; place++) {
      const arrow = items[place];
      if (arrow < relations.length && hasRival(relations[arrow])) doubtful.push(arrow);
    }
    if (doubtful.length === 0) continue;
    budget.grant(allowance * doubtful.length);
    const detours = detoursFrom(event, doubtful);
    doubtful.sort(strongestFirst(graph, relations)).forEach((relation, place) => {
      const repeats = place > 0 && graph.to[doubtful[place - 1]] === graph.to[relation];
      if (repeats || detours[paths.to[relation]] >= least[relation]) implied[relation] = 1;
    });
  }
  return { implied, partial: budget.ranOut };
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
