/** Parts in the making. A series that joins a series dissolves into it, and so does a parallel, in constant time. */
import { type Arc, isContiguous } from '../synthesis/network/arrow-network.ts';
import type { CompoundPart, Decomposition, Part } from './parts.ts';

export const NONE = -1;

export class PartForest {
  /** By part. The arcs come first. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** 1 if it cannot take longer than normal, like a contiguous task. */
  readonly rigid: Uint8Array;
  /** 1 if a later part contains it. */
  readonly taken: Uint8Array;
  count: number;

  private readonly arcCount: number;
  /** By part, counted from the last arc; none once it has dissolved. */
  private readonly kinds: (CompoundPart['kind'] | undefined)[] = [];
  /** The children of each part, as a linked list. */
  private readonly firstChild: Int32Array;
  private readonly lastChild: Int32Array;
  private readonly nextSibling: Int32Array;

  constructor(arcs: Arc[]) {
    // Every part but perhaps the root has two children or more.
    const most = 2 * arcs.length + 1;
    this.count = this.arcCount = arcs.length;
    this.from = new Int32Array(most);
    this.to = new Int32Array(most);
    this.rigid = new Uint8Array(most);
    this.taken = new Uint8Array(most);
    this.firstChild = new Int32Array(most).fill(NONE);
    this.lastChild = new Int32Array(most);
    this.nextSibling = new Int32Array(most).fill(NONE);
    for (let arc = 0; arc < arcs.length; arc++) {
      this.from[arc] = arcs[arc].from;
      this.to[arc] = arcs[arc].to;
      this.rigid[arc] = Number(isContiguous(arcs[arc]));
    }
  }

  /** A new part, as yet without children. */
  create(kind: CompoundPart['kind'], from: number, to: number): number {
    this.kinds.push(kind);
    this.from[this.count] = from;
    this.to[this.count] = to;
    this.rigid[this.count] = Number(kind === 'series');
    return this.count++;
  }

  adopt(part: number, child: number): void {
    const kind = this.kinds[part - this.arcCount];
    const dissolves = kind !== 'module' && child >= this.arcCount && this.kinds[child - this.arcCount] === kind;
    const first = dissolves ? this.firstChild[child] : child;
    if (this.firstChild[part] === NONE) this.firstChild[part] = first;
    else this.nextSibling[this.lastChild[part]] = first;
    this.lastChild[part] = dissolves ? this.lastChild[child] : child;
    this.taken[child] = 1;
    if (dissolves) this.kinds[child - this.arcCount] = undefined;
    if (kind === 'series') this.rigid[part] &= this.rigid[child];
    if (kind === 'parallel') this.rigid[part] |= this.rigid[child];
  }

  /** The last part is the root. */
  toDecomposition(): Decomposition {
    const { from, to, arcCount } = this;
    const parts: Part[] = [];
    const numbers = new Int32Array(this.count);
    for (let arc = 0; arc < arcCount; arc++)
      numbers[arc] = parts.push({ kind: 'arc', from: from[arc], to: to[arc] }) - 1;
    for (let part = arcCount; part < this.count; part++) {
      const kind = this.kinds[part - arcCount];
      if (!kind) continue;
      const children: number[] = [];
      for (let child = this.firstChild[part]; child !== NONE; child = this.nextSibling[child])
        children.push(numbers[child]);
      if (kind === 'parallel') children.sort((one, other) => one - other);
      numbers[part] = parts.push({ kind, from: from[part], to: to[part], children }) - 1;
    }
    return { parts, root: parts.length - 1 };
  }
}
