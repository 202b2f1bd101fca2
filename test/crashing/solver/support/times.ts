import type { ArrowNetwork } from '../../../../core/synthesis/network/arrow-network.ts';

/** Longest paths by plain relaxation, from an event or to it: an oracle that shares nothing with the solver. */
export function relaxed(network: ArrowNetwork, durations: ArrayLike<number>, origin = 0, towards = false): number[] {
  const lengths = Array.from({ length: network.events }, (_, event) => (event === origin ? 0 : -Infinity));
  const links = network.arcs.flatMap((arc, index) => [
    [arc.from, arc.to, durations[index]],
    ...(arc.kind === 'task' && arc.contiguous ? [[arc.to, arc.from, -durations[index]]] : []),
  ]);
  for (let moved = true; moved; ) {
    moved = false;
    for (const [tail, head, length] of links) {
      const [near, far] = towards ? [head, tail] : [tail, head];
      if (lengths[near] + length <= lengths[far]) continue;
      lengths[far] = lengths[near] + length;
      moved = true;
    }
  }
  return lengths;
}

export const normalDurations = ({ arcs }: ArrowNetwork) => arcs.map(({ duration }) => duration);
