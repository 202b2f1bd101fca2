/**
 * Chooses the order of variable elimination, greedily. Cost: quadratic in the events whose time is open.
 *
 * Eliminating an event joins all its neighbours to each other. The event with those neighbours is its bag, and its
 * work is the product of the widths of their windows.
 */
import type { ModeNetwork } from './mode-network.ts';
import { arcsThatMatter, cellsOf, freeEnds, type Windows, widthOf } from './windows.ts';

/** The event to eliminate comes first. */
export type Bag = number[];

const MOST_EVENTS = 400;
const MOST_CELLS = 8e6;

/** Takes the event with the smallest table next. There is no order if that needs over `mostWork` additions. */
export function eliminationOrder(network: ModeNetwork, windows: Windows, mostWork: number): number[] | undefined {
  const neighbours = neighboursIn(network, windows);
  if (neighbours.size > MOST_EVENTS) return undefined;

  const order: number[] = [];
  let [work, cells] = [0, 0];
  for (const bag of bagsOf(neighbours, (_, around) => cellsOf(windows, around))) {
    const [size, width] = [cellsOf(windows, bag), widthOf(windows, bag[0])];
    cells += size / width + width * bag.reduce((sum, event) => sum + widthOf(windows, event), 0);
    work += size * bag.length;
    if (work > mostWork || cells > MOST_CELLS) return undefined;
    order.push(bag[0]);
  }
  return order;
}

/** For each event whose time is open, the others of that kind with which it shares an arc that matters. */
export function neighboursIn({ arcs }: ModeNetwork, windows: Windows): Map<number, Set<number>> {
  const neighbours = new Map<number, Set<number>>();
  for (const arc of arcsThatMatter(arcs, windows)) join(neighbours, freeEnds(arc, windows));
  return neighbours;
}

/** Uses up `neighbours`, always taking the event of the lowest rank next. */
export function* bagsOf(
  neighbours: Map<number, Set<number>>,
  rankOf: (event: number, around: ReadonlySet<number>) => number,
): Generator<Bag> {
  const ranks = new Map([...neighbours].map(([event, around]) => [event, rankOf(event, around)]));
  while (ranks.size > 0) {
    let [next, lowest] = [-1, Infinity];
    ranks.forEach((rank, event) => {
      if (next < 0 || rank < lowest) [next, lowest] = [event, rank];
    });
    const others = [...(neighbours.get(next) ?? [])];
    yield [next, ...others];
    ranks.delete(next);
    join(neighbours, others);
    for (const other of others) {
      const around = neighbours.get(other) ?? new Set();
      around.delete(next);
      ranks.set(other, rankOf(other, around));
    }
  }
}

function join(neighbours: Map<number, Set<number>>, events: readonly number[]): void {
  for (const event of events) {
    const around = neighbours.get(event) ?? new Set();
    for (const other of events) if (other !== event) around.add(other);
    neighbours.set(event, around);
  }
}
