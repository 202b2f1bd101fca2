// Chooses the arrows that matter most, when not all can be drawn.
// After the arrows in focus and the critical ones, each joins one that is already chosen, so the picture grows along
// paths and never scatters. Cost: the budget times the arrows at the chosen events.

import { extent, group, sort } from 'd3-array';
import type { Seconds } from '../../calendar/time.ts';

/** Anything that is drawn as one arrow between two events. */
export interface RankedArrow {
  id: number;
  from: number;
  to: number;
  reserve: Seconds;
  /** The early time of the event that it leads to. */
  time: Seconds;
  /** It holds no task, as a lag or a dummy does. */
  isLink?: boolean;
}

/** Limits on the number of events and arrows together. */
export interface Room {
  /** The arrows in focus and the critical ones may take this much. */
  core: number;
  /** Other arrows fill the picture up to this, or add a share of it. */
  excerpt: number;
}

/** More arrows than this at one event make a picture too tall to read. */
export const WIDEST_FAN = 12;
/** The shares of an excerpt for a critical path too long to draw whole, the focus's neighbours, and the rest. */
const SHARES = { critical: 0.3, neighbours: 0.2, rest: 0.33 };
const NEIGHBOUR_HOPS = 3;

const byTime = ({ time }: RankedArrow) => time;

/** Chooses the focus, critical tasks, critical links, the focus's neighbours, then the least reserves. Ids come sorted. */
export function mostImportant(arrows: RankedArrow[], focus: number[], { core, excerpt }: Room): number[] {
  const selection = new ArrowSelection(arrows);
  if (selection.fits(arrows, excerpt)) return arrows.map(({ id }) => id).sort((a, b) => a - b);
  const focusIds = new Set(focus);
  const inFocus = arrows.filter(({ id }) => focusIds.has(id));
  selection.addAll(inFocus, core, 0);
  const hasFocus = selection.chosen.size > 0;

  const critical = arrows.filter(({ reserve }) => reserve <= 0);
  const criticalTasks = critical.filter(({ isLink }) => !isLink);
  const criticalFits = selection.fits(criticalTasks, core);
  if (criticalFits && !selection.fits(critical, core)) selection.addAll(criticalTasks, core, Infinity);
  const share = (part: number) => Math.min(core, selection.size + part * excerpt);
  if (criticalFits) selection.addAll(critical, core, Infinity);
  else if (!hasFocus) selection.addAll(sort(critical, byTime), share(SHARES.critical), Infinity);
  else selection.extend(share(SHARES.critical), ({ reserve }, hops) => (reserve <= 0 ? hops : undefined));
  if (hasFocus) selection.extend(share(SHARES.neighbours), (_, hops) => (hops <= NEIGHBOUR_HOPS ? hops : undefined));
  if (selection.size === 0) selection.addAll(sort(arrows, ({ reserve }) => reserve).slice(0, 1), core, 0);

  // Where only a stretch of the critical path is drawn, the other arrows come from the same weeks.
  const [first = 0, last = 0] = extent(selection.chosen, byTime);
  const isInTime = (time: Seconds) => criticalFits || ((time >= first || !hasFocus) && time <= last);
  const room = Math.max(excerpt, selection.size + SHARES.rest * excerpt);
  selection.extend(room, ({ reserve, time }) => (isInTime(time) ? reserve : undefined));
  return [...selection.chosen].map(({ id }) => id).sort((a, b) => a - b);
}

class ArrowSelection {
  readonly chosen = new Set<RankedArrow>();
  /** How many chosen arrows meet at each event. */
  readonly #fans = new Map<number, number>();
  /** The arrows that touch a chosen one, each with its distance from the focus. */
  readonly #frontier = new Map<RankedArrow, number>();
  readonly #endsAt: Map<number, { arrow: RankedArrow }[]>;

  constructor(arrows: RankedArrow[]) {
    const ends = arrows.flatMap((arrow) => [arrow.from, arrow.to].map((event) => ({ event, arrow })));
    this.#endsAt = group(ends, ({ event }) => event);
  }

  get size(): number {
    return this.chosen.size + this.#fans.size;
  }

  fits(arrows: RankedArrow[], room: number): boolean {
    const fresh = arrows.filter((arrow) => !this.chosen.has(arrow));
    const events = new Set(fresh.flatMap(({ from, to }) => [from, to]).filter((event) => !this.#fans.has(event)));
    return this.size + fresh.length + events.size <= room;
  }

  addAll(arrows: RankedArrow[], room: number, hops: number): void {
    for (const arrow of arrows) {
      if (!this.fits([arrow], room)) return;
      this.#add(arrow, hops);
    }
  }

  #add(arrow: RankedArrow, hops: number): void {
    if (this.chosen.has(arrow)) return;
    this.chosen.add(arrow);
    this.#frontier.delete(arrow);
    for (const event of [arrow.from, arrow.to]) {
      const fan = this.#fans.get(event) ?? 0;
      this.#fans.set(event, fan + 1);
      const ends = fan === 0 ? (this.#endsAt.get(event) ?? []) : [];
      // To share a crowded event, such as the project's start, does not make two arrows neighbours.
      const away = hops + (ends.length > WIDEST_FAN ? NEIGHBOUR_HOPS + 1 : 1);
      for (const { arrow: next } of ends) {
        if (!this.chosen.has(next)) this.#frontier.set(next, Math.min(away, this.#frontier.get(next) ?? Infinity));
      }
    }
  }

  /** Adds the arrow of least rank, again and again. One without a rank is passed over. */
  extend(room: number, rankOf: (arrow: RankedArrow, hops: number) => number | undefined): void {
    for (;;) {
      let best: { arrow: RankedArrow; hops: number; rank: number } | undefined;
      for (const [arrow, hops] of this.#frontier) {
        if (this.#isFull(arrow.from) || this.#isFull(arrow.to)) this.#frontier.delete(arrow);
        else {
          const rank = rankOf(arrow, hops);
          if (rank !== undefined && (!best || rank < best.rank)) best = { arrow, hops, rank };
        }
      }
      if (!best || !this.fits([best.arrow], room)) return;
      this.#add(best.arrow, best.hops);
    }
  }

  #isFull(event: number): boolean {
    return (this.#fans.get(event) ?? 0) >= WIDEST_FAN;
  }
}
