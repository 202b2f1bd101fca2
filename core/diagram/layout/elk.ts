import type { ElkExtendedEdge, ElkNode } from 'elkjs/lib/elk-api.js';
import type { Route } from '../diagram.ts';
import { centreOf } from '../geometry.ts';
import { joinRims, type LayoutEdge, type LayoutGraph, type LayoutNode, type Placement } from './graph.ts';
import { squeezed } from './squeeze.ts';

const OPTIONS = {
  'elk.algorithm': 'layered',
  'elk.direction': 'RIGHT',
  'elk.edgeRouting': 'POLYLINE',
  'elk.spacing.nodeNode': '22',
  'elk.spacing.edgeNode': '12',
  'elk.spacing.edgeEdge': '10',
  'elk.spacing.edgeLabel': '0',
  'elk.layered.spacing.edgeNodeBetweenLayers': '12',
  'elk.layered.edgeLabels.centerLabelPlacementStrategy': 'TAIL_LAYER',
  'elk.layered.nodePlacement.favorStraightEdges': 'true',
};
const FOR_ARROWS = { 'elk.layered.spacing.nodeNodeBetweenLayers': '16', 'elk.separateConnectedComponents': 'false' };
/** Network simplex keeps the critical path straightest, but takes minutes on a few hundred arrows. */
const THOROUGH = { 'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX' };
const QUICK = { 'elk.layered.nodePlacement.strategy': 'LINEAR_SEGMENTS', 'elk.layered.thoroughness': '2' };
const FOR_BOXES = { 'elk.layered.spacing.nodeNodeBetweenLayers': '44', 'elk.spacing.componentComponent': '56' };

/** The Eclipse Layout Kernel finds a layout with few crossings. Labels take part, so nothing collides with them. */
export async function placeByElk(graph: LayoutGraph, effort: 'thorough' | 'quick'): Promise<Placement> {
  const { default: Elk } = await import('elkjs/lib/elk.bundled.js');
  const arrows = graph.nodes.every((node) => node.round);
  const request: ElkNode = {
    id: 'network',
    layoutOptions: { ...OPTIONS, ...(arrows ? FOR_ARROWS : FOR_BOXES), ...(effort === 'thorough' ? THOROUGH : QUICK) },
    children: graph.nodes.map(elkNode),
    edges: graph.edges.map(elkEdge),
  };
  const { children = [], edges = [] } = await new Elk().layout(request);
  const centres = children.map(({ x = 0, y = 0 }, index) => centreOf({ ...graph.nodes[index], x, y }));
  const bent = squeezed(graph, { centres, routes: edges.map((edge, index) => bendsOf(graph.edges[index], edge)) });
  const routes = bent.routes.map(({ points, label }, index) => ({
    points: joinRims(graph, bent.centres, graph.edges[index], points),
    label,
  }));
  return { centres: bent.centres, routes };
}

function elkNode({ width, height }: LayoutNode, index: number): ElkNode {
  const port = (name: string, x: number, side: string) => ({
    id: `${name}${index}`,
    x,
    y: height / 2,
    layoutOptions: { 'elk.port.side': side },
  });
  const ports = [port('in', 0, 'WEST'), port('out', width, 'EAST')];
  return { id: `node${index}`, width, height, ports, layoutOptions: { 'elk.portConstraints': 'FIXED_POS' } };
}

function elkEdge({ from, to, critical, label }: LayoutEdge, index: number): ElkExtendedEdge {
  return {
    id: `edge${index}`,
    sources: [`out${from}`],
    targets: [`in${to}`],
    // ELK ignores a label without text.
    labels: label ? [{ ...label, text: 'label', layoutOptions: { 'elk.edgeLabels.inline': 'true' } }] : [],
    layoutOptions: { 'elk.layered.priority.straightness': critical ? '8' : '1' },
  };
}

/** A route without its two ends. */
function bendsOf({ label }: LayoutEdge, { sections, labels }: ElkExtendedEdge): Route {
  const { x = 0, y = 0 } = labels?.[0] ?? {};
  const points = (sections?.[0].bendPoints ?? []).map((bend) => ({ x: bend.x, y: bend.y }));
  return { points, label: label && { ...label, x, y } };
}
