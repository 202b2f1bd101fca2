import type { Seconds } from '../../calendar/time.ts';
import { arcsOf } from '../../decomposition/parts.ts';
import type { Locale } from '../../language/locale.ts';
import type { Diagram, SketchEdge } from '../diagram.ts';
import { arrowOf, eventNode, gapArrow } from '../network/arrows.ts';
import { Wording } from '../network/wording.ts';
import { changeMarker } from './changes.ts';
import { cutLineOf } from './cut-line.ts';
import { placeWithRoomForMarks } from './place.ts';
import type { Folds, Stage, StagedStep } from './stage.ts';

export interface StepView extends Folds {
  /** Null for the normal network, in the same places. */
  step: number | null;
  /** How far the cut moves, for a plan that lies within the step. */
  shortening?: Seconds;
}

/** The network just before a step, with the step's cut, changes and reserve subnetworks. */
export async function drawStep(stage: Stage, view: StepView, locale: Locale): Promise<Diagram> {
  const { sketch: frame, gaps } = stage.frameAt(view.step ?? 0, view, locale);
  if (view.step === null) return placeWithRoomForMarks(frame);

  const step = stage.stepAt(view.step);
  const { scene, explanation } = step;
  const wording = new Wording(scene, locale);
  const marked = changeMarker({ ...step, shortening: view.shortening ?? step.shortening }, wording);
  const nodes = frame.nodes.map((node) => {
    const event = eventNode(scene, node.subject.index, wording);
    return { ...node, ...event, side: event.critical ? explanation.sides[node.subject.index] : undefined };
  });
  const edges = frame.edges.map((edge) => {
    const part = edge.subject.index;
    if (edge.kind === 'gap') return { ...edge, ...gapArrow(scene, gaps[part], part, wording) };
    return { ...edge, ...marked(arrowOf(scene, part, wording), arcsOf(scene.decomposition, part)) };
  });
  const diagram = await placeWithRoomForMarks(frame, { ...frame, nodes, edges: withReserves(edges, step, wording) });
  return { ...diagram, cut: cutLineOf(diagram, (edge) => edge.critical) };
}

/** A subnetwork's limit goes on its task with the least reserve. */
function withReserves(edges: SketchEdge[], { scene, explanation }: StagedStep, wording: Wording): SketchEdge[] {
  const subnetworks = explanation.reserveSubnetworks;
  const subnetworkOf = new Int32Array(scene.network.arcs.length).fill(-1);
  subnetworks.forEach(({ arcs }, index) => {
    for (const arc of arcs) subnetworkOf[arc] = index;
  });
  const { reserves } = scene.timing;
  const tightestFirst = edges
    .filter((edge) => !edge.critical && edge.kind !== 'gap')
    .sort((a, b) => Number(!a.name) - Number(!b.name) || reserves[a.subject.index] - reserves[b.subject.index]);

  const groups = new Map<SketchEdge, SketchEdge['reserve']>();
  const labelled = new Set<number>();
  for (const edge of tightestFirst) {
    const subnetwork = subnetworkOf[arcsOf(scene.decomposition, edge.subject.index)[0]];
    if (subnetwork < 0) continue;
    const limit = wording.text('limit', { limit: wording.count(subnetworks[subnetwork].limit ?? Infinity) });
    groups.set(edge, { subnetwork, limit: labelled.has(subnetwork) ? undefined : limit });
    labelled.add(subnetwork);
  }
  return edges.map((edge) => ({ ...edge, reserve: groups.get(edge) }));
}
