import { describe, expect, it } from 'vitest';
import type { Project } from '../../core/project/project.ts';
import type { Task } from '../../core/project/task.ts';
import { ROUND_THE_CLOCK, workingTimeOf } from '../../core/project/working-time.ts';
import { rulesOf } from '../../core/schedule/rules/compile.ts';
import { plannedDates, scheduleProject } from '../../core/schedule/schedule.ts';
import { days, elapsedDays, january, link, projectOf, task, WORKDAY } from '../plans/support/projects.ts';
import { FEATURES, randomProject } from '../plans/support/random-project.ts';
import { seeded } from '../support/random.ts';

describe('the rules of a project', () => {
  it('hand a task the earliest dates of its summaries, each with the task that states it', () => {
    const { tasks } = rulesOf(
      projectOf([
        task('phase', 0, { constraint: { type: 'SNET', date: january(6) } }),
        task('a', 2, { level: 2, constraint: { type: 'FNET', date: january(12) }, deadline: january(20) }),
      ]),
    );
    expect(tasks[1].earliest).toEqual([
      { end: 'start', source: 'project-start' },
      { end: 'start', date: january(6), source: 'constraint', task: 0 },
      { end: 'finish', date: january(12), source: 'constraint', task: 1 },
    ]);
    expect(tasks[1].latest).toEqual([{ end: 'finish', date: january(20), source: 'deadline', task: 1, hard: false }]);
  });

  it('pin a task to a hard constraint only where the project honours constraints', () => {
    const project = projectOf([task('a', 2, { constraint: { type: 'FNLT', date: january(8) } })]);
    expect(rulesOf(project).tasks[0].pin).toMatchObject({ end: 'finish', date: january(8), yields: true });
    expect(rulesOf({ ...project, honourConstraints: false }).tasks[0].pin).toBeUndefined();
  });

  it('give each lag its calendar, and each link rule the link that states it', () => {
    const links = [link('a', 'SF', days(2)), link('a', 'FS', elapsedDays(1))];
    const project = projectOf([task('a', 2), task('b', 2, { after: links, calendar: 'three days' })]);
    const [working, elapsed] = rulesOf(project).into[1];
    expect(working).toMatchObject({ from: 0, fromEnd: 'start', toEnd: 'finish', source: links[0] });
    expect(working.lag?.time).toBe(workingTimeOf(project, 'three days'));
    expect(elapsed.lag?.time).toBe(ROUND_THE_CLOCK);
  });

  it('are the same after any run of changes as when they are compiled from nothing', () => {
    for (let seed = 1; seed <= 60; seed++) {
      const random = seeded(seed);
      let project: Project = randomProject(seed, { tasks: 10, features: FEATURES });
      for (let round = 0; round < 12; round++) {
        const date = january(random.between(5, 25));
        const change = random.pick<Partial<Task>>([
          { duration: days(random.between(1, 9)) },
          { constraint: { type: 'SNET', date } },
          { manual: { start: date, finish: date + WORKDAY } },
          { calendar: 'three days' },
          { inactive: true },
        ]);
        const changed = random.pick(project.tasks);
        const tasks = project.tasks.map((each) => (each === changed ? { ...each, ...change } : each));
        project = { ...project, tasks, startIsFloor: random.chance(0.2) !== project.startIsFloor };
        expect(plannedDates(project), `seed ${seed}`).toEqual(plannedDates(structuredClone(project)));
      }
    }
  });

  it('are read again when a caller changes a task in place and schedules it', () => {
    const project = projectOf([task('a', 2)]);
    scheduleProject(project);
    project.tasks[0].duration = days(5);
    expect(scheduleProject(project).duration).toBe(5 * WORKDAY);
  });
});
