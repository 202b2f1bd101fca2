import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkSchedule } from '../../core/analysis/checks/check-schedule.ts';
import { modelOf } from '../../core/crashing/model/model.ts';
import { pairOf, redundantPairs } from '../../core/diagram/network/account.ts';
import { applyEdit } from '../../core/editing/apply-edit.ts';
import { readProject } from '../../core/index.ts';
import { outlineOf, taskOf } from '../../core/project/outline.ts';
import type { Project } from '../../core/project/project.ts';
import { LINK_TYPES, type Task } from '../../core/project/task.ts';
import { applyDurations, asAutomatic } from '../../core/schedule/durations.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { redundantLinks } from '../../core/synthesis/redundancy/redundant-links.ts';
import { days, elapsedDays, january, link, projectOf, task, WORKDAY } from '../plans/support/projects.ts';
import { FEATURES, randomProject } from '../plans/support/random-project.ts';
import { seeded } from '../support/random.ts';
import { casePath, hasCases, readCase } from '../support/shared.ts';

type Random = ReturnType<typeof seeded>;

const listed = (project: Project) => redundantLinks(project).map(({ from, to }) => from + to);
const fs = (from: string, lag) => link(from, 'FS', typeof lag === 'number' ? days(lag) : lag);
const manual = { start: january(11), finish: january(15, 17) };

/** A leads to B and B to C. The link from A to C is the one in question. */
const triangle = ({ ab = link('A'), bc = link('B'), ac = [link('A')], b = {}, c = {} }) =>
  projectOf([task('A', 5), task('B', 5, { after: [ab], ...b }), task('C', 5, { after: [bc, ...ac], ...c })]);

describe('a link across a task', () => {
  it.each([
    ['when all are plain', {}],
    ['when the lags on the path come to its own', { ab: fs('A', 1), bc: fs('B', 2), ac: [fs('A', 3)] }],
    ['when a lag on the path outweighs a lead', { ab: fs('A', -1), bc: fs('B', 2) }],
    ['when its own lead is as long as that on the path', { ab: fs('A', -2), ac: [fs('A', -2)] }],
    ['when it has a percentage lead', { ac: [fs('A', { percent: -50 })] }],
    ['when the path has an elapsed lag', { ab: fs('A', elapsedDays(2)) }],
    ['whatever its type', { ac: LINK_TYPES.map((type) => link('A', type)) }],
    ['when the path goes by the finish', { ab: link('A', 'FF') }],
    ['when that task has an earliest date', { b: { constraint: { type: 'SNET', date: january(20) } } }],
  ])('is redundant %s', (_, changes) => {
    expect(redundantLinks(triangle(changes))).toEqual([{ from: 'A', to: 'C', through: ['B'], isLonger: false }]);
  });

  it.each([
    ['when only the task’s duration covers its lag', { ac: [fs('A', 1)] }],
    ['when only the task’s duration covers a lead', { ab: fs('A', -1) }],
    ['when a lag just cancels a lead, which moves a milestone overnight', { ab: fs('A', -2), bc: fs('B', 2) }],
    ['when the path has a percentage lead', { ab: fs('A', { percent: -10 }), bc: fs('B', 9) }],
    ['when it has a percentage lag', { ab: fs('A', 9), ac: [fs('A', { percent: 10 })] }],
    ['when an elapsed lag may fall on a weekend', { ab: fs('A', elapsedDays(2)), ac: [fs('A', 1)] }],
    ['when the path’s lag is on a fuller calendar', { ab: fs('A', 2), ac: [fs('A', 2)], b: { calendar: 'every day' } }],
    ['when the path leaves from the start', { ab: link('A', 'SS', days(9)) }],
    ['when the path enters a finish and leaves a start', { ab: link('A', 'FF'), bc: link('B', 'SS') }],
    ['when another link between its tasks matters', { ac: [link('A'), link('A', 'FF', days(9))] }],
    ['when that task is manual', { b: { manual } }],
    ['when that task is inactive', { b: { inactive: true, bridged: true } }],
    ['when that task has started', { b: { progress: { actualStart: january(5), actualDuration: WORKDAY } } }],
    ['when a constraint pins that task', { b: { constraint: { type: 'SNLT', date: january(20) } } }],
    ['when its successor is manual, since it limits free slack', { c: { manual } }],
  ])('is needed %s', (_, changes) => {
    expect(listed(triangle(changes))).toEqual([]);
  });

  it('is needed across a manual task that the terms release for now', () => {
    const model = modelOf({ ...triangle({ b: { manual } }), terms: { autoSchedule: true } });
    expect([redundantPairs(model), model.synthesis.redundant]).toEqual([[], []]);
    expect(checkSchedule(model.project, model.schedule, model.given)[14].links).toEqual([]);
  });

  it('is needed where it alone keeps its task from starting before the project', () => {
    const project = triangle({ ac: [link('A', 'FF')] });
    expect([listed(project), listed({ ...project, startIsFloor: false })]).toEqual([['AC'], []]);
  });
});

it('a link on a summary implies the same link on its tasks, and not the other way round', () => {
  const inner = task('B', 1, { level: 2, after: ['A'] });
  const project = projectOf([task('A', 1), task('S', 0, { after: ['A'] }), inner, task('C', 1, { after: ['B', 'S'] })]);
  expect(redundantLinks(project)).toMatchObject([
    { from: 'A', to: 'B', through: ['S'] },
    { from: 'B', to: 'C', through: ['S'] },
  ]);
});

