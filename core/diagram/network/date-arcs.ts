// A task's date is an arrow all the way from the start event, so a plan with many dates would be buried under them.

import type { Sketch } from '../diagram.ts';
import type { Scene } from './scene.ts';

const MOST_DATES = 4;
const COPY_SIZE = 20;

function isDate({ network }: Scene, part: number): boolean {
  const arc = network.arcs.at(part);
  return arc?.kind === 'lag' && 'bound' in arc.cause && arc.from === 0;
}

/** Leaves out the date arcs that `isSpare` picks, unless there are only a few of them. */
export function withoutManyDates(scene: Scene, parts: number[], isSpare: (arc: number) => boolean): number[] {
  const others = parts.filter((part) => !isDate(scene, part) || !isSpare(part));
  return parts.length - others.length > MOST_DATES && others.length > 0 ? others : parts;
}

/** Where date arcs are many, each but the first starts at a small copy of the start event, beside its task. */
export function withShortDates(scene: Scene, sketch: Sketch): Sketch {
  const dates = sketch.edges.filter(({ kind, subject }) => kind === 'lag' && isDate(scene, subject.index));
  if (dates.length <= MOST_DATES) return sketch;
  const moved = dates.slice(1);
  const copies = moved.map(({ id, from, critical }) => {
    const { hiddenArcs: _, ...start } = sketch.nodes[from];
    const face = { kind: 'event', number: '1' } as const;
    return { ...start, id: `${start.id}-${id}`, face, critical, width: COPY_SIZE, height: COPY_SIZE };
  });
  const copyOf = new Map(moved.map((edge, index) => [edge, sketch.nodes.length + index]));
  const edges = sketch.edges.map((edge) => ({ ...edge, from: copyOf.get(edge) ?? edge.from }));
  return { ...sketch, nodes: [...sketch.nodes, ...copies], edges };
}
