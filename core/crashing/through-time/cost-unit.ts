import type { Money } from '../../project/crash-data.ts';
import { costAtLevel, type Lever, lastLevel, levelReaching } from '../model/lever.ts';
import { greatestCommonDivisor } from '../solver/prices.ts';

/** An amount of which the cost of every plan is a whole multiple, or 0 if there is none in whole cents. */
export function costUnitOf(levers: readonly Lever[]): Money {
  let unit = 0;
  for (const lever of levers) {
    // Between corners, each level adds as much as those beside a corner do.
    const levels = lever.points.flatMap(({ duration }) =>
      [-2, -1, 0, 1].map((more) => levelReaching(lever, duration) + more),
    );
    for (const level of levels.filter((one) => one > 0 && one <= lastLevel(lever))) {
      const cents = costAtLevel(lever, level) * 100;
      if (Math.abs(cents - Math.round(cents)) > 1e-6) return 0;
      unit = greatestCommonDivisor(unit, Math.round(cents));
    }
  }
  return unit / 100;
}
