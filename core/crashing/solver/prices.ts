/**
 * Slopes such as 100 for 3 days are not whole, and floating-point flows would blur ties and zero tests. So each slope
 * is multiplied by one scale into a whole price, and the solver only adds and compares whole numbers below 2^53.
 *
 * The scale is a common multiple of the slopes' denominators, as far as those fit, and then ties are exact. A slope
 * whose denominator does not fit is rounded, by less than 2^-47 of the sum of all arcs' steepest slopes.
 * Costs are never read back from prices.
 */
import type { CostCurve, CrashProblem } from '../model/problem.ts';
import type { ArcMove } from './cuts/quasi-arc.ts';

/** No flow exceeds the sum of the arcs' steepest prices, which is kept below this. */
const MOST_PRICE_SUM = 2 ** 48;
const CENTS = 100;

/** Price units in a slope of one currency unit a second. */
export function priceScaleOf(curves: CrashProblem['curves']): number {
  let steepestSum = 0;
  const denominators = new Set<number>();
  for (const curve of curves) {
    let slope = 0;
    for (const { length, cost } of curve ? segmentsOf(curve) : []) {
      slope = cost / length;
      const cents = centsOf(cost);
      if (Number.isInteger(cents)) denominators.add(length / greatestCommonDivisor(cents, length));
    }
    steepestSum += slope;
  }
  // The second bound keeps the scale itself whole when all slopes are tiny.
  const room = Math.min(MOST_PRICE_SUM / (CENTS * steepestSum), 2 ** 80);
  const multiple = commonMultiple([...denominators], room);
  return CENTS * multiple * 2 ** Math.floor(Math.log2(room / multiple));
}

/** A free segment gets the least price instead of none, so that it is used only where it buys time. */
export function arcMoves(arc: number, curve: CostCurve, scale: number): ArcMove[] {
  let price = 1;
  return segmentsOf(curve).map(({ length, cost }) => {
    price = Math.max(price, Math.round((centsOf(cost) * (scale / CENTS)) / length));
    return { length, price, arc, cost };
  });
}

/** The stretches between a curve's corners that save any time. The last is the steepest. */
function segmentsOf(curve: CostCurve): { length: number; cost: number }[] {
  const segments = [];
  for (let corner = 1; corner < curve.length; corner++) {
    const length = curve[corner - 1].duration - curve[corner].duration;
    if (length > 0) segments.push({ length, cost: curve[corner].cost - curve[corner - 1].cost });
  }
  return segments;
}

/** Whole where the amount is whole cents but for the error of binary fractions. */
function centsOf(cost: number): number {
  const cents = cost * CENTS;
  const whole = Math.round(cents);
  return whole > 0 && Math.abs(cents - whole) < 1e-4 ? whole : cents;
}

/** The least multiple of as many of the `divisors` as keep it within `room`, the small ones first. */
function commonMultiple(divisors: number[], room: number): number {
  const most = Math.min(room, Number.MAX_SAFE_INTEGER / CENTS);
  divisors.sort((one, other) => one - other);
  return divisors.reduce((multiple, divisor) => {
    const next = multiple * (divisor / greatestCommonDivisor(multiple, divisor));
    return next <= most ? next : multiple;
  }, 1);
}

export function greatestCommonDivisor(one: number, other: number): number {
  return other === 0 ? Math.abs(one) : greatestCommonDivisor(other, one % other);
}
