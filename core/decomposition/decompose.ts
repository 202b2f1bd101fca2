/**
 * Desuperposition: a network as a tree of series, parallel and module parts.
 *
 * Series and parallel merges run until neither applies; then an innermost module is extracted, and they run again.
 * Each part touches the rest of the network at its two terminals alone. Cost: O(m log n).
 */
import { graphOf } from '../synthesis/network/arrow-graph.ts';
import type { ArrowNetwork } from '../synthesis/network/arrow-network.ts';
import { findSubnetworks } from './modules.ts';
import type { Decomposition } from './parts.ts';
import { ShrinkingNetwork } from './shrinking-network.ts';

interface DecomposeOptions {
  /** An event before the finish at which the root ends. The root is then a module. */
  goal?: number;
  seriesParallel?: boolean;
  modules?: boolean;
}

export function decompose(network: ArrowNetwork, options: DecomposeOptions = {}): Decomposition {
  const { goal = network.events - 1, seriesParallel = true, modules = true } = options;
  const shrinking = new ShrinkingNetwork(network, goal, seriesParallel);
  if (modules && shrinking.size > 1)
    for (const subnetwork of findSubnetworks(graphOf(network), goal)) shrinking.extract(subnetwork);
  return shrinking.finish();
}
