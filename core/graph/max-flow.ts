/**
 * A maximum flow, and the minimum cut nearest to the source, in a graph where that cut gains room between calls.
 *
 * Edge e has two directions, 2e and 2e + 1, each with its residual capacity, or room. A breadth-first search ranks the
 * nodes that the source reaches, and a blocking flow runs back from the sink through falling ranks, as in Dinic's
 * method. The search is then taken back only as far as the first node that lost a way in. Each round costs O(nm) at
 * worst and about O(m) in practice, where a cut takes two or three.
 */
import { placesByKey } from './lists.ts';

export const SOURCE = 0;
export const SINK = 1;
const UNREACHED = 0x7fffffff;

export class MaxFlow {
  /** The residual capacity of each direction. */
  readonly room: Float64Array;
  /** The flow that has been added along each edge. */
  readonly added: Float64Array;
  /** How many directions the searches have looked at. */
  work = 0;

  /** The directions that leave each node, and where each of those leads. */
  private readonly offsets: Int32Array;
  private readonly directions: Int32Array;
  private readonly neighbours: Int32Array;
  private readonly tails: Int32Array;

  private readonly rank: Int32Array;
  /** For each rank: its node, `searchedCount` when that was reached, and `blockedCount` before its own search. */
  private readonly reached: Int32Array;
  private readonly searchedBefore: Int32Array;
  private readonly blockedBefore: Int32Array;
  private reachedCount = 0;
  private searchedCount = 0;
  /** Directions that had no room, and led to an unreached node, when the search came to them. */
  private readonly blocked: Int32Array;
  private blockedCount = 0;
  /** The cut, as far as the first `frontierCovers` blocked directions give it. */
  private frontier: number[] = [];
  private frontierCovers = 0;
  /** Blocked directions that have gained room since. A search that is taken back may not come to them again. */
  private opened: number[] = [];

  private readonly cursor: Int32Array;
  private readonly path: Int32Array;
  private firstLost = 0;

  /** Direction d leaves node `tails[d]`. */
  constructor(nodes: number, tails: Int32Array) {
    const { offsets, items } = placesByKey(nodes, tails);
    this.offsets = offsets;
    this.directions = items;
    this.neighbours = new Int32Array(tails.length);
    for (let at = 0; at < items.length; at++) this.neighbours[at] = tails[items[at] ^ 1];
    this.tails = tails;
    this.room = new Float64Array(tails.length);
    this.added = new Float64Array(tails.length / 2);
    this.rank = new Int32Array(nodes).fill(UNREACHED);
    this.reached = new Int32Array(nodes);
    this.searchedBefore = new Int32Array(nodes);
    this.blockedBefore = new Int32Array(nodes + 1);
    this.blocked = new Int32Array(tails.length);
    this.cursor = new Int32Array(nodes);
    this.path = new Int32Array(nodes);
    this.reach(SOURCE);
  }

  /** Adds flow until no more fits or `most` is added, and returns how much. Only room on the cut may have changed. */
  fill(most: number): number {
    for (const direction of this.cut()) if (this.room[direction] > 0) this.opened.push(direction);
    let total = 0;
    while (total < most) {
      for (const direction of this.opened) this.reach(this.tails[direction ^ 1]);
      this.search();
      if (this.rank[SINK] === UNREACHED) break;
      this.firstLost = this.rank[SINK];
      total += this.addBlockingFlow(most - total);
      this.takeBack(this.firstLost);
    }
    return total;
  }

  /** The directions from the source's side to the sink's. They are a minimum cut once `fill` falls short of `most`. */
  cut(): number[] {
    const crosses = (direction: number) => this.rank[this.tails[direction ^ 1]] === UNREACHED;
    this.frontier = this.frontier.filter(crosses);
    for (; this.frontierCovers < this.blockedCount; this.frontierCovers++) {
      if (crosses(this.blocked[this.frontierCovers])) this.frontier.push(this.blocked[this.frontierCovers]);
    }
    return this.frontier;
  }

  private reach(node: number): void {
    if (this.rank[node] !== UNREACHED) return;
    this.rank[node] = this.reachedCount;
    this.searchedBefore[this.reachedCount] = this.searchedCount;
    this.reached[this.reachedCount++] = node;
  }

  private search(): void {
    const { offsets, directions, neighbours, room, rank, blocked } = this;
    for (; this.searchedCount < this.reachedCount; this.searchedCount++) {
      const node = this.reached[this.searchedCount];
      const end = node === SINK ? 0 : offsets[node + 1];
      this.work += offsets[node + 1] - offsets[node];
      for (let at = offsets[node]; at < end; at++) {
        if (rank[neighbours[at]] !== UNREACHED) continue;
        if (room[directions[at]] > 0) this.reach(neighbours[at]);
        else blocked[this.blockedCount++] = directions[at];
      }
      this.blockedBefore[this.searchedCount + 1] = this.blockedCount;
    }
  }

  private takeBack(rank: number): void {
    while (this.reachedCount > rank) this.rank[this.reached[--this.reachedCount]] = UNREACHED;
    this.searchedCount = this.searchedBefore[rank];
    this.blockedCount = this.blockedBefore[this.searchedCount];
    const staysSearched = (direction: number) => this.rank[this.tails[direction]] < this.searchedCount;
    this.opened = this.opened.filter((direction) => this.room[direction] > 0 && staysSearched(direction));
    this.frontier = [];
    this.frontierCovers = 0;
  }

  private addBlockingFlow(most: number): number {
    const { offsets, directions, neighbours, tails, room, rank, cursor, path } = this;
    cursor.set(offsets.subarray(0, cursor.length));
    let total = 0;
    let depth = 0;
    while (total < most) {
      const node = depth === 0 ? SINK : tails[path[depth - 1]];
      if (node === SOURCE) {
        total += this.augment(depth, most - total);
        for (let place = depth - 1; place >= 0; place--) if (room[path[place]] === 0) depth = place;
        continue;
      }
      const end = offsets[node + 1];
      const above = node === SINK ? UNREACHED : rank[node];
      let at = cursor[node];
      while (at < end && (rank[neighbours[at]] >= above || neighbours[at] === SINK || room[directions[at] ^ 1] === 0))
        at++;
      cursor[node] = at;
      if (at < end) path[depth++] = directions[at] ^ 1;
      else if (depth === 0) break;
      else cursor[tails[path[--depth] ^ 1]]++;
    }
    return total;
  }

  private augment(length: number, most: number): number {
    const { room, added, path } = this;
    let amount = most;
    for (let place = 0; place < length; place++) amount = Math.min(amount, room[path[place]]);
    for (let place = 0; place < length; place++) {
      const direction = path[place];
      room[direction] -= amount;
      room[direction ^ 1] += amount;
      added[direction >> 1] += direction & 1 ? -amount : amount;
      if (room[direction] === 0) this.firstLost = Math.min(this.firstLost, this.rank[this.tails[direction ^ 1]]);
    }
    return amount;
  }
}
