import { describe, expect, it } from 'vitest';
import { centreOf, distance } from '../../core/diagram/geometry.ts';
import { diagramOf, layoutGraphOf } from '../../core/diagram/layout/graph.ts';
import { placeInColumns } from '../../core/diagram/layout/layered.ts';
import { sketchArrows } from '../../core/diagram/network/arrows.ts';
import { drawNetwork, FORMS } from '../../core/diagram/network/draw-network.ts';
import { Wording } from '../../core/diagram/network/wording.ts';
import { clip, textWidth, wrap } from '../../core/diagram/text.ts';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import { collisions, crossings, strikes } from './support/geometry.ts';
import { randomRows, stageOf } from './support/scenes.ts';

const SEEDS = [1, 2, 3, 4];
const DAY = 8 * 3600;

describe.each(SEEDS)('a random network, seed %i', (seed) => {
  const stage = stageOf(randomRows(seed, 24, { lags: 0.15 }));

  it.each([{ form: 'arrows', times: seed % 2 === 0 }, { form: 'boxes' }] as const)(
    'runs left to right as $form, with no label or node in the way of another',
    async (view) => {
      const diagram = await drawNetwork((await stage).scene, view, RUSSIAN);
      expect(collisions(diagram)).toEqual([]);
      expect(strikes(diagram)).toEqual([]);
      for (const { from, to } of diagram.edges) expect(diagram.nodes[from].x).toBeLessThan(diagram.nodes[to].x);
    },
  );

  it('is as clear in the fallback layout', async () => {
    const { scene } = await stage;
    const sketch = sketchArrows(scene, [...scene.network.arcs.keys()], new Wording(scene, ENGLISH));
    const diagram = diagramOf(sketch, placeInColumns(layoutGraphOf(sketch)));
    expect([...collisions(diagram), ...strikes(diagram)]).toEqual([]);
  });

  it('has each event at its early time on the time scale', async () => {
    const diagram = await drawNetwork((await stage).scene, { form: 'timed' }, ENGLISH);
    const last = diagram.nodes[diagram.nodes.length - 1];
    for (const node of diagram.nodes) {
      expect(Math.abs(centreOf(node).x - (centreOf(last).x * node.time) / last.time)).toBeLessThan(1.5);
    }
    expect(collisions(diagram)).toEqual([]);
    expect(strikes(diagram).filter((strike) => !strike.includes('× event'))).toEqual([]);
  });
});

it.each(['arrows', 'timed'] as const)('keeps parallel arrows apart as %s', async (form) => {
  const { scene } = await stageOf(['A,A,5,,,', 'B,B,5,,,', 'C,C,3,,,']);
  const middles = (await drawNetwork(scene, { form }, ENGLISH)).edges.map(({ label }) => label && centreOf(label));
  expect(middles).toHaveLength(3);
  for (const [index, one] of middles.entries()) {
    for (const other of middles.slice(index + 1)) expect(one && other && distance(one, other)).toBeGreaterThan(30);
  }
});

it('draws a series-parallel network without a crossing', async () => {
  const { scene } = await stageOf([
    'A,A,1,,,',
    'B,B,2,,,',
    'C,C,3,B,,',
    'D,D,1,A,,',
    'E,E,2,A,,',
    'F,F,2,D;E,,',
    'G,G,1,C;F,,',
  ]);
  const { edges } = await drawNetwork(scene, {}, ENGLISH);
  const pairs = edges.flatMap((one, index) =>
    edges.slice(index + 1).map((other) => crossings(one.points, other.points)),
  );
  expect(pairs.filter(Boolean)).toEqual([]);
});

it('dots the wait after a task on the time scale, and dates its ticks', async () => {
  const { scene } = await stageOf(['A,A,8,,,', 'B,B,2,,,']);
  const { nodes, edges, ticks } = await drawNetwork(scene, { form: 'timed' }, ENGLISH);
  expect(nodes[1].time).toBe(8 * DAY);
  expect(edges[0].idleFrom).toBeUndefined();
  expect(edges[1].idleFrom).toBeCloseTo(centreOf(nodes[1]).x / 4, -0.5);
  expect(ticks?.[0]).toEqual({ x: 0, text: '4 Jan' });
});

it('lays out a chain too long for ELK', async () => {
  const { scene } = await stageOf(Array.from({ length: 1200 }, (_, index) => `${index + 1},T,1,${index || ''},,`));
  const { nodes } = await drawNetwork(scene, {}, ENGLISH, { whole: 3000, core: 1200, excerpt: 800 });
  expect(nodes).toHaveLength(1201);
  expect(new Set(nodes.map(({ y }) => y)).size).toBe(1);
});

it.each(FORMS)('draws a lone milestone as %s', async (form) => {
  const { bounds, nodes } = await drawNetwork((await stageOf(['A,A,0,,,'])).scene, { form }, ENGLISH);
  expect(nodes.length).toBeGreaterThan(0);
  expect(Object.values(bounds).every(Number.isFinite)).toBe(true);
});

describe('text', () => {
  it('breaks at spaces, and ends in an ellipsis where it must be cut', () => {
    expect(wrap('Pour  the\nfootings', 60, 2)).toEqual(['Pour the', 'footings']);
    expect(wrap('Pour the footings and the slab', 66, 2)).toEqual(['Pour the', 'footings…']);
  });

  it('cuts a long word short, and breaks only scripts that have no spaces', () => {
    expect(wrap('Survey the premises', 36, 2)).toEqual(['Sur…']);
    expect(wrap('屋面防水工程', 40, 2)).toEqual(['屋面防', '水工程']);
  });

  it('never splits a character, and never exceeds its room', () => {
    const clipped = clip('🏗️𠮷'.repeat(20), 70);
    expect(clipped).not.toMatch(/\p{Cs}/u);
    expect(textWidth(clipped)).toBeLessThanOrEqual(70);
  });
});

describe('a graph with loops', () => {
  it('has each loop entered at its first node', () => {
    const nodes = Array(5).fill({ width: 30, height: 30, round: true });
    const edges = ['01', '12', '23', '31', '32', '34'].map(([from, to]) => ({ from: +from, to: +to, critical: false }));
    const xs = placeInColumns({ nodes, edges }).centres.map(({ x }) => x);
    expect(xs.map((x) => x / xs[1])).toEqual([0, 1, 2, 3, 4]);
  });
});
