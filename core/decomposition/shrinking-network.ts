/**
 * A network whose arcs are replaced, a few at a time, by the quasi-arcs that stand for them.
 * Between calls no series or parallel merge is left to make. All merges together take linear time.
 */
import type { ArrowNetwork } from '../synthesis/network/arrow-network.ts';
import type { Subnetwork } from './modules.ts';
import { NONE, PartForest } from './part-forest.ts';
import type { CompoundPart, Decomposition } from './parts.ts';

export class ShrinkingNetwork {
  /** How many arcs and quasi-arcs it has now. */
  size = 0;

  private readonly forest: PartForest;
  private readonly goal: number;
  private readonly merges: boolean;
  /** Part p has its tail at end 2p and its head at 2p + 1. The ends at an event form a linked list that only grows. */
  private readonly firstEnd: Int32Array;
  private readonly nextEnd: Int32Array;
  private readonly degree: Int32Array;
  private readonly partBetween = new Map<number, number>();
  /** The parts before this one have been tried in merges. */
  private tried = 0;
  /** By event: the event from which a search for a module last reached it. */
  private readonly foundFrom: Int32Array;

  constructor({ events, arcs }: ArrowNetwork, goal: number, merges: boolean) {
    this.forest = new PartForest(arcs);
    this.goal = goal;
    this.merges = merges;
    this.firstEnd = new Int32Array(events).fill(NONE);
    this.nextEnd = new Int32Array(2 * this.forest.from.length);
    this.degree = new Int32Array(events);
    this.foundFrom = new Int32Array(events);
    // Backwards, so that each list has them in their order.
    for (let arc = arcs.length - 1; arc >= 0; arc--) this.attach(arc);
    this.mergeAll();
  }

  /** Turns what merges have left of a subnetwork into a module. */
  extract({ entry, exit, events }: Subnetwork): void {
    const seed = events.find((event) => this.degree[event] > 0);
    if (seed === undefined) return;
    const children = this.partsAround(seed, entry, exit);
    // With contiguous tasks at both terminals, waiting could cost money, which no quasi-arc's curve describes.
    const { rigid, from, to } = this.forest;
    const contiguous = children.filter((child) => rigid[child]);
    if (contiguous.some((child) => from[child] === entry) && contiguous.some((child) => to[child] === exit)) return;
    this.replace('module', entry, exit, children);
    this.mergeAll();
  }

  /** Whatever is left becomes the root. */
  finish(): Decomposition {
    const events = this.degree.length;
    if (this.size !== 1 || this.goal !== events - 1) {
      const children: number[] = [];
      for (let event = 0; event < events; event++) this.collectLeaving(event, children);
      this.replace('module', 0, this.goal, children);
    }
    return this.forest.toDecomposition();
  }

  /** The parts that `seed` reaches without passing a terminal, in the order of their tails. */
  private partsAround(seed: number, entry: number, exit: number): number[] {
    const { foundFrom, forest } = this;
    foundFrom[entry] = foundFrom[exit] = foundFrom[seed] = seed;
    const inside = [seed];
    const children: number[] = [];
    for (const event of inside) {
      for (let end = this.live(this.firstEnd[event]); end !== NONE; end = this.live(this.nextEnd[end])) {
        const other = (end & 1 ? forest.from : forest.to)[end >> 1];
        if (other === entry) children.push(end >> 1);
        if (foundFrom[other] !== seed) inside.push(other);
        foundFrom[other] = seed;
      }
    }
    children.sort((one, other) => one - other);
    for (const event of new Int32Array(inside).sort()) this.collectLeaving(event, children);
    return children;
  }

  private collectLeaving(event: number, parts: number[]): void {
    for (let end = this.live(this.firstEnd[event]); end !== NONE; end = this.live(this.nextEnd[end])) {
      if (!(end & 1)) parts.push(end >> 1);
    }
  }

  private mergeAll(): void {
    const { forest } = this;
    while (this.merges && this.tried < forest.count) {
      const part = this.tried++;
      if (forest.taken[part] || this.mergeInParallel(part)) continue;
      this.mergeInSeries(forest.from[part]);
      this.mergeInSeries(forest.to[part]);
    }
  }

  private mergeInParallel(part: number): boolean {
    const { from, to, taken } = this.forest;
    const ends = from[part] * this.degree.length + to[part];
    const sibling = this.partBetween.get(ends);
    const merges = sibling !== undefined && !taken[sibling];
    if (merges) this.replace('parallel', from[part], to[part], [sibling, part]);
    else this.partBetween.set(ends, part);
    return merges;
  }

  private mergeInSeries(event: number): void {
    const isTerminal = event === 0 || event === this.degree.length - 1 || event === this.goal;
    if (isTerminal || this.degree[event] !== 2) return;
    const one = this.live(this.firstEnd[event]);
    const other = this.live(this.nextEnd[one]);
    const children = one & 1 ? [one >> 1, other >> 1] : [other >> 1, one >> 1];
    this.replace('series', this.forest.from[children[0]], this.forest.to[children[1]], children);
  }

  /** The first end from this one on whose part is still in the network. */
  private live(first: number): number {
    let end = first;
    while (end !== NONE && this.forest.taken[end >> 1]) end = this.nextEnd[end];
    return end;
  }

  private replace(kind: CompoundPart['kind'], from: number, to: number, children: number[]): void {
    const { forest } = this;
    const part = forest.create(kind, from, to);
    for (const child of children) {
      forest.adopt(part, child);
      this.degree[forest.from[child]]--;
      this.degree[forest.to[child]]--;
    }
    this.size -= children.length;
    this.attach(part);
  }

  private attach(part: number): void {
    this.attachEnd(2 * part, this.forest.from[part]);
    this.attachEnd(2 * part + 1, this.forest.to[part]);
    this.size++;
  }

  private attachEnd(end: number, event: number): void {
    this.nextEnd[end] = this.firstEnd[event];
    this.firstEnd[event] = end;
    this.degree[event]++;
  }
}
