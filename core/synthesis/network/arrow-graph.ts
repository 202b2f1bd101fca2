import { type Graph, graphFrom } from '../../graph/longest-paths.ts';
import { type ArrowNetwork, isContiguous } from './arrow-network.ts';

const known = new WeakMap<ArrowNetwork, Graph>();

/** The network in flat arrays, for finding paths. It is made once for each network. */
export function graphOf(network: ArrowNetwork): Graph {
  const graph = known.get(network) ?? flatten(network);
  known.set(network, graph);
  return graph;
}

function flatten({ events, arcs }: ArrowNetwork): Graph {
  const from = new Int32Array(arcs.length);
  const to = new Int32Array(arcs.length);
  const rigid = new Uint8Array(arcs.length);
  arcs.forEach((arc, index) => {
    from[index] = arc.from;
    to[index] = arc.to;
    rigid[index] = Number(isContiguous(arc));
  });
  return graphFrom(events, from, to, rigid);
}
