import { max } from 'd3-array';
import { LoopError, ranksOf } from '../../graph/lists.ts';
import { earlyTimes, upwardGraph } from '../../graph/longest-paths.ts';
import { placeByElk } from './elk.ts';
import type { LayoutGraph, Placement } from './graph.ts';
import { GUTTER, placeInLanes } from './lanes.ts';

/** ELK's time grows with the places where an edge meets a layer, and its stack with the layers. */
const ELK_LIMITS = { layerCrossings: 6000, layers: 400 };
const THOROUGH_LAYER_CROSSINGS = 220;
const CACHE_SIZE = 24;

const cache = new Map<string, Promise<Placement>>();

/** Lays a graph out from left to right. It always gets the same places, and a recent one is not laid out again. */
export function placeInLayers(graph: LayoutGraph): Promise<Placement> {
  const key = JSON.stringify(graph);
  const placement = cache.get(key) ?? place(graph);
  cache.delete(key);
  cache.set(key, placement);
  if (cache.size > CACHE_SIZE) cache.delete([...cache.keys()][0]);
  return placement;
}

async function place(graph: LayoutGraph): Promise<Placement> {
  const layers = layersOf(graph);
  const layerCrossings = graph.edges.reduce((sum, { from, to }) => sum + Math.abs(layers[to] - layers[from]), 0);
  const suitsElk = layerCrossings <= ELK_LIMITS.layerCrossings && layers.every((layer) => layer < ELK_LIMITS.layers);
  return suitsElk
    ? placeByElk(graph, layerCrossings <= THOROUGH_LAYER_CROSSINGS ? 'thorough' : 'quick')
    : placeInColumns(graph);
}

/** The fallback for any size: a column for each layer, with no effort spent on crossings. */
export function placeInColumns(graph: LayoutGraph): Placement {
  const nodeWidth = max(graph.nodes, (node) => node.width) ?? 0;
  const labelWidth = max(graph.edges, (edge) => edge.label?.width ?? GUTTER) ?? 0;
  const xs = layersOf(graph).map((layer) => layer * (nodeWidth + labelWidth + 2 * GUTTER));
  return placeInLanes(graph, xs);
}

/** The most edges on a path to each node. A loop is entered at its first node. */
function layersOf({ nodes, edges }: LayoutGraph): number[] {
  try {
    const arrows = { from: edges.map(({ from }) => from), to: edges.map(({ to }) => to) };
    const { graph, order } = upwardGraph(nodes.length, arrows);
    const layers = earlyTimes(graph, new Float64Array(nodes.length), new Float64Array(edges.length).fill(1));
    return Array.from(ranksOf(order), (event) => layers[event]);
  } catch (error) {
    if (!(error instanceof LoopError)) throw error;
    const first = Math.min(...error.nodes);
    return layersOf({ nodes, edges: edges.filter(({ from, to }) => to !== first || !error.nodes.includes(from)) });
  }
}
