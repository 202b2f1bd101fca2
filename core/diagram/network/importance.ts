// Chooses the arrows that matter most, when not all can be drawn.
// After the seeds and the critical arrows, every arrow joins one that is already chosen, so the picture grows along
// paths and never scatters. Cost: the budget times the arrows at the chosen events.

import { extent, group, sort } from 'd3-array';
import type { Seconds } from '../../calendar/time.ts';

/** Anything that is drawn as one arrow between two events. */
export interface Strand {
  id: number;
  from: number;
  to: number;
  reserve: Seconds;
  /** The early time of the event that it leads to. */
  time: Seconds;
}

/** Events and arrows together. Seeds and critical arrows may fill `core`; others fill `excerpt`, or add a share of it. */
export interface Room {
  core: number;
  excerpt: number;
}

/** More arrows than this at one event make a picture too tall to read. */
export const WIDEST_FAN = 12;
/** Of the excerpt: a critical subnetwork too large to draw whole, the seeds' neighbours, and the least for the rest. */
const SHARES = { critical: 0.3, neighbours: 0.2, rest: 0.33 };
const NEIGHBOUR_HOPS = 3;

/** The ids in ascending order. First come the seeds, then what is critical, their neighbours, and the least reserves. */
export function mostImportant(strands: Strand[], seeds: number[], { core, excerpt }: Room): number[] {
  const growth = new Growth(strands);
  if (growth.fits(strands, excerpt)) return strands.map(({ id }) => id).sort((a, b) => a - b);
  const seeded = new Set(seeds);
  growth.addAll(
    strands.filter(({ id }) => seeded.has(id)),
    core,
    0,
  );
  const hasSeeds = growth.chosen.size > 0;

  const critical = strands.filter(({ reserve }) => reserve <= 0);
  const isCriticalWhole = growth.fits(critical, core);
  const share = (part: number) => Math.min(core, growth.size + part * excerpt);
  if (isCriticalWhole) growth.addAll(critical, core, Infinity);
  else if (!hasSeeds)
    growth.addAll(
      sort(critical, ({ time }) => time),
      share(SHARES.critical),
      Infinity,
    );
  else growth.extend(share(SHARES.critical), ({ reserve }, hops) => (reserve <= 0 ? hops : undefined));
  if (hasSeeds) growth.extend(share(SHARES.neighbours), (_, hops) => (hops <= NEIGHBOUR_HOPS ? hops : undefined));
  if (growth.size === 0) growth.addAll(sort(strands, ({ reserve }) => reserve).slice(0, 1), core, 0);

  // A stretch of the critical path gets the company of its own weeks, not one long path that leads away from it.
  const [first = 0, last = 0] = extent(growth.chosen, ({ time }) => time);
  const isInTime = (time: Seconds) => isCriticalWhole || ((time >= first || !hasSeeds) && time <= last);
  const room = Math.max(excerpt, growth.size + SHARES.rest * excerpt);
  growth.extend(room, ({ reserve, time }) => (isInTime(time) ? reserve : undefined));
  return [...growth.chosen].map(({ id }) => id).sort((a, b) => a - b);
}

class Growth {
  readonly chosen = new Set<Strand>();
  /** How many chosen strands meet at each event. */
  readonly #fans = new Map<number, number>();
  /** The strands that touch a chosen one, each with its distance from a seed. */
  readonly #frontier = new Map<Strand, number>();
  readonly #endsAt: Map<number, { strand: Strand }[]>;

  constructor(strands: Strand[]) {
    const ends = strands.flatMap((strand) => [strand.from, strand.to].map((event) => ({ event, strand })));
    this.#endsAt = group(ends, ({ event }) => event);
  }

  get size(): number {
    return this.chosen.size + this.#fans.size;
  }

  fits(strands: Strand[], room: number): boolean {
    const fresh = strands.filter((strand) => !this.chosen.has(strand));
    const events = new Set(fresh.flatMap(({ from, to }) => [from, to]).filter((event) => !this.#fans.has(event)));
    return this.size + fresh.length + events.size <= room;
  }

  addAll(strands: Strand[], room: number, hops: number): void {
    for (const strand of strands) {
      if (!this.fits([strand], room)) return;
      this.#add(strand, hops);
    }
  }

  #add(strand: Strand, hops: number): void {
    if (this.chosen.has(strand)) return;
    this.chosen.add(strand);
    this.#frontier.delete(strand);
    for (const event of [strand.from, strand.to]) {
      const fan = this.#fans.get(event) ?? 0;
      this.#fans.set(event, fan + 1);
      const ends = fan === 0 ? (this.#endsAt.get(event) ?? []) : [];
      // To share a crowded event, such as the project's start, does not make two strands neighbours.
      const away = hops + (ends.length > WIDEST_FAN ? NEIGHBOUR_HOPS + 1 : 1);
      for (const { strand: next } of ends) {
        if (!this.chosen.has(next)) this.#frontier.set(next, Math.min(away, this.#frontier.get(next) ?? Infinity));
      }
    }
  }

  /** Adds the strand of least rank, again and again. One without a rank is passed over. */
  extend(room: number, rankOf: (strand: Strand, hops: number) => number | undefined): void {
    for (;;) {
      let best: { strand: Strand; hops: number; rank: number } | undefined;
      for (const [strand, hops] of this.#frontier) {
        if (this.#isFull(strand.from) || this.#isFull(strand.to)) this.#frontier.delete(strand);
        else {
          const rank = rankOf(strand, hops);
          if (rank !== undefined && (!best || rank < best.rank)) best = { strand, hops, rank };
        }
      }
      if (!best || !this.fits([best.strand], room)) return;
      this.#add(best.strand, best.hops);
    }
  }

  #isFull(event: number): boolean {
    return (this.#fans.get(event) ?? 0) >= WIDEST_FAN;
  }
}
