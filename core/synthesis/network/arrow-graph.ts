import { type Graph, graphFrom } from '../../graph/longest-paths.ts';
import { remembered } from '../../project/remembered.ts';
import { type ArrowNetwork, isContiguous } from './arrow-network.ts';

/** The network in flat arrays, for finding paths. It is made once for each network. */
export const graphOf = remembered(flatten);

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
