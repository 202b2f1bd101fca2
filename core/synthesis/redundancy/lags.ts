/**
 * Lags as lengths that can be added and compared on one calendar. A percentage, and a lag on another calendar, may
 * come to any length there, so only their sign is known.
 */
import type { WorkingTime } from '../../project/working-time.ts';
import type { LagRule } from '../../schedule/rules/rules.ts';

/**
 * A lag ends in the evening and a lead in the morning, so a lag that cancels a lead can still leave a milestone on
 * another date. Each lag on a path therefore counts a little short, which only a link that itself has a lag forgives.
 * Lags are whole seconds, so this decides nothing but ties.
 */
const SHORTFALL = 2 ** -16;
const FORGIVEN = 0.5;

const isCountedOn = (lag: LagRule, time: WorkingTime) => lag.unit === 'seconds' && lag.time === time;

/** The least that a link adds to a path. */
export function leastLength(lag: LagRule | undefined, time: WorkingTime): number {
  if (!lag) return 0;
  if (!isCountedOn(lag, time)) return lag.amount < 0 ? -Infinity : 0;
  return lag.amount > 0 ? lag.amount - SHORTFALL : lag.amount;
}

/** How long a path must be to ask for as much as a link does. */
export function lengthToImply(lag: LagRule | undefined, time: WorkingTime): number {
  if (!lag) return 0;
  if (!isCountedOn(lag, time)) return lag.amount > 0 ? Infinity : 0;
  return lag.amount > 0 ? lag.amount - FORGIVEN : lag.amount;
}
