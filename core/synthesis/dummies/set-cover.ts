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
  const isChosen: boolean[] = new Array(sets.length).fill(false);
  // By member: how many chosen sets hold it, and the exclusive or of their indexes, which names a lone holder.
  const holders: number[] = new Array(size).fill(0);
  const holder: number[] = new Array(size).fill(0);
  // By set: how many members it alone holds.
  const heldAlone: number[] = new Array(sets.length).fill(0);

  /** Chooses a set, and gives the chosen sets that it makes needless. */
  function take(set: number): number[] {
    const needless: number[] = [];
    isChosen[set] = true;
    for (const member of sets[set]) {
      if (holders[member] === 0) heldAlone[set]++;
      else if (holders[member] === 1 && --heldAlone[holder[member]] === 0) needless.push(holder[member]);
      holders[member]++;
      holder[member] ^= set;
    }
    return needless;
  }

  function dropIfNeedless(set: number) {
    if (heldAlone[set] > 0) return;
    isChosen[set] = false;
    for (const member of sets[set]) {
      holder[member] ^= set;
      if (--holders[member] === 1) heldAlone[holder[member]]++;
    }
  }

  for (let set = 0; set < given; set++) take(set);
  for (const set of random.order(given)) dropIfNeedless(set);
  for (let pass = 0; pass < passes; pass++) {
    for (const set of random.order(sets.length)) {
      if (isChosen[set]) continue;
      for (const needless of take(set)) dropIfNeedless(needless);
      dropIfNeedless(set);
    }
  }
  return [...sets.keys()].filter((set) => isChosen[set]);
}
