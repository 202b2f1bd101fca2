/**
 * Spreads the price of a task's grain over the moments at which the task can start.
 *
 * A task that is k grains short of a length is charged at the starts of the k grains before its own. So the shares of
 * any one grain of working time may add up to 1 at most, on each of the task's calendars. Where every start has the
 * same place within a grain, each has a share of 1, and the charge is exact.
 */

import type { Moment } from '../../../calendar/time.ts';
import type { PricedWork } from '../../model/timed-problem.ts';

export interface PricedStarts {
  /** Rising. Each is the first moment that has its place in working time. */
  moments: Moment[];
  shares: number[];
}

/** `starts` rise, and are those that the task can take. `first` is the first finish that is not harmless. */
export function pricedStarts(work: PricedWork, starts: readonly Moment[], harmlessFinish: Moment): PricedStarts {
  const { calendars, grain, corners } = work;
  let moments: Moment[] = [];
  for (const time of calendars) {
    const phases = new Set(starts.map((start) => ((time.positionOf(start) % grain) + grain) % grain));
    const rising = [...phases].sort((one, other) => one - other);
    // One grain more, so that the first start which is charged has one before it to count its share from.
    const first = Math.floor((time.positionOf(harmlessFinish) - corners[0].length) / grain - 1) * grain;
    const last = time.positionOf(starts[starts.length - 1]);
    for (let position = first; position <= last; position += grain) {
      for (const phase of rising) if (position + phase <= last) moments.push(time.finishAt(position + phase));
    }
  }
  if (calendars.length > 1) moments = [...new Set(moments)].sort((one, other) => one - other);

  const positions = calendars.map((time) => moments.map((moment) => time.positionOf(moment)));
  const shares = moments.map(() => 0);
  const grains = positions.map((own) => ({ own, first: 0, used: 0 }));
  for (let at = 1; at < moments.length; at++) {
    let seconds = grain;
    for (const last of grains) {
      for (; last.own[last.first] <= last.own[at] - grain; last.first++) last.used -= shares[last.first];
      seconds = Math.min(seconds, last.own[at] - last.own[at - 1], grain - last.used);
    }
    shares[at] = seconds;
    for (const last of grains) last.used += seconds;
  }
  return { moments, shares: shares.map((seconds) => seconds / grain) };
}
