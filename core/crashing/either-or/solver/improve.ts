/**
 * Improves a plan by large-neighbourhood search: again and again, it finds the best times near the plan's own.
 *
 * Only the merged subnetwork is searched, by variable elimination. Invariant: the value never rises. A round costs at
 * most the cells of a bag for each event. The rounds are seeded, and end when enough in a row have gained nothing.
 */
import { isDearer } from '../../model/cost-curve.ts';
import { eliminate } from './eliminate.ts';
import type { Incumbent } from './incumbent.ts';
import { type ModeArc, type Ticks, valueAt } from './mode-network.ts';
import { neighbourhoodOf, strideAmong } from './neighbourhood.ts';
import type { Subnetwork } from './subnetwork.ts';

/** A bag may have twice as many cells after each round that gains nothing. */
const FEWEST_CELLS = 2e4;
const MOST_CELLS = 2e5;
/** One in this many rounds that gain nothing goes back to the best plan's own times. */
const ROUNDS_TO_RETURN = 4;

/** `patience` is how many rounds in a row may gain nothing. */
export function improve(best: Incumbent, subnetwork: Subnetwork, patience: number, hasTime: () => boolean): void {
  const { question, random } = best;
  const savings = subnetwork.arcs.flatMap(savingsOf);
  for (let failures = 0, centre = best.times; centre && failures < patience && hasTime(); ) {
    const [{ merged }, before] = [subnetwork, best.value];
    const cells = Math.min(MOST_CELLS, FEWEST_CELLS * 2 ** failures);
    const stride = strideAmong(savings, random);
    const { windows, order } = neighbourhoodOf(merged, best.windows, centre, stride, cells, random);
    const times = eliminate(merged, question, windows, order);
    const isCheaper = isDearer(before, valueAt(merged, question, times));
    if (isCheaper) best.consider(subnetwork.extend(merged.arcs, times));
    if (best.value < before) failures = 0;
    else if (subnetwork.merged === merged) failures++;
    // Other times of the same value have other neighbours.
    centre = isCheaper || random.below(ROUNDS_TO_RETURN) === 0 ? best.times : times;
  }
}

function savingsOf({ modes }: ModeArc): Ticks[] {
  return modes.slice(1).map(({ duration }, longer) => modes[longer].duration - duration);
}
