import type { StepExplanation } from '../../crashing/reserves/explanation.ts';
import { arcsOf } from '../../decomposition/parts.ts';
import type { Locale } from '../../language/locale.ts';
import type { Diagram, SketchEdge } from '../diagram.ts';
import { arrowOf, eventNode, gapArrow } from '../network/arrows.ts';
import type { Folds } from '../network/folding.ts';
import type { Scene } from '../network/scene.ts';
import { Wording } from '../network/wording.ts';
import { changeMarker } from './changes.ts';
import { cutLineOf } from './cut-line.ts';
import { placeWithRoomForMarks } from './place.ts';
import type { DrawnChanges, StepNetwork } from './step-network.ts';

/** The network with a step's or a plan's changes, and a cut's line and reserves. Without any, the normal one. */
export async function drawChanges(
  network: StepNetwork,
  drawn: DrawnChanges | undefined,
  folds: Folds,
  locale: Locale,
): Promise<Diagram> {
  const { sketch: frame, gaps } = network.frameFor(drawn, folds, locale);
  if (!drawn) return placeWithRoomForMarks(frame);

  const { scene, cut } = drawn;
  const wording = new Wording(scene, locale);
  const marked = changeMarker(drawn, wording);
  const nodes = frame.nodes.map((node) => {
    const event = eventNode(scene, node.subject.index, wording);
    return { ...node, ...event, side: event.critical ? cut?.sides[node.subject.index] : undefined };
  });
  const edges = frame.edges.map((edge) => {
    const part = edge.subject.index;
    if (edge.kind === 'gap') return { ...edge, ...gapArrow(scene, gaps[part], part, wording) };
    return { ...edge, ...marked(arrowOf(scene, part, wording), arcsOf(scene.decomposition, part)) };
  });
  if (!cut) return placeWithRoomForMarks(frame, { ...frame, nodes, edges });
  const diagram = await placeWithRoomForMarks(frame, {
    ...frame,
    nodes,
    edges: withReserves(edges, scene, cut, wording),
  });
  return { ...diagram, cut: cutLineOf(diagram, (edge) => edge.critical) };
}

/** A subnetwork's limit goes on its task with the least reserve. */
function withReserves(edges: SketchEdge[], scene: Scene, cut: StepExplanation, wording: Wording): SketchEdge[] {
  const subnetworks = cut.reserveSubnetworks;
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
    const limit = wording.text('limit', { limit: wording.brief(subnetworks[subnetwork].limit ?? Infinity) });
    groups.set(edge, { subnetwork, limit: labelled.has(subnetwork) ? undefined : limit });
    labelled.add(subnetwork);
  }
  return edges.map((edge) => ({ ...edge, reserve: groups.get(edge) }));
}
