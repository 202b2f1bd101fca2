import { expect, it } from 'vitest';
import { GrowingFlow, SINK } from '../../../core/graph/growing-flow.ts';
import { seeded } from '../../support/random.ts';
import { seeds } from './support.ts';

const NODES = 9;

it('sends as much as the least cut allows after each new source, and cuts off the fewest nodes', () => {
  for (const seed of seeds(200)) {
    const random = seeded(seed);
    const arcs = Array.from({ length: 24 }, () => {
      const [from, to] = [random.between(1, NODES - 1), random.between(0, NODES - 1)];
      return { from, to, capacity: to > from && random.chance(0.3) ? Infinity : random.between(0, 9) };
    }).filter(({ from, to }) => from !== to);
    const flow = new GrowingFlow(NODES, {
      count: arcs.length,
      from: Int32Array.from(arcs, ({ from }) => from),
      to: Int32Array.from(arcs, ({ to }) => to),
      capacity: Float64Array.from(arcs, ({ capacity }) => capacity),
    });
    const across = (side: number) =>
      arcs.reduce(
        (sum, { from, to, capacity }) => (side & (1 << from) && !(side & (1 << to)) ? sum + capacity : sum),
        0,
      );
    let [sent, sources] = [0, 0];
    for (const source of [8, 3, 5]) {
      sent += flow.addSource(source);
      sources |= 1 << source;
      const sides = [...Array(2 ** NODES).keys()].filter(
        (side) => (side & sources) === sources && !(side & (1 << SINK)),
      );
      expect(sent).toBe(Math.min(...sides.map(across)));
      const cutOff = [...Array(NODES).keys()].reduce(
        (side, node) => (flow.isCutOff(node) ? side | (1 << node) : side),
        0,
      );
      expect(cutOff).toBe(sides.filter((side) => across(side) === sent).reduce((common, side) => common & side));
    }
  }
});
