/**
 * A good plan to start from: moves one event at a time to where its legs cost least.
 *
 * Invariant: the value never rises. A move tries each mode of each of the event's legs, and the sweeps are capped.
 */
import { isDearer } from '../../model/cost-curve.ts';
import { costWithin, type Leg, type LegNetwork, legsByEvent, type Question, type Times } from './legs.ts';
import { legsThatMatter, type Windows } from './windows.ts';

const MOST_SWEEPS = 8;
/** An event where more legs meet has too many places to try, and little freedom. */
const MOST_LEGS = 30;

export function descend({ legs, end }: LegNetwork, { price }: Question, windows: Windows, start: Times): Times {
  const { earliest, latest } = windows;
  const times = start.map((time, event) => Math.max(earliest[event], Math.min(latest[event], time)));
  const movable = [...legsByEvent(legsThatMatter(legs, windows))].filter(
    ([event, own]) => earliest[event] < latest[event] && own.length <= MOST_LEGS,
  );

  const move = (event: number, own: readonly Leg[]) => {
    const costAtTime = (time: number) =>
      own.reduce(
        (sum, leg) => sum + costWithin(leg, leg.to === event ? time - times[leg.from] : times[leg.to] - time),
        event === end ? price * time : 0,
      );
    const before = times[event];
    let least = costAtTime(before);
    for (const time of snugTimes(event, own, times)) {
      const cost = time < earliest[event] || time > latest[event] ? Infinity : costAtTime(time);
      if (cost < least && (least === Infinity || isDearer(least, cost))) [times[event], least] = [time, cost];
    }
    return times[event] !== before;
  };

  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    if (movable.filter(([event, own]) => move(event, own)).length === 0) break;
  }
  return times;
}

/** The times at which a mode of one of the event's legs just fits. */
function snugTimes(event: number, own: readonly Leg[], times: Times): Set<number> {
  return new Set(
    own.flatMap(({ from, to, modes }) =>
      modes.map(({ duration }) => (to === event ? times[from] + duration : times[to] - duration)),
    ),
  );
}
