import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { modelOf } from '../../core/crashing/model/model.ts';
import { arrowSheet } from '../../core/diagram/network/arrow-sheet.ts';
import { drawNetwork } from '../../core/diagram/network/draw-network.ts';
import { excerptOf, SCREEN_BUDGET } from '../../core/diagram/network/excerpt.ts';
import { sceneOf } from '../../core/diagram/network/scene.ts';
import { readProject } from '../../core/formats/read.ts';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import type { Project } from '../../core/project/project.ts';
import { applyDurations } from '../../core/schedule/durations.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { days, elapsedDays, january, link, projectOf, task, WORKDAY } from '../plans/support/projects.ts';
import { FEATURES, randomProject } from '../plans/support/random-project.ts';
import { seeded } from '../support/random.ts';
import { casePath, hasCases, readCase } from '../support/shared.ts';
import { expectScheduleDrawn, expectWorkWithinEvents } from './support/agreement.ts';
import { normalScene } from './support/scenes.ts';

const drawn = (project: Project, view = {}, locale = ENGLISH) => drawNetwork(normalScene(project), view, locale);
const notesOf = ({ edges }, kind: string) => edges.filter((edge) => edge.kind === kind).map(({ note }) => note);

describe('a task’s duration', () => {
  const project = projectOf([
    task('paint', 14, { calendar: 'every day' }),
    task('dry', elapsedDays(7), { after: ['paint'] }),
  ]);

  it('is its own on the arrow, whatever its calendar', async () => {
    expect(notesOf(await drawn(project), 'task')).toEqual(['14 d', '7 ed']);
    expect(notesOf(await drawn(project, {}, RUSSIAN), 'task')).toEqual(['14 дн.', '7 кал. дн.']);
  });

  it('is in the table of arrows as the schedule command gives it', () => {
    const tasks = arrowSheet(modelOf(project)).rows.filter((row) => row[3] === 'task');
    expect(tasks.map((row) => row[2])).toEqual([14, 5]);
  });
});

describe('a part’s duration', () => {
  it('counts both the wait before a late task and the lag after it', () => {
    const { timing, parents, arcOfTask } = normalScene(
      projectOf([
        task('a', 2, { constraint: { type: 'ALAP' } }),
        task('b', 10),
        task('c', 1, { after: [link('a', 'FS', days(3)), 'b'] }),
      ]),
    );
    expect(timing.durations[parents[arcOfTask.get('a')]]).toBe(10 * WORKDAY);
  });
});

describe('links and dates', () => {
  it('show the lag that the planner wrote, and no wait for a calendar', async () => {
    const project = projectOf([
      task('a', 4),
      task('b', 1, { after: [link('a', 'FS', elapsedDays(3))] }),
      task('c', 1, { after: [link('a', 'SS', { percent: 50 })] }),
      task('d', 1, { after: ['a'], calendar: 'three days' }),
    ]);
    expect(notesOf(await drawn(project, { form: 'boxes' }), 'link')).toEqual(['+3 ed', 'SS +50%', '']);
  });

  it('name the day of a finish, and a start on the project’s day off', async () => {
    const { edges } = await drawn(
      projectOf([
        task('a', 2, { constraint: { type: 'FNET', date: january(8, 17) } }),
        task('b', 1, { calendar: 'every day', constraint: { type: 'SNET', date: january(9) } }),
      ]),
    );
    expect(
      edges
        .filter(({ kind, note }) => kind === 'lag' && note)
        .map(({ title }) => title)
        .sort(),
    ).toEqual(['a finishes no earlier than 8 Jan 2027', 'b starts no earlier than 9 Jan 2027']);
  });
});

