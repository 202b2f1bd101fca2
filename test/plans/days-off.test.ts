import { describe, expect, it } from 'vitest';
import { DAY, HOUR, startOfDay } from '../../core/calendar/time.ts';
import { candidateAt, changesAt } from '../../core/crashing/candidate.ts';
import { lastLevel, levelReaching } from '../../core/crashing/model/lever.ts';
import { modelOf } from '../../core/crashing/model/model.ts';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import { describe as inWords } from '../../core/language/notices/notices.ts';
import { timeCostCurve } from '../../core/plans/curve.ts';
import { calendarCauses } from '../../core/plans/days-off/explain.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import { stepsOf } from '../../core/plans/steps.ts';
import { planFor } from '../../core/plans/targets.ts';
import { ROUND_THE_CLOCK, workingTimeOf } from '../../core/project/working-time.ts';
import { decisionOf } from '../../core/report/decision.ts';
import { reportPage } from '../../core/report/page.ts';
import { curveSheet, stepsSheet } from '../../core/report/sheets.ts';
import { applyPlan } from '../../core/schedule/apply-plan.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { seeded } from '../support/random.ts';
import { elapsedDays, january, link, projectOf, task, WORKDAY } from './support/projects.ts';
import { FEATURES, randomProject } from './support/random-project.ts';

/** What is said of a step that takes the first task from one duration to another. */
function wordsFor(project, from: number, to: number, locale = ENGLISH) {
  const model = modelOf(project);
  const at = (days: number) => candidateAt(model, Int32Array.of(levelReaching(model.levers[0], days * WORKDAY)));
  return calendarCauses(model, { before: at(from), after: at(to) }).map((cause) => inWords(cause, locale));
}

const pour = task('Pour slab', 10, { options: [[2, 800]] });
const last = (after: string) => task('Build', 5, { after: [after] });
const curing = projectOf([pour, task('Cure', elapsedDays(2), { after: ['Pour slab'] }), last('Cure')]);

