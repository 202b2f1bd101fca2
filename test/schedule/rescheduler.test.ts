import { describe, expect, it } from 'vitest';
import { outlineOf } from '../../core/project/outline.ts';
import type { Project } from '../../core/project/project.ts';
import { applyDurations, withDuration } from '../../core/schedule/durations.ts';
import { Rescheduler } from '../../core/schedule/rescheduler.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { january, link, projectOf, task, WORKDAY } from '../plans/support/projects.ts';
import { FEATURES, randomProject } from '../plans/support/random-project.ts';
import { seeded } from '../support/random.ts';

const chain = (count: number, after: string) =>
  Array.from({ length: count }, (_, at) => task(`t${at}`, 1 + (at % 5), { after: [at > 0 ? `t${at - 1}` : after] }));

function expectAsScheduled(project: Project, rescheduler: Rescheduler, index: number, seconds: number, note?: string) {
  const changed = project.tasks[index];
  const { duration } = scheduleProject(applyDurations(project, new Map([[changed.uid, seconds]])));
  expect(rescheduler.durationWith(index, withDuration(project, changed, seconds)), note).toBe(duration);
}

describe('rescheduling one task', () => {
  it('gives the duration that scheduling the whole project gives', () => {
    for (let seed = 1; seed <= 50; seed++) {
      const random = seeded(seed);
      const project = randomProject(seed, { tasks: 50, features: FEATURES.filter(() => random.chance(0.4)) });
      const rescheduler = new Rescheduler(project);
      for (const index of project.tasks.keys()) {
        if (outlineOf(project.tasks).isSummary(index)) continue;
        expectAsScheduled(project, rescheduler, index, random.pick([0, 0, 30]) * WORKDAY, `seed ${seed}`);
      }
    }
  });

  it('follows a percentage lag from a task whose dates stay as they are', () => {
    const progress = { actualStart: january(4), actualFinish: january(5, 17), actualDuration: 2 * WORKDAY };
    const last = task('last', 1, { after: ['t19', link('done', 'FS', { percent: 5000 })] });
    const project = projectOf([task('done', 2, { progress }), ...chain(20, 'done'), last]);
    const rescheduler = new Rescheduler(project);
    for (const length of [2, 3]) expectAsScheduled(project, rescheduler, 0, length * WORKDAY);
  });

  it('carries a task’s finish to its summary, however much later that is closed', () => {
    const inside = [task('first', 1), task('long', 90), ...chain(20, 'first')].map((each) => ({ ...each, level: 2 }));
    const project = projectOf([task('phase', 0), ...inside, task('next', 5, { after: ['phase'] })]);
    const rescheduler = new Rescheduler(project);
    for (const length of [80, 70]) expectAsScheduled(project, rescheduler, 2, length * WORKDAY);
  });

  it('visits each task of a long chain a few times, not once for every other task', () => {
    const project = projectOf([task('first', 1), ...chain(1000, 'first')]);
    const rescheduler = new Rescheduler(project);
    for (const [index, each] of project.tasks.entries())
      rescheduler.durationWith(index, withDuration(project, each, 0));
    expect(rescheduler.visited).toBeLessThan(20 * project.tasks.length);
  });
});
