import { max } from 'd3-array';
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
  const layers = nodes.map(() => 0);
  const waiting = nodes.map(() => 0);
  const onward = nodes.map((): number[] => []);
  for (const { from, to } of edges) {
    onward[from].push(to);
    waiting[to]++;
  }
  const done = new Set<number>();
  const sources = [...nodes.keys()].filter((node) => waiting[node] === 0);
  for (const first of [...sources, ...nodes.keys()]) {
    const queue = done.has(first) ? [] : [first];
    for (const node of queue) {
      done.add(node);
      for (const next of onward[node].filter((candidate) => !done.has(candidate))) {
        layers[next] = Math.max(layers[next], layers[node] + 1);
        if (--waiting[next] === 0) queue.push(next);
      }
    }
  }
  return layers;
}
