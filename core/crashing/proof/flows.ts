/**
 * The flow that goes with a cheapest plan, unfolded from the root of the decomposition to its arcs.
 *
 * A part's tension bounds its flow, between the price that lengthening gives back and that of shortening it further.
 * A series passes its flow to every child, and a parallel shares it out. A module routes it by one maximum flow over
 * the children that have no time to spare. Apart from those, the cost is linear.
 */

import type { Seconds } from '../../calendar/time.ts';
import type { CompoundPart, Part } from '../../decomposition/parts.ts';
import { MaxFlow, SINK, SOURCE } from '../../graph/max-flow.ts';
import { movesOf, type QuasiArc } from '../solver/cuts/quasi-arc.ts';
import type { Solution } from '../solver/solution.ts';

/** Of one part. */
interface Channel {
  least: number;
  most: number;
  flow: number;
}

/** By arc. `times` are those of the events in a cheapest plan. */
export function flowsAt({ problem, decomposition, quasiArcs }: Solution, times: Seconds[]): number[] {
  const { parts, root } = decomposition;
  const channels: Channel[] = [];
  const childrenOf = ({ children }: CompoundPart) => children.map((child) => channels[child]);
  parts.forEach((part, index) => {
    if (part.kind === 'series') channels.push(narrowest(childrenOf(part)));
    else if (part.kind === 'parallel') channels.push(together(childrenOf(part)));
    else channels.push(channelAt(quasiArcs[index], times[part.to] - times[part.from]));
  });

  for (let index = root; index >= 0; index--) {
    const part = parts[index];
    const { flow } = channels[index];
    if (part.kind === 'series') for (const child of childrenOf(part)) child.flow = flow;
    else if (part.kind === 'parallel') shareOut(flow, childrenOf(part));
    else if (part.kind === 'module' && flow > 0) route(flow, part, parts, channels);
  }
  return problem.network.arcs.map((_, arc) => channels[arc].flow);
}

/** It starts with the least flow that it must carry. */
const channel = (least: number, most: number): Channel => ({ least, most, flow: Math.max(0, least) });

function channelAt(quasiArc: QuasiArc, tension: Seconds): Channel {
  if (tension > quasiArc.normal) return channel(0, 0);
  let corner = quasiArc.normal;
  let lastPrice = quasiArc.rigid ? -Infinity : 0;
  for (const { length, price } of movesOf(quasiArc)) {
    if (tension > corner - length) return channel(tension === corner ? lastPrice : price, price);
    corner -= length;
    lastPrice = price;
  }
  return channel(lastPrice, Infinity);
}

const narrowest = (links: Channel[]) =>
  links.reduce((one, other) => channel(Math.max(one.least, other.least), Math.min(one.most, other.most)));

const together = (siblings: Channel[]) =>
  siblings.reduce((one, other) => channel(one.least + other.least, one.most + other.most));

function shareOut(flow: number, siblings: Channel[]): void {
  let left = siblings.reduce((rest, sibling) => rest - sibling.flow, flow);
  for (const sibling of siblings) {
    const share = Math.max(sibling.least - sibling.flow, Math.min(sibling.most - sibling.flow, left));
    sibling.flow += share;
    left -= share;
  }
}

/** The children's least flows leave some events with a surplus and others short. A maximum flow evens them out. */
function route(flow: number, module: CompoundPart, parts: Part[], channels: Channel[]): void {
  const nodes = new Map<number, number>();
  const surplus = [0, 0];
  function nodeOf(event: number, inflow: number): number {
    const node = nodes.get(event) ?? surplus.push(0) - 1;
    nodes.set(event, node);
    surplus[node] += inflow;
    return node;
  }

  const tight = module.children.filter((child) => channels[child].most > 0);
  const tails: number[] = [];
  const rooms: number[] = [];
  nodeOf(module.from, flow);
  nodeOf(module.to, -flow);
  for (const child of tight) {
    const { least, most, flow: carried } = channels[child];
    tails.push(nodeOf(parts[child].from, -carried), nodeOf(parts[child].to, carried));
    rooms.push(most - carried, carried - least);
  }
  surplus.forEach((amount, node) => {
    if (amount === 0) return;
    tails.push(amount > 0 ? SOURCE : node, amount > 0 ? node : SINK);
    rooms.push(Math.abs(amount), 0);
  });

  const search = new MaxFlow(surplus.length, new Int32Array(tails));
  search.room.set(rooms);
  search.fill(Infinity);
  tight.forEach((child, edge) => {
    channels[child].flow += search.added[edge];
  });
}
