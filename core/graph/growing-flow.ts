/**
 * A maximum flow to one sink, from sources that are added one at a time. Each keeps all that the earlier ones send.
 *
 * Invariant: a node's label is at most its distance to the sink over arcs with room. Flow goes only along arcs that
 * lower the label by their length. When those run out, a search from the source raises the labels near it, as in A*.
 * Labels outlast their source, so a later one searches little. A search that fails has found the source's side of the
 * minimum cut, and no later search enters it.
 * An arc of unlimited capacity has length 0, and these must form no cycle. O(n²m) at worst, and far less in practice.
 */

export const SINK = 0;
const CUT_OFF = 0x3fffffff;

export interface FlowArcs {
  count: number;
  from: Int32Array;
  to: Int32Array;
  /** Whole numbers, or Infinity. */
  capacity: Float64Array;
}

export class GrowingFlow {
  /** How many arcs the searches have looked at. */
  work = 0;
  /** An arc has a slot at each of its two nodes. The slots of a node begin at its offset. */
  private readonly offsets: Int32Array;
  private readonly neighbours: Int32Array;
  private readonly opposites: Int32Array;
  private readonly room: Float64Array;
  /** By arc: the slot at its head, whose room is the arc's flow. */
  private readonly backSlots: Int32Array;

  private readonly labels: Int32Array;
  private readonly cursors: Int32Array;
  /** By node: the round in which its cursor or its distance was last set. */
  private readonly rounds: Int32Array;
  private round = 0;
  private readonly distances: Int32Array;
  private readonly path: Int32Array;

  constructor(nodes: number, { count, from, to, capacity }: FlowArcs) {
    const offsets = new Int32Array(nodes + 1);
    for (let arc = 0; arc < count; arc++) {
      offsets[from[arc] + 1]++;
      offsets[to[arc] + 1]++;
    }
    for (let node = 0; node < nodes; node++) offsets[node + 1] += offsets[node];
    this.offsets = offsets;
    this.neighbours = new Int32Array(2 * count);
    this.opposites = new Int32Array(2 * count);
    this.room = new Float64Array(2 * count);
    this.backSlots = new Int32Array(count);
    this.cursors = offsets.slice();
    for (let arc = 0; arc < count; arc++) {
      const [forth, back] = [this.cursors[from[arc]]++, this.cursors[to[arc]]++];
      this.neighbours[forth] = to[arc];
      this.neighbours[back] = from[arc];
      this.opposites[forth] = back;
      this.opposites[back] = forth;
      this.room[forth] = capacity[arc];
      this.backSlots[arc] = back;
    }
    this.labels = new Int32Array(nodes);
    this.rounds = new Int32Array(nodes);
    this.distances = new Int32Array(nodes);
    this.path = new Int32Array(nodes);
  }

  flowOn(arc: number): number {
    return this.room[this.backSlots[arc]];
  }

  /** Whether the node is on the sources' side of the minimum cut that lies nearest to them. */
  isCutOff(node: number): boolean {
    return this.labels[node] === CUT_OFF;
  }

  /** Sends all that fits from one more source, and returns how much. `onRound` is called as the work goes on. */
  addSource(source: number, onRound?: () => void): number {
    let total = 0;
    while (!this.isCutOff(source) && this.raiseLabels(source)) {
      total += this.sendAlongLabels(source);
      onRound?.();
    }
    return total;
  }

  /** Dijkstra's search on lengths reduced by the labels. It cuts off all that it reaches if the sink is not there. */
  private raiseLabels(source: number): boolean {
    const { offsets, neighbours, room, labels, rounds, distances, path: settled } = this;
    const round = ++this.round;
    const buckets: number[][] = [[source]];
    [rounds[source], distances[source]] = [round, 0];
    let count = 0;
    for (let distance = 0; distance < buckets.length; distance++) {
      const bucket = buckets[distance];
      while (bucket?.length) {
        const node = bucket.pop() as number;
        if (distances[node] !== distance) continue;
        if (node === SINK) {
          for (let at = 0; at < count; at++) labels[settled[at]] += distance - distances[settled[at]];
          return true;
        }
        settled[count++] = node;
        const base = distance - labels[node];
        const end = offsets[node + 1];
        this.work += end - offsets[node];
        for (let slot = offsets[node]; slot < end; slot++) {
          const free = room[slot];
          if (free === 0) continue;
          const next = neighbours[slot];
          const label = labels[next];
          if (label === CUT_OFF) continue;
          const reached = base + label + (free === Infinity ? 0 : 1);
          if (rounds[next] === round && distances[next] <= reached) continue;
          rounds[next] = round;
          distances[next] = reached;
          if (buckets[reached]) buckets[reached].push(next);
          else buckets[reached] = [next];
        }
      }
    }
    for (let at = 0; at < count; at++) labels[settled[at]] = CUT_OFF;
    return false;
  }

  private sendAlongLabels(source: number): number {
    const { offsets, neighbours, opposites, room, labels, rounds, cursors, path } = this;
    const round = ++this.round;
    let [total, depth, node] = [0, 0, source];
    for (;;) {
      if (node === SINK) {
        let amount = Infinity;
        let first = 0;
        for (let step = 0; step < depth; step++) {
          if (room[path[step]] >= amount) continue;
          amount = room[path[step]];
          first = step;
        }
        for (let step = 0; step < depth; step++) {
          room[path[step]] -= amount;
          room[opposites[path[step]]] += amount;
        }
        this.work += depth;
        total += amount;
        depth = first;
        node = depth === 0 ? source : neighbours[path[depth - 1]];
      }
      if (rounds[node] !== round) {
        rounds[node] = round;
        cursors[node] = offsets[node];
        this.work += offsets[node + 1] - offsets[node];
      }
      const end = offsets[node + 1];
      const label = labels[node];
      let slot = cursors[node];
      for (; slot < end; slot++) {
        const free = room[slot];
        if (free !== 0 && labels[neighbours[slot]] + (free === Infinity ? 0 : 1) === label) break;
      }
      cursors[node] = slot;
      if (slot < end) {
        path[depth++] = slot;
        node = neighbours[slot];
        continue;
      }
      if (depth === 0) return total;
      depth--;
      node = depth === 0 ? source : neighbours[path[depth - 1]];
      cursors[node]++;
    }
  }
}
