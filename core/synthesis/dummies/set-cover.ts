/**
 * Set cover by exchange: take one more set, drop those that it makes needless, and put it back if there are none.
 * Invariant: the chosen sets cover everything and never grow in number. Even exchanges let the search cross plateaus.
 * A pass is linear in the total size of the sets.
 */
import type { SeededRandom } from './seeded-random.ts';

/** The first `given` sets must cover the numbers below `size`. Gives the indexes of the chosen sets. */
export function smallCover(
  sets: number[][],
  size: number,
  given: number,
  passes: number,
  random: SeededRandom,
): number[] {
  const cover = new Cover(sets, size);
  for (let set = 0; set < given; set++) cover.take(set);
  for (const set of random.order(given)) cover.dropIfNeedless(set);
  for (let pass = 0; pass < passes; pass++) {
    for (const set of random.order(sets.length)) {
      if (cover.isChosen[set]) continue;
      for (const needless of cover.take(set)) cover.dropIfNeedless(needless);
      cover.dropIfNeedless(set);
    }
  }
  const chosen: number[] = [];
  for (let set = 0; set < sets.length; set++) if (cover.isChosen[set]) chosen.push(set);
  return chosen;
}

class Cover {
  readonly isChosen: boolean[];
  readonly #sets: number[][];
  /** By member: how many chosen sets hold it, and the exclusive or of their indexes, which names a lone holder. */
  readonly #holders: number[];
  readonly #holder: number[];
  /** By set: how many members it alone holds. */
  readonly #heldAlone: number[];

  constructor(sets: number[][], size: number) {
    this.#sets = sets;
    this.isChosen = new Array(sets.length).fill(false);
    this.#holders = new Array(size).fill(0);
    this.#holder = new Array(size).fill(0);
    this.#heldAlone = new Array(sets.length).fill(0);
  }

  /** Chooses a set, and gives the chosen sets that it makes needless. */
  take(set: number): number[] {
    const needless: number[] = [];
    this.isChosen[set] = true;
    for (const member of this.#sets[set]) {
      const holders = this.#holders[member]++;
      const holder = this.#holder[member];
      if (holders === 0) this.#heldAlone[set]++;
      else if (holders === 1 && --this.#heldAlone[holder] === 0) needless.push(holder);
      this.#holder[member] ^= set;
    }
    return needless;
  }

  dropIfNeedless(set: number) {
    if (this.#heldAlone[set] > 0) return;
    this.isChosen[set] = false;
    for (const member of this.#sets[set]) {
      this.#holder[member] ^= set;
      if (--this.#holders[member] === 1) this.#heldAlone[this.#holder[member]]++;
    }
  }
}
