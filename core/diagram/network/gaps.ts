// Joins up an excerpt: where a critical arrow leads out of the picture, finds where its path comes back in.
// The path follows the least reserve at each event, so it is the one that drives the dates. Cost: its length.

import { group, least } from 'd3-array';
import { eventsOf, rankedArrows } from './excerpt.ts';
import { arcsLeftOut, type Scene } from './scene.ts';

/** A path that is left out, between two events that are drawn. */
export interface Gap {
  from: number;
  to: number;
  /** In the order of the path. */
  arcs: number[];
}

const DIRECTIONS = [
  ['from', 'to'],
  ['to', 'from'],
] as const;

/** Adds the gaps to an excerpt. A gap of one arc would take as much room as the arc, so the arc is drawn instead. */
export function joinedUp(scene: Scene, parts: number[], root = scene.decomposition.root) {
  const gaps = parts.length > 0 ? gapsIn(scene, parts, root) : [];
  const single = gaps.flatMap(({ arcs }) => (arcs.length === 1 ? arcs : []));
  return { parts: [...parts, ...single], gaps: gaps.filter(({ arcs }) => arcs.length > 1) };
}

function gapsIn(scene: Scene, parts: number[], root: number): Gap[] {
  const { decomposition, taskCounts } = scene;
  const whole = decomposition.parts[root];
  const hidden = rankedArrows(scene, arcsLeftOut(scene, parts, root));
  const drawnEvents = new Set([whole.from, whole.to, ...eventsOf(scene, parts)]);
  const critical = rankedArrows(scene, parts).filter(({ reserve }) => reserve <= 0);

  const gaps = new Map<string, Gap>();
  for (const [near, far] of DIRECTIONS) {
    const onward = group(hidden, (arrow) => arrow[near]);
    const joined = new Set([whole[far], ...[...critical, ...gaps.values()].map((arrow) => arrow[near])]);
    for (const end of new Set(critical.map((arrow) => arrow[far]).filter((event) => !joined.has(event)))) {
      const arcs: number[] = [];
      let event = end;
      do {
        const next = least(onward.get(event) ?? [], ({ reserve }) => reserve);
        if (!next) break;
        arcs.push(next.id);
        event = next[far];
      } while (!drawnEvents.has(event));

      // A bare tie to the start or the finish says only that the work is part of the project.
      const saysNothing = event === whole[far] && arcs.every((arc) => taskCounts[arc] === 0);
      if (arcs.length === 0 || !drawnEvents.has(event) || saysNothing) continue;
      const gap = near === 'from' ? { from: end, to: event, arcs } : { from: event, to: end, arcs: arcs.reverse() };
      gaps.set(`${gap.from} ${gap.to}`, gap);
    }
  }
  return [...gaps.values()];
}