describe('a step on real calendars', () => {
  it('gains more than it buys where curing moves onto a weekend', () => {
    expect(wordsFor(curing, 6, 5)).toEqual([
      'On one path that drives the finish, buying 1 day gains 3 days.',
      '“Pour slab” now ends on Fri 8 Jan 2027, so “Cure” now runs over the weekend, Sat 9 Jan – Sun 10 Jan 2027. The task goes on when the project is not working, so this gains 2 days.',
    ]);
    expect(wordsFor(curing, 6, 5, RUSSIAN)[1]).toBe(
      'Окончание задачи «Pour slab» теперь — пт 8 янв. 2027, поэтому задача «Cure» теперь захватывает выходные: сб 9 янв. – вс 10 янв. 2027. Задача идёт и тогда, когда проект не работает, так что это даёт 2 дня.',
    );
  });

  it('gains less where curing moves off one', () => {
    expect(wordsFor(curing, 10, 7)).toEqual([
      'On one path that drives the finish, buying 3 days gains only 1 day.',
      '“Pour slab” now ends on Tue 12 Jan 2027, so “Cure” no longer runs over the weekend, Sat 16 Jan – Sun 17 Jan 2027. The task goes on when the project is not working, so this loses 2 days.',
    ]);
  });

  it('leaves its free days flat in the curve’s table, where a slope would promise too little', async () => {
    const rows = curveSheet(await timeCostCurve(optimisationOf(curing)), curing, ENGLISH).rows.slice(1);
    expect(rows.map(([days, , cost]) => `${days}: ${cost}`)).toEqual([
      '15: 0',
      '14: 300',
      '12: 500',
      '10: 500',
      '9: 800',
    ]);
  });

  it('is explained in the report on a plan that takes it', async () => {
    const optimisation = optimisationOf(curing);
    const plan = await planFor(optimisation, { kind: 'duration', duration: 13 * WORKDAY });
    const page = await reportPage(await decisionOf(optimisation, plan, ENGLISH));
    expect(page).toContain(
      'Step 1, to 21 Jan 2027. On one path that drives the finish, buying 3 days gains only 1 day.',
    );
    expect(page).not.toContain('buying 1 day gains 3 days');
  });

  it('has nothing to explain where a day gains a day', () => {
    expect(wordsFor(curing, 7, 6)).toEqual([]);
  });

  it('never calls a step free, nor says that its tasks change as the finish does', async () => {
    const told = { causes: [], words: '' };
    for (let seed = 0; seed < 20; seed++) {
      const optimisation = optimisationOf(randomProject(seed, { tasks: 8, features: ['calendars', 'elapsed time'] }));
      await timeCostCurve(optimisation);
      told.causes.push(...stepsOf(optimisation, optimisation.frontier).flatMap(({ causes }) => causes));
      told.words += stepsSheet(optimisation, ENGLISH).rows.join();
    }
    expect(told.causes.map(({ code }) => code)).toEqual(expect.arrayContaining(['step-even', 'step-free']));
    expect(told.words).toContain('On one path that drives the finish');
    expect(told.words).not.toMatch(/free|as much as the finish/i);
  });

  it('names a holiday of the project', () => {
    const [office, ...others] = curing.calendars;
    const exceptions = [{ name: 'Founders’ Day', first: january(6, 0), last: january(6, 0), shifts: [] }];
    const tasks = [pour, task('Dry', elapsedDays(1), { after: ['Pour slab'] }), last('Dry')];
    expect(wordsFor(projectOf(tasks, { calendars: [{ ...office, exceptions }, ...others] }), 3, 2)[1]).toContain(
      '“Dry” now runs over a holiday, Wed 6 Jan 2027 (Founders’ Day). The task goes on when the project is not working, so this gains 1 day.',
    );
  });

  it('names the holiday and the calendar of a resource', () => {
    const exceptions = [{ name: 'Inspection', first: january(12, 0), last: january(13, 0), shifts: [] }];
    const crane = { uid: 'c', name: 'Crane', base: '1', week: Array(7).fill(null), exceptions, workWeeks: [] };
    const assignments = [{ uid: '1', resource: 'r', units: 1, work: 2 * WORKDAY }];
    const project = projectOf([pour, task('Lift', 2, { after: ['Pour slab'], assignments }), last('Lift')], {
      calendars: [...curing.calendars, crane],
      resources: [{ uid: 'r', name: 'Crane', kind: 'work', calendar: 'c' }],
    });
    expect(wordsFor(project, 8, 5)).toEqual([
      expect.stringContaining('buying 3 days gains only 1 day'),
      expect.stringContaining(
        '“Lift” now waits through a holiday in the calendar “Crane”, Tue 12 Jan – Wed 13 Jan 2027 (Inspection). The project is working then, so this loses 2 days.',
      ),
    ]);
  });

  it.each([
    ['the lag before “Build” now runs over the weekend', { after: [link('Pour slab', 'FS', elapsedDays(2))] }, 6, 5],
    [
      'the levelling delay of “Build” now runs over the weekend',
      { after: ['Pour slab'], levellingDelay: 2 * DAY },
      5,
      4,
    ],
    ['The lag counts days even when the project', { after: [link('Pour slab', 'FS', elapsedDays(2))] }, 6, 5],
    ['A delay counts calendar days', { after: ['Pour slab'], levellingDelay: 2 * DAY }, 5, 4],
    ['The lag before “Build” is a percentage', { after: [link('Pour slab', 'FS', { percent: 100 })] }, 6, 5],
  ])('says that %s', (words, details, from, to) => {
    expect(wordsFor(projectOf([pour, task('Build', 5, details)]), from, to)[1]).toContain(words);
  });

  it('does not blame a weekend for what another path holds back', () => {
    expect(wordsFor(projectOf([...curing.tasks, task('Roof', 11)]), 7, 6)).toEqual([]);
    expect(wordsFor(projectOf([...curing.tasks, task('Roof', 13)]), 7, 5)).toEqual([]);
  });
});

