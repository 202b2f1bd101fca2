import { scaleLinear } from 'd3-scale';
import { boundsOf, boxAround, cornersOf, freeIntervals, type Interval, type Point } from '../geometry.ts';
import type { LayoutGraph, Placement } from './graph.ts';

/** A gap between layers keeps this much, and a little of the rest. */
const GAP = { kept: 44, share: 0.06, most: 130 };

/** ELK widens the gap between two layers until no edge in it is steep, which leaves a tall diagram mostly empty. */
export function squeezed({ nodes }: LayoutGraph, { centres, routes }: Placement): Placement {
  const boxes = [
    ...nodes.map((node, index) => boxAround(centres[index], node)),
    ...routes.flatMap(({ label }) => label ?? []),
  ];
  const all = boundsOf(boxes.flatMap(cornersOf));
  const taken = boxes.map(({ x, width }): Interval => [x, x + width]);
  const [before, after] = [[0], [0]];
  for (const [left, right] of freeIntervals([all.x, all.x + all.width], taken)) {
    const kept = Math.min(right - left, GAP.kept + GAP.share * (right - left), GAP.most);
    const movedLeft = left + after[after.length - 1] - before[before.length - 1];
    before.push(left, right);
    after.push(movedLeft, movedLeft + kept);
  }
  const squeeze = scaleLinear([...before, before[before.length - 1] + 1], [...after, after[after.length - 1] + 1]);
  const moved = <Place extends Point>(place: Place): Place => ({ ...place, x: squeeze(place.x) });
  return {
    centres: centres.map(moved),
    routes: routes.map(({ points, label }) => ({ points: points.map(moved), label: label && moved(label) })),
  };
}
