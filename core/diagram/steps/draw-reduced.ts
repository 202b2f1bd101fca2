import type { ReducedArc, StepExplanation } from '../../crashing/reserves/explanation.ts';
import { reduceNetwork } from '../../crashing/reserves/reduce-network.ts';
import type { Locale } from '../../language/locale.ts';
import type { Diagram, SketchEdge, SketchNode } from '../diagram.ts';
import { arrowOf, countTasks, eventNode } from '../network/arrows.ts';
import { mostImportant } from '../network/importance.ts';
import type { Scene } from '../network/scene.ts';
import { Wording } from '../network/wording.ts';
import { changeMarker } from './changes.ts';
import { cutLineOf } from './cut-line.ts';
import { placeWithRoomForMarks } from './place.ts';
import type { DrawnChanges } from './step-network.ts';
import { STEP_BUDGET, type StepNetwork } from './step-network.ts';

const MERGED_EVENT_SIZE = 46;
const NAMES_ON_AN_ARC = 3;

/** The network in which a step's cut is sought: no reserve arcs, saturated arcs contracted, antiparallel ones merged. */
export async function drawReduced(
  network: StepNetwork,
  step: DrawnChanges,
  explanation: StepExplanation,
  locale: Locale,
): Promise<Diagram> {
  const { scene } = step;
  const wording = new Wording(scene, locale);
  const reduced = reduceNetwork(network.model.problem, explanation);
  const sideOf = (merged: number) => explanation.sides[reduced.events[merged][0]];

  const ranked = reduced.arcs.map(({ from, to }, id) => ({ id, from, to, reserve: 0, time: 0 }));
  const crossed = ranked.filter(({ from, to }) => sideOf(from) !== sideOf(to)).map(({ id }) => id);
  const arcs = mostImportant(ranked, crossed, STEP_BUDGET).map((id) => reduced.arcs[id]);
  const merged = [...new Set([0, ...arcs.flatMap(({ from, to }) => [from, to])])].sort((a, b) => a - b);
  const edgeOf = edgeWriter(step, wording);
  const tasksIn = (some: ReducedArc[]) => countTasks(scene, some.flatMap(arcsIn)).drawn;

  const diagram = await placeWithRoomForMarks({
    nodes: merged.map((event) => ({ ...mergedNode(scene, reduced.events[event], wording), side: sideOf(event) })),
    edges: arcs.map((arc) => ({ ...edgeOf(arc), from: merged.indexOf(arc.from), to: merged.indexOf(arc.to) })),
    tasks: { total: tasksIn(reduced.arcs), drawn: tasksIn(arcs), folded: 0 },
  });
  return { ...diagram, cut: cutLineOf(diagram, () => true) };
}

function arcsIn({ along, against }: ReducedArc): number[] {
  return [...along, ...against];
}

function mergedNode(scene: Scene, events: number[], wording: Wording): SketchNode {
  const node = eventNode(scene, events[0], wording);
  if (events.length === 1) return node;
  const numbers = events.map((event) => String(event + 1));
  const number = events.length <= 3 && numbers.join().length <= 7 ? numbers.join() : `${numbers[0]}…${numbers.at(-1)}`;
  const title = wording.text('mergedTitle', { numbers });
  return { ...node, title, face: { kind: 'event', number }, width: MERGED_EVENT_SIZE, height: MERGED_EVENT_SIZE };
}

function edgeWriter(step: DrawnChanges, wording: Wording) {
  const { scene } = step;
  const marked = changeMarker(step, wording);
  const namesOf = (arcs: number[]) => {
    const tasks = arcs.filter((arc) => scene.network.arcs[arc].kind === 'task');
    const names = tasks.slice(0, NAMES_ON_AN_ARC).map((arc) => arrowOf(scene, arc, wording).name);
    return names.join(', ') + (tasks.length > NAMES_ON_AN_ARC ? '…' : '') || wording.text('linksOnly');
  };
  return (arc: ReducedArc): Omit<SketchEdge, 'from' | 'to'> => {
    const arcs = arcsIn(arc);
    const first = marked(arrowOf(scene, arcs[0], wording), arc.along);
    if (arcs.length === 1) return first;
    const antiparallel = arc.against.length > 0;
    const [along, against] = [namesOf(arc.along), namesOf(arc.against)];
    const name = antiparallel ? wording.text('against', { along, against }) : along;
    const note = wording.text('arcs', { count: arcs.length });
    return { ...first, kind: 'task', uid: undefined, antiparallel, name, note, title: `${name} (${note})` };
  };
}