/** Steps between random plans, which need not be the cheapest for the words to be true. */
function* randomSteps(projects) {
  for (const [seed, project] of projects.entries()) {
    const [model, random] = [modelOf(project), seeded(seed)];
    for (let round = 0; round < 6; round++) {
      const first = Int32Array.from(model.levers, (lever) => random.between(0, lastLevel(lever)));
      const second = first.map((level, at) =>
        random.chance(0.5) ? level : random.between(0, lastLevel(model.levers[at])),
      );
      const [after, before] = [first, second]
        .map((one) => candidateAt(model, one))
        .sort((a, b) => a.duration - b.duration);
      if (after.duration === before.duration) continue;
      const planned = [before, after].map(({ levels }) => applyPlan(project, { changes: changesAt(model, levels) }));
      const gained = (before.duration - after.duration) / WORKDAY;
      yield { project, planned, gained, causes: calendarCauses(model, { before, after }) };
    }
  }
}

describe('on random projects', () => {
  it('a chain is explained whenever its days bought and gained differ, and the sums agree', () => {
    const chains = Array.from({ length: 60 }, (_, seed) => {
      const project = randomProject(seed, { tasks: 5, features: ['calendars', 'elapsed time', 'levelling delays'] });
      const tasks = project.tasks.map((one, at) => ({ ...one, links: at > 0 ? [link(String(at))] : [] }));
      return { ...project, tasks };
    });
    let explained = 0;
    for (const { planned, gained, causes } of randomSteps(chains)) {
      const [was, now] = planned.map(({ tasks }) =>
        tasks.reduce((sum, { duration }) => sum + duration.seconds / (duration.elapsed ? DAY : WORKDAY), 0),
      );
      const [head, ...reasons] = causes;
      expect(head?.code).toBe(gained === was - now ? undefined : gained > was - now ? 'step-free' : 'step-dear');
      if (!head) continue;
      explained++;
      expect(head.params).toMatchObject({ bought: { days: Math.abs(was - now) }, gained: { days: gained } });
      expect(head.params.buys).toBe(['back', 'no', 'yes'][Math.sign(was - now) + 1]);
      const named = reasons.reduce((sum, { params }) => sum + (params?.amount.days ?? 0), 0);
      expect(named === Math.abs(gained - was + now)).toBe(reasons.at(-1).code !== 'step-rest');
    }
    expect(explained).toBeGreaterThan(100);
  });

  it('every day that is named is a day off, and lies where it is said to', () => {
    const projects = Array.from({ length: 250 }, (_, seed) => randomProject(seed, { tasks: 8, features: FEATURES }));
    let checked = 0;
    for (const { project, planned, causes } of randomSteps(projects)) {
      const [before, after] = planned.map((one) => scheduleProject(one).tasks);
      const rowOf = (uid: string) => project.tasks.findIndex((one) => one.uid === uid);
      for (const cause of causes) expect(inWords(cause) + inWords(cause, RUSSIAN)).not.toMatch(/undefined|NaN|-\d/);
      for (const { uid, params } of causes.filter(({ code }) => code === 'step-days-off')) {
        const row = rowOf(uid);
        const { duration, calendar } = project.tasks[row];
        const own = duration.elapsed ? ROUND_THE_CLOCK : workingTimeOf(project, calendar);
        const resting = params.offFor === 'project' ? workingTimeOf(project) : own;
        const [holds, lacks] = params.when === 'now' ? [after[row], before[row]] : [before[row], after[row]];
        for (const { first, last } of params.days.runs) {
          for (let noon = first + 12 * HOUR; noon < last + DAY; noon += DAY) {
            expect(resting.shiftsOn(noon)).toEqual([]);
            if (params.kind !== 'task') continue;
            expect(noon).toBeLessThanOrEqual(holds.finish);
            if (params.offFor === 'project') expect(noon).toBeGreaterThanOrEqual(holds.start);
            expect(lacks.start < noon && noon < lacks.finish).toBe(false);
            checked++;
          }
        }
        if (params.moved === 'yes') {
          expect(params.ends.runs[0].first).toBe(startOfDay(after[rowOf(params.predecessor)].finish));
        }
      }
    }
    expect(checked).toBeGreaterThan(200);
  });
});
