/**
 * Finds a good first plan by coordinate descent: it moves one event at a time to where its arcs cost least.
 *
 * Invariant: the value never rises. A move tries each mode of each of the event's arcs, and the sweeps are capped.
 */
import { isDearer } from '../../model/cost-curve.ts';
import { arcsByEvent, costWithin, type ModeArc, type ModeNetwork, type Question, type Times } from './mode-network.ts';
import { arcsThatMatter, movedInto, type Windows } from './windows.ts';

const MOST_SWEEPS = 8;
/** An event where more arcs meet has too many places to try, and little freedom. */
const MOST_ARCS = 30;

export function descend({ arcs, end }: ModeNetwork, { price }: Question, windows: Windows, start: Times): Times {
  const { earliest, latest } = windows;
  const times = movedInto(windows, start);
  const movable = [...arcsByEvent(arcsThatMatter(arcs, windows))].filter(
    ([event, own]) => earliest[event] < latest[event] && own.length <= MOST_ARCS,
  );

  const move = (event: number, own: readonly ModeArc[]) => {
    const costAtTime = (time: number) =>
      own.reduce(
        (sum, arc) => sum + costWithin(arc, arc.to === event ? time - times[arc.from] : times[arc.to] - time),
        event === end ? price * time : 0,
      );
    const before = times[event];
    let least = costAtTime(before);
    for (const time of tightTimes(event, own, times)) {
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

/** The times at which a mode of one of the event's arcs just fits. */
function tightTimes(event: number, own: readonly ModeArc[], times: Times): Set<number> {
  return new Set(
    own.flatMap(({ from, to, modes }) =>
      modes.map(({ duration }) => (to === event ? times[from] + duration : times[to] - duration)),
    ),
  );
}
