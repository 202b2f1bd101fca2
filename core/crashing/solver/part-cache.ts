import type { QuasiArc } from './cuts/quasi-arc.ts';

interface Entry {
  id: number;
  quasiArc: QuasiArc;
}

/**
 * The quasi-arcs of the last two problems solved, by content. The key of a part names its children by their ids, so
 * an edit to one task changes the keys of the parts that contain it, and of no others.
 */
export class PartCache {
  /** The scale of the prices in it. */
  priceScale: number | undefined;
  private current = new Map<string, Entry>();
  private previous = new Map<string, Entry>();
  private nextId = 0;

  /** Forgets what the last problem did not use. */
  begin(priceScale: number): void {
    this.previous = priceScale === this.priceScale ? this.current : new Map();
    this.current = new Map();
    this.priceScale = priceScale;
  }

  entryFor(key: string, solve: () => QuasiArc): Entry {
    const entry = this.current.get(key) ?? this.previous.get(key) ?? { id: this.nextId++, quasiArc: solve() };
    this.current.set(key, entry);
    return entry;
  }
}
