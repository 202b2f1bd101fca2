/** Many lists of whole numbers in two arrays: list k is items[offsets[k]] up to items[offsets[k + 1]]. */
export interface Lists {
  offsets: Int32Array;
  items: Int32Array;
}

export const listAt = ({ offsets, items }: Lists, key: number) => items.subarray(offsets[key], offsets[key + 1]);

/** For each key below `count`, the places at which `keys` holds it, in rising order. */
export function placesByKey(count: number, keys: ArrayLike<number>): Lists {
  const offsets = new Int32Array(count + 1);
  for (let place = 0; place < keys.length; place++) offsets[keys[place] + 1]++;
  for (let key = 0; key < count; key++) offsets[key + 1] += offsets[key];
  const next = offsets.slice();
  const items = new Int32Array(keys.length);
  for (let place = 0; place < keys.length; place++) items[next[keys[place]]++] = place;
  return { offsets, items };
}

export function hashOf(items: Int32Array, first: number, end: number) {
  let hash = 1;
  for (let place = first; place < end; place++) {
    hash = Math.imul(hash ^ items[place], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Arrows between numbered nodes: arrow k leads from from[k] to to[k]. */
export interface Arrows {
  from: number[];
  to: number[];
}

export function addArrow(arrows: Arrows, from: number, to: number) {
  arrows.from.push(from);
  arrows.to.push(to);
}

export function joinArrows(one: Arrows, other: Arrows): Arrows {
  return { from: one.from.concat(other.from), to: one.to.concat(other.to) };
}

export function mapArrows({ from, to }: Arrows, renumber: (node: number) => number): Arrows {
  return { from: from.map(renumber), to: to.map(renumber) };
}

/** For each of `count` nodes, the nodes whose arrows enter it, in rising order and without repeats. */
export function sourcesByTarget(count: number, { from, to }: Arrows): Lists {
  const { offsets: ends } = placesByKey(count, to);
  const next = ends.slice();
  const items = new Int32Array(from.length);
  for (const arrow of placesByKey(count, from).items) {
    const target = to[arrow];
    if (next[target] === ends[target] || items[next[target] - 1] !== from[arrow]) items[next[target]++] = from[arrow];
  }
  const offsets = new Int32Array(count + 1);
  let size = 0;
  for (let node = 0; node < count; node++) {
    for (let place = ends[node]; place < next[node]; place++) items[size++] = items[place];
    offsets[node + 1] = size;
  }
  return { offsets, items: items.subarray(0, size) };
}

export class LoopError extends Error {
  /** One loop, in the direction of its arrows. */
  readonly nodes: number[];

  constructor(nodes: number[]) {
    super('The arrows form a loop.');
    this.nodes = nodes;
  }
}

/**
 * The nodes, each after all that lead to it, and otherwise in the order in which they become ready.
 * Kahn's algorithm, O(nodes + arrows). Throws a `LoopError` where there is no such order.
 */
export function topologicalOrder(count: number, { from, to }: Arrows): Int32Array {
  const { offsets, items } = placesByKey(count, from);
  const waiting = new Int32Array(count);
  for (const node of to) waiting[node]++;
  const order = new Int32Array(count);
  let size = 0;
  for (let node = 0; node < count; node++) if (waiting[node] === 0) order[size++] = node;
  for (let done = 0; done < size; done++) {
    const node = order[done];
    for (let place = offsets[node]; place < offsets[node + 1]; place++) {
      const target = to[items[place]];
      if (--waiting[target] === 0) order[size++] = target;
    }
  }
  if (size < count) throw new LoopError(loopAmong(waiting, { from, to }));
  return order;
}

/** Every node that still waits has a predecessor that waits, so a walk backwards among them must come round. */
function loopAmong(waiting: Int32Array, { from, to }: Arrows): number[] {
  const previous = new Int32Array(waiting.length);
  from.forEach((node, arrow) => {
    if (waiting[node] > 0) previous[to[arrow]] = Math.max(previous[to[arrow]], node);
  });
  const walked = new Set<number>();
  let node = waiting.findIndex((count) => count > 0);
  for (; !walked.has(node); node = previous[node]) walked.add(node);
  const path = [...walked];
  return [node, ...path.slice(path.indexOf(node) + 1).reverse()];
}

/** Where each node stands in an order. */
export function ranksOf(order: Int32Array): Int32Array {
  const ranks = new Int32Array(order.length);
  for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
  return ranks;
}

/** The first index below `count` at which `holds`, or `count`. Once it holds, it must hold at every later index. */
export function firstWhere(count: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
