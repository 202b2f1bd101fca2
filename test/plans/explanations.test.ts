import { expect, test } from 'vitest';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import { describe } from '../../core/language/notices/notices.ts';
import { markedExport } from '../../core/plans/marks.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import { stepsOf } from '../../core/plans/steps.ts';
import { planFor } from '../../core/plans/targets.ts';
import { decisionOf, decisionSentence } from '../../core/report/decision.ts';
import { reportPage } from '../../core/report/page.ts';
import { stepsSheet } from '../../core/report/sheets.ts';
import { finishWarnings, startNotes } from '../../core/schedule/counting.ts';
import { importReport } from '../../core/schedule/import-report.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { curveOf, within } from './support/answers.ts';
import { january, projectOf, task, WORKDAY } from './support/projects.ts';

const dig = (details = {}) => task('dig', 10, { options: [[6, 400]], ...details });
const said = (notices) => notices.map((notice) => describe(notice)).join(' ');
async function decide(project, target) {
  const optimisation = optimisationOf(project);
  return decisionOf(optimisation, await planFor(optimisation, target), ENGLISH);
}

test.each([
  ['shortest', 6, projectOf([dig()]), 'is at its shortest'],
  ['from', 8, projectOf([dig()], { statusDate: january(14) }), 'lies before 14 Jan 2027'],
  [
    'progress',
    7,
    projectOf([dig({ progress: { actualStart: january(4), actualDuration: 7 * WORKDAY } })]),
    'is already done',
  ],
  ['unit', 7, projectOf([dig({ options: [[6.5, 350]] })], { terms: { unit: 'day' } }), 'less than the unit'],
])('a step ends for the reason “%s” at %d days', async (reason, days, project, words) => {
  const { optimisation } = await decide(project, within(days));
  const last = stepsOf(optimisation, optimisation.frontier).at(-1);
  expect([last.duration / WORKDAY, last.ends]).toEqual([days, [{ reason, uids: ['dig'] }]]);
  expect(stepsSheet(optimisation, ENGLISH).rows.at(-1).at(-1)).toContain(words);
  expect(stepsSheet(optimisation, RUSSIAN).rows.at(-1).at(-1)).toContain('«dig»');
});

test('a milestone with an actual start is held by that, and is not done', async () => {
  const progress = { actualStart: january(14), actualDuration: 0 };
  const { limits, findings } = await curveOf(projectOf([dig(), task('open', 0, { after: ['dig'], progress })]));
  expect(said(limits)).toBe('Held by an actual start, which no link moves: open.');
  expect(said(findings)).toMatch(/^1 task has an actual start but no work done/);
});

test('two finishes on one day are given with their times', async () => {
  const decision = await decide(projectOf([dig({ options: [[9.5, 50]] })]), within(9.5));
  expect(decisionSentence(decision)).toContain('15 Jan 2027, 12:00 instead of 15 Jan 2027, 17:00');
  expect(await reportPage(decision)).not.toMatch(/<dd>15 Jan 2027<|Normal<\/t.><td[^>]*>15 Jan 2027</);
});

test('a finish that is not the file’s is named, the milestone’s before the project’s', async () => {
  const filed = (digEnds: number, pourEnds?: number, terms = {}) =>
    projectOf(
      [dig({ stored: { finish: digEnds } }), task('pour', 1, { after: ['dig'], stored: { finish: pourEnds } })],
      { terms },
    );
  const warned = (project) => said(finishWarnings(project, scheduleProject(project)));
  expect(warned(filed(january(15, 17), january(18, 17)))).toBe('');
  expect(warned(filed(january(15, 17)))).toBe('');
  expect(warned(filed(january(14, 17), january(18, 7), { milestone: 'dig' }))).toMatch(
    /^“dig” finishes on 14 Jan 2027 in the file, but on 15 Jan 2027 as/,
  );
  expect(await reportPage(await decide(filed(january(15, 17), january(18, 7)), within(10)))).toContain(
    'The project finishes on 18 Jan 2027, 07:00 in the file, but on 18 Jan 2027, 17:00',
  );
});

test('work that began before the project’s start is said not to count', () => {
  const noted = (project) => said(startNotes(project, scheduleProject(project)));
  const begun = dig({ progress: { actualStart: january(4), actualDuration: WORKDAY } });
  expect(noted(projectOf([begun]))).toBe('');
  expect(noted(projectOf([begun], { start: january(7) }))).toContain(
    'start, 7 Jan 2027. The first task starts 3 days earlier, on 4 Jan 2027',
  );
});

test('a report says how far a total under a milestone is counted, and tells scenarios of one name apart', async () => {
  const scenarios = ['a', 'b'].map((id) => ({ id, name: 'Fast', target: within(8), terms: {}, locked: [] }));
  const pageUnder = async (terms) =>
    reportPage(await decide(projectOf([dig(), task('long', 20)], { terms, scenarios }), { kind: 'cheapest' }));
  const page = await pageUnder({ overhead: 500, milestone: 'dig' });
  expect(page).toContain('counted up to “dig”, not to the project’s finish');
  expect(page.match(/Scenario ., “Fast”/g)).toEqual(['Scenario A, “Fast”', 'Scenario B, “Fast”']);
  expect(await pageUnder({ overhead: 500 })).not.toContain('counted up to');
});

test.each([
  [{}, /^$/],
  [{ estimate: true }, /^The extra cost of 1 task, ≈200, is estimated by a rule/],
  [{ review: true }, /^Prices that are waiting for review .*: dig\.$/],
])('an export says what its costs rest on: %o', async (crash, words) => {
  const project = projectOf([dig({ crash })]);
  const { changes } = await planFor(optimisationOf(project), within(8));
  expect(said(markedExport({ findings: [] }, project, changes).findings)).toMatch(words);
});

test('the import report opens with the largest difference that is not caused by another', () => {
  const project = projectOf([
    task('hours', 1, { stored: { finish: january(4, 15) } }),
    task('follows', 1, { after: ['hours'], stored: { start: january(90) } }),
    task('weeks', 1, { stored: { finish: january(25, 17) } }),
  ]);
  expect(importReport(project, scheduleProject(project)).differences.map(({ uid }) => uid)).toEqual([
    'weeks',
    'hours',
    'follows',
  ]);
});
