import { describe, expect, it } from 'vitest';
import type { Diagram } from '../../core/diagram/diagram.ts';
import { centreOf } from '../../core/diagram/geometry.ts';
import { drawReduced } from '../../core/diagram/steps/draw-reduced.ts';
import { drawReplay } from '../../core/diagram/steps/draw-replay.ts';
import { drawChanges } from '../../core/diagram/steps/draw-step.ts';
import { limitingReserves } from '../../core/diagram/steps/reserve-list.ts';
import { ENGLISH } from '../../core/language/locale.ts';
import { collisions, crossings, isInside } from './support/geometry.ts';
import { BRIDGE, randomRows, stageOf } from './support/scenes.ts';

const DAY = 8 * 3600;

const placesOf = ({ nodes }: Diagram) => nodes.map(({ id, x, y }) => [id, x, y]);
const notesOf = ({ edges }: Diagram) => Object.fromEntries(edges.map(({ uid, note }) => [uid, note]));
const changed = ({ edges }: Diagram, change: string) =>
  edges.flatMap((edge) => (edge.change === change ? [edge.uid] : [])).sort();

const drawStep = (stage, step) =>
  drawChanges(stage.network, step === null ? undefined : stage.stepAt(step), {}, ENGLISH);
const shortenedIn = (stage, step) =>
  [...stage.stepAt(step).changeOfArc.values()].filter(({ from, to }) => to < from).map(({ uid }) => uid);
const replay = (stage, subnetwork, move) =>
  drawReplay(stage.network, stage.stepAt(0).scene, stage.stepAt(0).cut, { subnetwork, move }, ENGLISH);

function misplacedEvents({ nodes, cut }: Diagram) {
  const isWrong = ({ side, ...box }: Diagram['nodes'][0]) =>
    side && isInside(centreOf(box), cut?.finishSide ?? []) !== (side === 'finish');
  return nodes.filter(isWrong).map(({ id }) => id);
}

describe('a step that gives time back', () => {
  const picture = async () => {
    const stage = await stageOf(BRIDGE);
    return drawStep(stage, 1);
  };

  it('marks what is shortened and lengthened, from what to what', async () => {
    const diagram = await picture();
    expect([changed(diagram, 'shortened'), changed(diagram, 'lengthened')]).toEqual([['A', 'E'], ['C']]);
    expect(notesOf(diagram)).toEqual({ A: '4 → 3 d', B: '6 d', C: '2 → 3 d', D: '6 d', E: '4 → 3 d' });
  });

  it('draws one line that crosses those three arrows once each, and no other', async () => {
    const { edges, cut } = await picture();
    expect(cut?.lines).toHaveLength(1);
    const counts = edges.map(({ uid, points }) => [uid, crossings(points, cut?.lines[0] ?? [])]);
    expect(Object.fromEntries(counts)).toEqual({ A: 1, B: 0, C: 1, D: 0, E: 1 });
  });
});

describe.each([1, 2, 3])('every step of a random network, seed %i', (seed) => {
  it('keeps events in their places and on their side of the cut, and labels apart', async () => {
    const stage = await stageOf(randomRows(seed, 16));
    const normal = await drawStep(stage, null);
    expect(stage.count).toBeGreaterThan(5);
    for (let step = 0; step < stage.count; step++) {
      const diagram = await drawStep(stage, step);
      expect(placesOf(diagram)).toEqual(placesOf(normal));
      expect(changed(diagram, 'shortened')).toEqual(shortenedIn(stage, step).sort());
      expect(misplacedEvents(diagram)).toEqual([]);
      expect(collisions(diagram)).toEqual([]);
    }
  });
});

it('shows every changed task of a project that is too large to draw whole', async () => {
  const stage = await stageOf(randomRows(5, 700, { reach: 30 }));
  for (const step of [0, stage.count >> 1, stage.count - 1]) {
    const diagram = await drawStep(stage, step);
    expect(diagram.nodes.length + diagram.edges.length).toBeLessThanOrEqual(500);
    expect(changed(diagram, 'shortened')).toHaveLength(shortenedIn(stage, step).length);
  }
});

describe('a reserve subnetwork whose limit is none of its reserves', () => {
  // P, Q, R and S meet at one reserve event, with reserves 8, 2, 2 and 4. The limit is 8 + 4 − 2.
  const stage = stageOf([
    'a,a,3,,0,',
    'b,b,15,,0,1:14',
    'c,c,21,a,0,',
    'P,P,8,a,0,',
    'Q,Q,2,b,0,',
    'f,f,24,b,0,',
    'R,R,5,P;Q,0,',
    'S,S,18,P;Q,0,',
    'i,i,25,c;R,0,5:20',
    'j,j,10,f;S,0,',
  ]);

  it('is one tinted group, with the limit written once', async () => {
    const { edges } = await drawStep(await stage, 0);
    expect(edges.flatMap(({ uid, reserve }) => (reserve ? uid : []))).toEqual(['P', 'Q', 'R', 'S']);
    expect(edges.flatMap(({ reserve }) => reserve?.limit ?? [])).toEqual(['Λ 10']);
    expect(limitingReserves((await stage).stepAt(0), ENGLISH)).toMatchObject([{ limit: 10 * DAY, tasks: 4 }]);
  });

  it('replays from its reserves to the limit, in the same places', async () => {
    const first = await replay(await stage, 0, 0);
    const final = await replay(await stage, 0, first.moves);
    expect(notesOf(first.diagram)).toEqual({ P: 'reserve 8', Q: 'reserve 2', R: 'reserve 2', S: 'reserve 4' });
    expect(final.last?.total).toBe(10 * DAY);
    expect(final.diagram.edges.filter(({ critical }) => critical).map(({ uid }) => uid)).toEqual(['P', 'S']);
    expect(placesOf(final.diagram)).toEqual(placesOf(first.diagram));
  });
});

it('draws the arc of every move, in a reserve subnetwork too large to draw whole', async () => {
  const stage = await stageOf(randomRows(5, 400, { reach: 60 }));
  const [{ subnetwork }] = limitingReserves(stage.stepAt(0), ENGLISH).sort((a, b) => b.tasks - a.tasks);
  const { moves, diagram } = await replay(stage, subnetwork, 0);
  expect(diagram.tasks.drawn).toBeLessThan(diagram.tasks.total);
  for (const move of [1, moves >> 1, moves]) {
    const { edges } = (await replay(stage, subnetwork, move)).diagram;
    expect(edges.filter(({ change }) => change)).toHaveLength(1);
  }
});

it('merges the events of saturated arcs, and gives what is left between them a diamond head', async () => {
  const stage = await stageOf([
    'a,a,4,,0,1:30',
    'b,b,4,,0,1:30',
    'p,p,3,a,0,',
    'q,q,3,a,0,1:2',
    'r,r,3,b,0,1:2',
    's,s,3,b,0,',
    'y,y,4,p;r,0,1:30',
    'z,z,4,q;s,0,1:30',
    'spare,spare,1,,0,',
  ]);
  const { nodes, edges } = await drawReduced(stage.network, stage.stepAt(0), stage.stepAt(0).cut, ENGLISH);
  expect(nodes.filter(({ title }) => title.startsWith('Merged'))).toHaveLength(2);
  expect(edges.filter(({ antiparallel }) => antiparallel).map(({ name }) => name)).toEqual([
    expect.stringMatching(/^(q ⇄ r|r ⇄ q)$/),
  ]);
  expect(edges.map(({ uid }) => uid)).not.toContain('spare');
});