it('a long path is named by its last tasks', () => {
  const chain = [...'ABCDE'].map((uid, at) => task(uid, 1, { after: at > 0 ? ['ABCDE'[at - 1]] : [] }));
  const project = projectOf([...chain, task('F', 1, { after: ['A', 'E'] })]);
  expect(redundantLinks(project)).toEqual([{ from: 'A', to: 'F', through: ['C', 'D', 'E'], isLonger: true }]);
});

it('among plain links, exactly those are listed that join tasks which a longer path joins', () => {
  for (let seed = 1; seed <= 40; seed++) {
    const random = seeded(seed);
    const uids = Array.from({ length: 30 }, (_, at) => `t${at}.`);
    const before = uids.map((_, at) => uids.slice(0, at).filter(() => random.chance(0.15)));
    const ancestors = new Map<string, Set<string>>();
    uids.forEach(
      (uid, at) => void ancestors.set(uid, new Set(before[at].flatMap((one) => [one, ...ancestors.get(one)]))),
    );
    const implied = uids.flatMap((uid, at) =>
      before[at].filter((one) => before[at].some((other) => ancestors.get(other).has(one))).map((one) => one + uid),
    );
    expect(listed(projectOf(uids.map((uid, at) => task(uid, random.between(0, 5), { after: before[at] }))))).toEqual(
      implied,
    );
  }
});

/** The oracle is the scheduler itself, which knows nothing of paths. Gives how many links were removed. */
function expectSameSchedules(project: Project, random: Random, trials: number, note: string): number {
  const links = redundantLinks(project).map(({ from, to }) => ({ from, to }));
  const reduced = applyEdit(project, { kind: 'removeLinks', links });
  for (let trial = 0; trial < trials && links.length > 0; trial++) {
    const shareOfZeros = [0.3, 0.9, 0, 1][trial % 4];
    const lengthOf = ({ progress }: Task) =>
      (progress?.actualDuration ?? 0) +
      (random.chance(shareOfZeros) ? 0 : random.pick([0.5, 1, 2, 3, 7, 60]) * WORKDAY);
    const durations = new Map(project.tasks.map((one) => [one.uid, lengthOf(one)]));
    const [before, after] = [project, reduced].map((one) => {
      const { findings, ...schedule } = scheduleProject(
        applyDurations(trial % 5 === 4 ? asAutomatic(one) : one, durations),
      );
      return schedule;
    });
    if (JSON.stringify(after) !== JSON.stringify(before)) expect(after, note).toEqual(before);
  }
  return links.length;
}

/** A random project with more links, some between the same tasks, and with what `randomProject` leaves out. */
function tangledProject(seed: number, random: Random): Project {
  const project = randomProject(seed, { tasks: 14, features: FEATURES.filter(() => random.chance(0.45)) });
  const { end, isSummary } = outlineOf(project.tasks);
  const lags = [
    days(-2),
    days(-1),
    days(1),
    days(2),
    elapsedDays(-1),
    elapsedDays(2),
    { percent: -50 },
    { percent: 50 },
  ];
  const tasks = project.tasks.map((one, to): Task => {
    const sources = project.tasks.filter((_, from) => end[from] <= to && random.chance(0.25));
    const more = sources.map(({ uid }) =>
      link(
        uid,
        random.chance(0.6) ? 'FS' : random.pick(LINK_TYPES),
        random.chance(0.3) ? random.pick(lags) : undefined,
      ),
    );
    const done = { actualStart: january(5), actualFinish: january(6, 17), actualDuration: one.duration.seconds };
    const rare = [{ progress: done }, { deadline: january(15, 17) }, { inactive: true, bridged: random.chance(0.5) }];
    const extra = random.chance(0.1) ? random.pick(isSummary(to) ? rare.slice(1) : rare) : {};
    return { ...one, ...extra, links: [...one.links, ...more] };
  });
  const fromFinish = random.chance(0.1) ? january(90, 17) : undefined;
  return {
    ...project,
    tasks,
    fromFinish,
    multipleCriticalPaths: random.chance(0.2),
    honourConstraints: random.chance(0.7),
  };
}

describe('removing every redundant link changes no date and no slack, at any durations', () => {
  it('in random projects', () => {
    let removed = 0;
    for (let seed = 1; seed <= 500; seed++) {
      const random = seeded(-seed);
      removed += expectSameSchedules(tangledProject(seed, random), random, 10, `seed ${seed}`);
    }
    expect(removed).toBeGreaterThan(1000);
  });

  it.runIf(hasCases)('in the real files', async () => {
    const names = readdirSync(casePath('mspdi/real'), { recursive: true }).filter((name) => name.endsWith('.xml'));
    let removed = 0;
    for (const name of names)
      removed += expectSameSchedules(await readProject(readCase(`mspdi/real/${name}`)), seeded(1), 10, name);
    expect(removed).toBeGreaterThan(20);
  });
});

it.runIf(hasCases)('every list of a real file’s redundant links keeps those that a shorter task needs', async () => {
  const model = modelOf(await readProject(readCase('mspdi/real/es-building-works.xml')));
  const idsOf = (pairs) =>
    pairs.map(({ from, to }) => [from, to].map((uid) => taskOf(model.project.tasks, uid).id).join('→')).sort();
  const pairs = idsOf(redundantPairs(model));
  expect(pairs).toContain('21→38');
  expect(pairs.filter((pair) => ['309→320', '320→331', '51→59'].includes(pair))).toEqual([]);
  expect(idsOf(checkSchedule(model.project)[14].links)).toEqual(pairs);
  expect(idsOf(model.synthesis.redundant.map((relation) => pairOf(model.precedence, relation)))).toEqual(pairs);
});
