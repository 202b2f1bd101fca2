import { describe, expect, it } from 'vitest';
import type { Precedence } from '../../core/synthesis/network/precedence.ts';
import { type SynthesisOptions, synthesise } from '../../core/synthesis/synthesise.ts';
import { earliestStarts, randomPrecedence } from '../support/precedence.ts';
import { seeded } from '../support/random.ts';
import { countDummies, faultsOfOrder, faultsOfShape, hasParallelArcs } from './support/checker.ts';
import { allButOne, mixedPrecedence, ofLinks, ofLists } from './support/classes.ts';
import { eventTimes } from './support/times.ts';

function plainPrecedence(seed: number): Precedence {
  const random = seeded(seed);
  if (seed % 2 === 0) {
    const tasks = random.between(1, 60);
    return randomPrecedence(seed, { tasks, links: random.pick([1, 2, 5]), junctions: random.pick([0, 0.2]) });
  }
  // Dense layers are where dummies can be shared.
  const [width, density] = [random.between(2, 14), random.pick([0.3, 0.6, 0.85])];
  const rows = [...Array(3 * width).keys()];
  const layerOf = (row: number) => Math.floor(row / width);
  return ofLists(rows.map((to) => rows.filter((from) => layerOf(from) === layerOf(to) - 1 && random.chance(density))));
}

describe('the order of tasks', () => {
  it.each<SynthesisOptions>([{ effort: 'quick' }, { effort: 'full' }, { simple: true }])(
    'is exact with %o',
    (options) => {
      for (let seed = 1; seed <= 200; seed++) {
        const precedence = plainPrecedence(seed);
        expect(faultsOfOrder(precedence, synthesise(precedence, options).network), `seed ${seed}`).toEqual([]);
      }
    },
  );

  it('is seen to break when any one dummy is taken away', () => {
    for (let seed = 1; seed <= 21; seed += 2) {
      const precedence = plainPrecedence(seed);
      const { network } = synthesise(precedence);
      for (const dummy of network.arcs.filter(({ kind }) => kind === 'dummy')) {
        const arcs = network.arcs.filter((arc) => arc !== dummy);
        expect(faultsOfOrder(precedence, { ...network, arcs })).not.toEqual([]);
      }
    }
  });

  it('is seen to break when a dummy adds a link', () => {
    const precedence = ofLinks(4, 'AC', 'BD');
    const { network } = synthesise(precedence);
    network.arcs.push({ kind: 'dummy', from: 1, to: 2, duration: 0 });
    expect(faultsOfOrder(precedence, network)).toEqual(['D follows the wrong tasks']);
  });
});

describe('the search', () => {
  it('never needs more dummies than the quick network', () => {
    for (let seed = 1; seed <= 200; seed++) {
      const precedence = plainPrecedence(seed);
      const quick = countDummies(synthesise(precedence, { effort: 'quick' }).network);
      expect(countDummies(synthesise(precedence).network), `seed ${seed}`).toBeLessThanOrEqual(quick);
    }
  });

  it('gives the same network every time', () => {
    expect(synthesise(plainPrecedence(7))).toEqual(synthesise(plainPrecedence(7)));
  });

  it('stays exact, and says that it is partial, when the budget runs out', () => {
    const precedence = allButOne(400);
    const { network, partial } = synthesise(precedence);
    expect(partial).toBe(true);
    expect(faultsOfOrder(precedence, network)).toEqual([]);
  });

  it('keeps the dates of a project that it has to cut into blocks', () => {
    const precedence = randomPrecedence(3, { tasks: 5000, links: 3, reach: 150, lags: 0.05 });
    const durations = precedence.activities.map(({ shortest }) => shortest);
    const { network, eventOf, partial } = synthesise(precedence);
    expect(partial).toBe(true);
    expect(faultsOfShape(precedence, network)).toEqual([]);
    const times = eventTimes({ ...network, arcs: network.arcs.sort((one, other) => one.from - other.from) }, durations);
    const pushed = new Set(precedence.relations.flatMap(({ to, type }) => (type[1] === 'F' ? [to] : [])));
    const unpushed = (_: number, activity: number) => !pushed.has(activity);
    const starts = durations.map((_, activity) => times[eventOf[2 * activity]]);
    expect(starts.filter(unpushed)).toEqual(earliestStarts(precedence, durations).filter(unpushed));
  });

  it('takes a chain of 100,000 tasks', () => {
    const { network, partial } = synthesise(
      ofLists(Array.from({ length: 100_000 }, (_, row) => (row ? [row - 1] : []))),
    );
    expect([network.events, network.arcs.length, partial]).toEqual([100_001, 100_000, false]);
  });
});

describe('the simple variant', () => {
  it('has no two arcs between the same events', () => {
    for (let seed = 1; seed <= 200; seed++) {
      expect(hasParallelArcs(synthesise(mixedPrecedence(seed), { simple: true }).network), `seed ${seed}`).toBe(false);
    }
  });

  it('spends a dummy on each task that repeats a pair', () => {
    const { network } = synthesise(ofLinks(3), { simple: true });
    expect([network.events, countDummies(network)]).toEqual([4, 2]);
  });
});
