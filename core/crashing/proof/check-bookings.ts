/**
 * Finds what a set of bookings proves. It shares no code with the solver.
 *
 * Every plan gives each end a position. Its cost is at least the sum of what is booked to those positions, and of each
 * link's cost less what was booked from it. So the least value of each of those terms, summed, bounds every plan.
 * An end may be later than its position says, which can only make what follows it later and dearer.
 * Cost: the positions of each end, times the ways of the links that leave it.
 */

import type { Moment } from '../../calendar/time.ts';
import type { PricedDate, TimedLink, TimedProblem } from '../model/timed-problem.ts';
import { areLatestSound, soonestMoments } from './check-ranges.ts';
import type { Booking, BookingProof, DatedBound } from './timed-proof.ts';

/** From the loosest deadline to the tightest. Nothing if the proof is malformed. */
export function boundsBookedBy(problem: TimedProblem, proof: BookingProof): DatedBound[] | undefined {
  const { ends, goal, fixedCost } = problem;
  const { moments, latest, loosest, bookings } = proof;
  if (!areLatestSound(problem, proof) || !isWellFormed(problem, proof)) return undefined;

  const soonest = soonestMoments(problem);
  const values = ends.map(({ dates = [] }, end) => pricesByPosition(dates, moments[end], latest[end]));
  let total = fixedCost;
  for (const booking of bookings) {
    const link = ends[booking.to].links[booking.link];
    for (const [own, amounts] of [
      [values[link.from], booking.bookedFrom],
      [values[booking.to], booking.bookedTo],
    ]) {
      for (let position = 0; position < own.length; position++) own[position] += amounts[position];
    }
    total += leastLeft(
      link,
      booking,
      [soonest[link.from], ...moments[link.from]],
      moments[booking.to],
      latest[booking.to],
    );
  }
  values.forEach((own, end) => {
    if (end !== goal) total += own.reduce((least, value) => Math.min(least, value));
  });

  const bounds: DatedBound[] = [];
  for (let position = 0, least = Infinity; position < values[goal].length; position++) {
    least = Math.min(least, values[goal][position]);
    bounds.push({ before: Math.min(moments[goal][position] ?? Infinity, loosest + 1), cost: total + least });
  }
  return bounds.reverse();
}

function isWellFormed({ ends }: TimedProblem, { moments, bookings }: BookingProof): boolean {
  const fits = (amounts: Float64Array, end: number) =>
    amounts.length === moments[end]?.length + 1 && amounts.every(Number.isFinite);
  return (
    moments.length === ends.length &&
    moments.every((own) => own.every((moment, at) => at === 0 || moment > own[at - 1])) &&
    new Set(bookings.map(({ to, link }) => `${to} ${link}`)).size === bookings.length &&
    bookings.every(
      ({ to, link, bookedFrom, bookedTo }) => fits(bookedTo, to) && fits(bookedFrom, ends[to].links[link]?.from),
    )
  );
}

/** A date is surely paid for at a position if the next one begins no later than that date. */
function pricesByPosition(dates: readonly PricedDate[], moments: Float64Array, latest: Moment): Float64Array {
  const prices = new Float64Array(moments.length + 1);
  const falling = [...dates].sort((one, other) => other.moment - one.moment);
  for (let position = moments.length, next = 0, sum = 0; position >= 0; position--) {
    for (; falling[next]?.moment >= (moments[position] ?? latest + 1); next++) sum += falling[next].price;
    prices[position] = sum;
  }
  return prices;
}

/** The least of the link's cost less its bookings, over all its ways and the positions that each allows. */
function leastLeft(
  link: TimedLink,
  booking: Booking,
  leaving: Moment[],
  reaching: Float64Array,
  latest: Moment,
): number {
  const mostFrom = booking.bookedTo.slice();
  for (let position = mostFrom.length - 2; position >= 0; position--) {
    mostFrom[position] = Math.max(mostFrom[position], mostFrom[position + 1]);
  }
  let least = Infinity;
  for (let way = 0; way < (link.ways?.count ?? 1); way++) {
    const { cost, after } = link.ways?.at(way) ?? { cost: 0, after: link.after };
    let reached = 0;
    let position = 0;
    for (; position < leaving.length; position++) {
      const moment = after(leaving[position]);
      if (moment > latest) break;
      while (reaching[reached] <= moment) reached++;
      least = Math.min(least, cost - booking.bookedFrom[position] - mostFrom[reached]);
    }
    // This way allows every pair of positions, and the later ways cost no less.
    if (position === leaving.length && reached === 0) break;
  }
  return least;
}