describe('the time scale', () => {
  it('follows the schedule of a project that is planned from its finish', async () => {
    const stated = Date.UTC(2016, 0, 4, 8) / 1000;
    const project = projectOf([task('a', 5)], { start: stated, fromFinish: january(15, 17) });
    expect((await drawn(project, { form: 'timed' })).ticks[0]).toEqual({ x: 0, text: '11 Jan' });
  });

  it('dots the wait before a task that is as late as possible', async () => {
    const project = projectOf([task('a', 4), task('b', 1, { constraint: { type: 'ALAP' } })]);
    const { nodes, edges } = await drawn(project, { form: 'timed' });
    const { idleUntil, idleFrom } = edges.find(({ uid }) => uid === 'b');
    expect(idleUntil / (nodes[1].x + nodes[1].width / 2)).toBeCloseTo(3 / 4, 2);
    expect(idleFrom).toBeUndefined();
  });
});

describe('critical marks', () => {
  it('leave finished work and its links plain', async () => {
    const progress = { actualStart: january(4), actualFinish: january(5, 17), actualDuration: 2 * WORKDAY };
    const project = projectOf([task('a', 2, { progress }), task('b', 3, { after: [link('a', 'FS', days(1))] })]);
    const { nodes, edges } = await drawn(project);
    expect(edges.filter(({ critical }) => critical).map(({ uid }) => uid)).toEqual(['b']);
    expect(nodes.map(({ critical }) => critical)).toEqual([false, false, true, true]);
  });

  it('are on the dummies and lags that have no reserve, in a project of links alone', () => {
    for (let seed = 1; seed <= 100; seed++) {
      const { network, timing } = normalScene(randomProject(seed, { tasks: 12 }));
      const links = [...network.arcs.keys()].filter((arc) => network.arcs[arc].kind !== 'task');
      expect(
        links.filter((arc) => timing.critical[arc]),
        `seed ${seed}`,
      ).toEqual(links.filter((arc) => timing.reserves[arc] <= 0));
    }
  });
});

describe('every task is drawn as it is scheduled', () => {
  it('in random projects, and in a random plan for each', () => {
    for (let seed = 1; seed <= 150 * Number(process.env.SEED_FACTOR ?? 1); seed++) {
      const random = seeded(seed);
      const features = FEATURES.filter(() => random.chance(0.6));
      const fromFinish = seed % 5 === 0 ? january(29, 17) : undefined;
      const project = { ...randomProject(seed, { tasks: 12, features }), fromFinish };
      const normal = normalScene(project);
      expectScheduleDrawn(normal, project);
      const someWait = fromFinish !== undefined || features.includes('late tasks');
      if (!someWait || !features.includes('pinned tasks')) expectWorkWithinEvents(normal);

      const shortened = project.tasks.filter(({ crash }) => crash?.options.length && random.chance(0.6));
      const durations = new Map(shortened.map(({ uid, crash }) => [uid, random.pick(crash.options).duration]));
      const planned = applyDurations(project, durations);
      expectScheduleDrawn(sceneOf(normal, { project: planned, schedule: scheduleProject(planned) }), planned);
    }
  });

  const real = hasCases ? readdirSync(casePath('mspdi/real'), { recursive: true, encoding: 'utf8' }) : [];
  it.skipIf(!hasCases).for(real.filter((name) => name.endsWith('.xml')))('in %s', async (name) => {
    const project = await readProject(readCase(`mspdi/real/${name}`), { fileName: name });
    const scene = normalScene(project);
    expectScheduleDrawn(scene, project);
    expectWorkWithinEvents(scene);
  });
});

describe.skipIf(!hasCases)('a real programme with more lags than the screen holds', () => {
  it.each([
    ['es-site-programme.xml', 112, 120],
    ['es-hotel-finishing.xml', 4, 70],
  ])('%s opens with its %i critical tasks, among at least %i', async (fileName, critical, least) => {
    const scene = normalScene(await readProject(readCase(`mspdi/real/${fileName}`), { fileName }));
    const taskArcs = new Set(scene.arcOfTask.values());
    const tasks = excerptOf(scene, {}, SCREEN_BUDGET).filter((part) => taskArcs.has(part));
    expect(tasks.filter((arc) => scene.timing.critical[arc])).toHaveLength(critical);
    expect(tasks.length).toBeGreaterThanOrEqual(least);
  });
});
