import { describe, expect, it } from 'vitest';
import { reductionsOf } from '../../core/decomposition/reductions.ts';
import { excerptOf, SCREEN_BUDGET, sizeOf } from '../../core/diagram/network/excerpt.ts';
import { partKeysOf, partsWithKeys, UNFOLDED } from '../../core/diagram/network/folding.ts';
import { partRows } from '../../core/diagram/network/part-rows.ts';
import { tasksOf } from '../../core/diagram/network/scene.ts';
import { ENGLISH } from '../../core/language/locale.ts';
import { projectOf, task, WORKDAY } from '../plans/support/projects.ts';
import { FEATURES, randomProject } from '../plans/support/random-project.ts';
import { seeded } from '../support/random.ts';
import { BRIDGE, normalScene, stageOf } from './support/scenes.ts';

describe('the reductions', () => {
  async function reductions(rows: string[]) {
    const { scene } = await stageOf(rows);
    const { before, merged, after, parts, gain } = reductionsOf(scene.network, scene.decomposition);
    return [...[before, merged, after].map(({ arcs, events }) => `${arcs}/${events}`), Object.values(parts), gain];
  }

  it('gain nothing on a bridge', async () => {
    expect(await reductions(BRIDGE)).toEqual(['5/4', '5/4', '5/4', [0, 0, 1], 'nothing']);
  });

  it('gain little where one arrow of it is doubled', async () => {
    expect(await reductions([...BRIDGE, 'F,F,1,A,,'])).toEqual(['6/4', '5/4', '5/4', [0, 1, 1], 'little']);
  });

  it('merge the chain after it, and then set it apart as a module', async () => {
    const chain = ['F,F,1,D;E,,', 'G,G,1,F,,', 'H,H,1,G,,'];
    expect(await reductions([...BRIDGE, ...chain])).toEqual(['8/7', '6/5', '5/4', [1, 0, 1], 'much']);
  });
});

describe('the folding', () => {
  it('gives the tree and the diagram the same tasks and the same folded parts', () => {
    for (let seed = 1; seed <= 100; seed++) {
      const random = seeded(seed);
      const scene = normalScene(
        randomProject(seed, { tasks: 14, features: FEATURES.filter(() => random.chance(0.3)) }),
      );
      const keys = partKeysOf(scene).filter(Boolean);
      expect(new Set(keys).size).toBe(keys.length);
      const [folded, opened] = [0.2, 0.4].map((share) => keys.filter(() => random.chance(share)));
      const folding = { unfolded: random.pick([...UNFOLDED]), folded, opened };
      const listed = partRows(scene, folding, ENGLISH).filter(({ open }) => !open);
      const drawn = excerptOf(scene, folding, SCREEN_BUDGET).filter((part) => scene.taskCounts[part] > 0);
      expect(new Set(drawn), `seed ${seed}`).toEqual(new Set(listed.map(({ part }) => part)));
    }
  });

  it('follows a part through an edit that renumbers it, and drops one that is broken up', () => {
    const tasks = [task('a', 1), task('b', 1, { after: ['a'] }), task('c', 1, { after: ['a'] })];
    const before = normalScene(projectOf(tasks));
    const keys = [partKeysOf(before)[before.parents[before.arcOfTask.get('b')]]];
    const tasksIn = (edited) => {
      const scene = normalScene(projectOf(edited));
      return partsWithKeys(scene, keys).map((part) => tasksOf(scene, part));
    };
    expect(tasksIn([task('x', 1), task('y', 1, { after: ['x'] }), ...tasks])).toEqual([['b', 'c']]);
    expect(tasksIn(tasks.slice(0, 2).with(1, task('b', 1)))).toEqual([]);
  });

  it('keeps a large project within bounds when all is unfolded', () => {
    const chains = Array.from({ length: 1200 }, (_, at) => task(`t${at}`, 1, { after: at % 40 ? [`t${at - 1}`] : [] }));
    const scene = normalScene(projectOf(chains));
    const focus = [scene.arcOfTask.get('t1111')];
    const parts = excerptOf(scene, { unfolded: 'all', focus }, SCREEN_BUDGET);
    expect(sizeOf(scene, parts)).toBeLessThanOrEqual(SCREEN_BUDGET.whole);
    expect(parts).toContain(focus[0]);
    const rows = partRows(scene, { unfolded: 'all' }, ENGLISH);
    expect([rows.length, rows.at(-1).more > 0]).toEqual([1000, true]);
  });
});

it('a part lasts as long in a step’s picture as on Network, with the lag at its end', async () => {
  const { scene, stepAt } = await stageOf(['A,A,2,,,', 'B,B,9,,0,8:10', 'C,C,1,AFS+3;B,,']);
  const part = scene.parents[scene.arcOfTask.get('A')];
  expect([scene, stepAt(0).scene].map(({ timing }) => timing.durations[part] / WORKDAY)).toEqual([5, 5]);
});
