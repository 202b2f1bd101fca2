/** What decomposition gains on a network: how large it is at each stage, and how many parts are made. */

import type { ArrowNetwork } from '../synthesis/network/arrow-network.ts';
import { decompose } from './decompose.ts';
import type { CompoundPart, Decomposition } from './parts.ts';

interface NetworkSize {
  arcs: number;
  events: number;
}

export interface Reductions {
  before: NetworkSize;
  /** Once series and parallel merges have run, with no module extracted. */
  merged: NetworkSize;
  /** The largest module, which is the most that a cut is ever sought in. Without modules, one arc is left. */
  after: NetworkSize;
  parts: Record<CompoundPart['kind'], number>;
  gain: 'nothing' | 'little' | 'much' | 'all';
}

/** `goal` is the one that `decomposition` was made with. */
export function reductionsOf(network: ArrowNetwork, decomposition: Decomposition, goal?: number): Reductions {
  const parts = { series: 0, parallel: 0, module: 0 };
  const before = { arcs: network.arcs.length, events: network.events };
  for (const { kind } of decomposition.parts) if (kind !== 'arc') parts[kind]++;
  const merged = largestModule(decompose(network, { goal, modules: false }));
  const after = largestModule(decomposition);
  return { before, merged, after, parts, gain: gainOf(before, after) };
}

function largestModule({ parts }: Decomposition): NetworkSize {
  let largest: number[] = [];
  for (const part of parts)
    if (part.kind === 'module' && part.children.length > largest.length) largest = part.children;
  if (largest.length === 0) return { arcs: 1, events: 2 };
  return { arcs: largest.length, events: new Set(largest.flatMap((arc) => [parts[arc].from, parts[arc].to])).size };
}

/** Where more than this share of the arcs is left, the reductions have gained little. */
const LITTLE_GAIN = 0.75;

function gainOf(before: NetworkSize, after: NetworkSize): Reductions['gain'] {
  if (after.arcs >= before.arcs) return 'nothing';
  if (after.arcs === 1) return 'all';
  return after.arcs > LITTLE_GAIN * before.arcs ? 'little' : 'much';
}
