import type { ArrowNetwork } from '../../../core/synthesis/network/arrow-network.ts';

/** The earliest time of every event when the activities last `durations`, by plain relaxation. */
export function eventTimes({ events, arcs }: ArrowNetwork, durations: number[]): number[] {
  const times = Array.from({ length: events }, (_, event) => (event === 0 ? 0 : -Infinity));
  let moved = true;
  const push = (event: number, time: number) => {
    if (time <= times[event]) return;
    times[event] = time;
    moved = true;
  };
  while (moved) {
    moved = false;
    for (const arc of arcs) {
      const duration = arc.kind === 'task' ? durations[arc.activity] : arc.duration;
      push(arc.to, times[arc.from] + duration);
      if (arc.kind === 'task' && arc.contiguous) push(arc.from, times[arc.to] - duration);
    }
  }
  return times;
}
