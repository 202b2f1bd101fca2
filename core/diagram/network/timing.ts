import type { Seconds } from '../../calendar/time.ts';
import type { Decomposition } from '../../decomposition/parts.ts';
import type { ArrowNetwork } from '../../synthesis/network/arrow-network.ts';

/** The figures that are written on a network. */
export interface Timing {
  /** By event. */
  early: Seconds[];
  late: Seconds[];
  criticalEvents: boolean[];
  /** By arc, or after `withParts` by part. */
  durations: Seconds[];
  reserves: Seconds[];
  critical: boolean[];
}

/** The normal plan. A contiguous task also ties its start to its finish, so the passes repeat until nothing moves. */
export function normalTiming({ events, arcs, latest }: ArrowNetwork): Timing {
  const ordered = [...arcs].sort((a, b) => a.from - b.from);
  const forwards = ordered.map(({ from, to, duration }) => ({ from, to, duration }));
  const backwards = ordered
    .filter((arc) => arc.kind === 'task' && arc.contiguous)
    .map(({ from, to, duration }) => ({ from: to, to: from, duration: -duration }));
  const bounds = [...forwards, ...backwards.reverse()];
  const early = longestPaths(events, bounds, [{ event: 0, time: 0 }]);

  const mirrored = bounds.map(({ from, to, duration }) => ({ from: to, to: from, duration })).reverse();
  const ends = [...latest, { event: events - 1, time: early[events - 1] }];
  const mirroredEnds = ends.map(({ event, time }) => ({ event, time: -time }));
  const late = longestPaths(events, mirrored, mirroredEnds).map((time) => 0 - time);
  const reserves = arcs.map(({ from, to, duration }) => late[to] - early[from] - duration);
  return {
    early,
    late,
    criticalEvents: early.map((time, event) => late[event] <= time),
    durations: arcs.map((arc) => arc.duration),
    reserves,
    critical: reserves.map((reserve) => reserve <= 0),
  };
}

function longestPaths(
  events: number,
  bounds: { from: number; to: number; duration: Seconds }[],
  sources: { event: number; time: Seconds }[],
): Seconds[] {
  const times = new Array<Seconds>(events).fill(-Infinity);
  for (const { event, time } of sources) times[event] = Math.max(times[event], time);
  for (let pass = 0, moved = true; moved && pass < events; pass++) {
    moved = false;
    for (const { from, to, duration } of bounds) {
      if (times[from] + duration <= times[to]) continue;
      times[to] = times[from] + duration;
      moved = true;
    }
  }
  return times;
}

/** Extends the figures of arcs to quasi-arcs: each lasts as its longest path does, and has its least reserve. */
export function withParts(timing: Timing, { parts }: Decomposition): Timing {
  const [durations, reserves, critical] = [[...timing.durations], [...timing.reserves], [...timing.critical]];
  for (const part of parts) {
    if (part.kind === 'arc') continue;
    const times = new Map([[part.from, 0]]);
    for (const child of part.children) {
      const { from, to } = parts[child];
      times.set(to, Math.max(times.get(to) ?? -Infinity, (times.get(from) ?? 0) + durations[child]));
    }
    durations.push(times.get(part.to) ?? 0);
    reserves.push(part.children.reduce((least, child) => Math.min(least, reserves[child]), Infinity));
    critical.push(part.children.some((child) => critical[child]));
  }
  return { ...timing, durations, reserves, critical };
}
