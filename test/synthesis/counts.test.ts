import { describe, expect, it } from 'vitest';
import type { Precedence } from '../../core/synthesis/network/precedence.ts';
import { synthesise } from '../../core/synthesis/synthesise.ts';
import { hasCases } from '../support/shared.ts';
import { countDummies, faultsOfOrder, hasParallelArcs } from './support/checker.ts';
import { allButOne, allSubsets, inAnotherOrder, nineTasks, staircase } from './support/classes.ts';
import { peerNetworks } from './support/networks.ts';

function checkedNetwork(precedence: Precedence, simple = false) {
  const { network, partial } = synthesise(precedence, { simple });
  expect(faultsOfOrder(precedence, network)).toEqual([]);
  expect(partial).toBe(false);
  return network;
}

function expectDummies(precedence: Precedence, count: number) {
  for (const rows of [precedence, inAnotherOrder(1, precedence), inAnotherOrder(2, precedence)]) {
    expect(countDummies(checkedNetwork(rows))).toBe(count);
  }
}

describe("the dissertation's counts, in any row order", () => {
  it('the nine tasks need 7 events and no dummy', () => {
    expectDummies(nineTasks(), 0);
    expect(checkedNetwork(nineTasks()).events).toBe(7);
  });
  it.each([1, 2, 3, 10, 60])('a staircase of %i needs n - 1', (n) => expectDummies(staircase(n), n - 1));
  it.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])('all subsets of %i need 2(2ⁿ - n - 1)', (n) =>
    expectDummies(allSubsets(n), 2 * (2 ** n - n - 1)),
  );
  it.each([3, 4, 5, 6, 7, 8, 9, 12, 20, 33])('all but one of %i need 6n - 12', (n) =>
    expectDummies(allButOne(n), 6 * n - 12),
  );
});

describe.skipIf(!hasCases)('the outside networks', () => {
  const networks = hasCases ? peerNetworks() : [];

  it('none needs more dummies than its best peer or the reference, and RG300 at most 27,000', () => {
    let ofRg300 = 0;
    for (const { set, name, precedence, bestPeer, reference } of networks) {
      const dummies = countDummies(checkedNetwork(precedence));
      expect(dummies, name).toBeLessThanOrEqual(Math.min(bestPeer, reference));
      if (set === 'rg300') ofRg300 += dummies;
    }
    expect(networks).toHaveLength(131);
    expect(ofRg300).toBeLessThanOrEqual(27_000);
  });

  it('the small ones have their published counts without parallel arcs', () => {
    for (const { name, precedence, published } of networks.filter(({ set }) => set === 'small')) {
      for (const rows of [precedence, inAnotherOrder(1, precedence), inAnotherOrder(2, precedence)]) {
        const network = checkedNetwork(rows, true);
        expect([countDummies(network), hasParallelArcs(network)], name).toEqual([published, false]);
      }
    }
  });
});
