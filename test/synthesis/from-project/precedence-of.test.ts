import { describe, expect, it } from 'vitest';
import { DAY } from '../../../core/calendar/time.ts';
import { modelOf } from '../../../core/crashing/model/model.ts';
import type { Project } from '../../../core/project/project.ts';
import { workingTimeOf } from '../../../core/project/working-time.ts';
import { applyDurations } from '../../../core/schedule/durations.ts';
import { scheduleProject } from '../../../core/schedule/schedule.ts';
import { precedenceOf } from '../../../core/synthesis/from-project/precedence-of.ts';
import { days, elapsedDays, january, link, projectOf, task, WORKDAY } from '../../plans/support/projects.ts';
import { FEATURES, randomProject } from '../../plans/support/random-project.ts';
import { earliestStarts } from '../../support/precedence.ts';
import { seeded } from '../../support/random.ts';

const precedence = (project: Project) => precedenceOf(project, scheduleProject(project));
const reasons = (project: Project) => [...precedence(project).approximations.values()];
const seeds = Array.from({ length: 300 * Number(process.env.SEED_FACTOR ?? 1) }, (_, seed) => seed + 1);

function expectSameStarts(project: Project, planned: Project, durations?: number[]) {
  const model = precedence(project);
  const { start, tasks } = scheduleProject(planned);
  const starts = earliestStarts(model, durations);
  const isTask = (_: unknown, activity: number) => !model.activities[activity].junction;
  const real = model.taskOf.map((index) => workingTimeOf(project).between(start, tasks[index].start));
  expect([...starts].filter(isTask).map((time) => time + 0)).toEqual(real.filter(isTask));
}

describe('the model of a project', () => {
  it('leaves a plain table as it is', () => {
    const table = projectOf([task('a', 2, { options: [[1, 5]] }), task('b', 3), task('c', 1, { after: ['a', 'b'] })]);
    const { activities, relations } = precedence(table);
    expect(activities).toEqual([
      { uid: 'a', duration: 2 * WORKDAY, shortest: WORKDAY, earliestStart: 0 },
      { uid: 'b', duration: 3 * WORKDAY, shortest: 3 * WORKDAY, earliestStart: 0 },
      { uid: 'c', duration: WORKDAY, shortest: WORKDAY, earliestStart: 0 },
    ]);
    expect(relations).toEqual([
      { from: 0, to: 2, type: 'FS', lag: 0 },
      { from: 1, to: 2, type: 'FS', lag: 0 },
    ]);
  });

  it('has the real dates at normal durations, whatever the project contains', () => {
    const features = FEATURES.filter((feature) => feature !== 'late tasks');
    for (const seed of seeds) {
      const project = { ...randomProject(seed, { tasks: 15, features }), honourConstraints: seed % 4 > 0 };
      expectSameStarts(project, project);
    }
  });

  it('has the real dates at any durations, where nothing is approximated and nothing pinned', () => {
    const features = FEATURES.filter((feature) => feature !== 'late tasks' && feature !== 'pinned tasks');
    let checked = 0;
    for (const seed of seeds) {
      const random = seeded(seed);
      const project = randomProject(seed, { tasks: 7, features: features.filter(() => random.chance(0.3)) });
      const { activities, approximations, taskOf } = precedence(project);
      if (approximations.size > 0) continue;
      const durations = activities.map(({ duration, shortest }) => (random.chance(0.5) ? duration : shortest));
      const own = activities.map(({ uid, duration }, activity): [string, number] => [
        uid,
        project.tasks[taskOf[activity]].duration.seconds - (duration - durations[activity]),
      ]);
      expectSameStarts(project, applyDurations(project, new Map(own)), durations);
      checked++;
    }
    expect(checked).toBeGreaterThan(50);
  });

  it('makes junctions only of the summary ends that links touch', () => {
    const { activities } = precedence(
      projectOf([
        task('before', 1),
        task('linked', 0, { after: ['before'] }),
        task('inside', 2, { level: 2 }),
        task('idle', 0),
        task('after', 2, { level: 2, after: ['linked'] }),
      ]),
    );
    expect(activities.filter(({ junction }) => junction)).toMatchObject([
      { uid: 'linked', junction: 'start' },
      { uid: 'linked', junction: 'finish' },
    ]);
  });

  it('drops a link that a manual task overrides, and keeps one that it respects', () => {
    const manual = (day: number) => ({ start: january(day), finish: january(day, 17) });
    const { relations } = precedence(
      projectOf([
        task('a', 3),
        task('too early', 1, { after: ['a'], manual: manual(5) }),
        task('in time', 1, { after: ['a'], manual: manual(8) }),
      ]),
    );
    expect(relations).toMatchObject([{ from: 0, to: 2 }]);
  });

  it('leaves out inactive tasks and their links', () => {
    const { activities, relations } = precedence(
      projectOf([task('a', 3, { inactive: true }), task('b', 1, { after: ['a'] })]),
    );
    expect(activities.map(({ uid }) => uid)).toEqual(['b']);
    expect(relations).toEqual([]);
  });

  it('is kept whole by a manual summary that outlasts its tasks', () => {
    const summary = task('phase', 0, { manual: { start: january(4), finish: january(15, 17) } });
    const { problem } = modelOf(projectOf([summary, task('a', 2, { level: 2 })]));
    expect(problem.network.arcs).toContainEqual(expect.objectContaining({ kind: 'lag', duration: 10 * WORKDAY }));
  });
});

describe('approximations', () => {
  const first = task('a', 4, { options: [[2, 100]] });

  it.each([
    ['calendar', task('b', 3, { after: ['a'], calendar: 'every day' })],
    ['elapsed', task('b', elapsedDays(3), { after: ['a'] })],
    ['elapsed', task('b', 3, { after: [link('a', 'FS', elapsedDays(2))] })],
    ['levelling', task('b', 3, { after: ['a'], levellingDelay: DAY })],
    ['percent-lag', task('b', 3, { after: [link('a', 'SS', { percent: 50 })] })],
    ['split', task('b', 3, { options: [[1, 9]], splits: [{ after: 2 * WORKDAY, gap: WORKDAY }] })],
    ['overridden', task('b', 3, { after: ['a'], constraint: { type: 'SNLT', date: january(7) } })],
  ])('include %s where a plan can change its effect', (reason, second) => {
    expect(reasons(projectOf([first, second]))).toEqual([reason]);
  });

  it('exclude whatever no plan can move', () => {
    const project = projectOf([
      task('a', elapsedDays(9)),
      task('b', 3, { after: [link('a', 'FS', { percent: 50 })], calendar: 'three days', levellingDelay: DAY }),
      task('c', 5, { after: [link('b', 'FS', days(1))], options: [[3, 100]] }),
    ]);
    expect(reasons(project)).toEqual([]);
  });

  it('include a link from the start of a summary only if its first task can be overtaken', () => {
    const withSecond = (after: string) =>
      projectOf([
        first,
        task('phase', 0),
        task('one', 2, { level: 2, after: [link('a', 'SS', days(3))] }),
        task('two', 2, { level: 2, after: [after] }),
        task('next', 1, { after: [link('phase', 'SS')] }),
      ]);
    expect(reasons(withSecond('a'))).toEqual(['summary-start']);
    expect(reasons(withSecond('one'))).toEqual([]);
  });
});
