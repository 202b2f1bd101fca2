import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseStringPromise } from 'xml2js';
import { findBrowser, printPdf } from '../../cli/output/pdf.ts';
import { curveSvg } from '../../core/charts/curve-svg.ts';
import { ganttSvg } from '../../core/charts/gantt-svg.ts';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import { planFor } from '../../core/plans/targets.ts';
import { applyRule } from '../../core/project/rule.ts';
import { decisionOf } from '../../core/report/decision.ts';
import { writeReport } from '../../core/report/write-report.ts';
import { read, WORKDAY } from '../formats/support/tables.ts';

const CAFE = readFileSync(new URL('../../samples/cafe-refit.csv', import.meta.url), 'utf8');
const HOSTILE = 'id,name,duration,predecessors,options\n1,<script>alert(1)</script>,5,,3:100 (<i>)\n2,=1+1,5,1,3:300\n';

const within = (days: number) => ({ kind: 'duration', duration: days * WORKDAY });
async function decide(project, target, locale = ENGLISH) {
  const optimisation = optimisationOf(project);
  return decisionOf(optimisation, target && (await planFor(optimisation, target)), locale);
}
const written = async (decision, format, table?) =>
  new TextDecoder().decode(await writeReport(decision, format, table));
const wordsOf = (page: string) => page.replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ');
const linesOf = (csv: string) => csv.trim().split(/\r?\n/);

test('the page states the decision, its actions, what it is compared with and what it assumes', async () => {
  const project = { ...(await read(CAFE)), terms: { overhead: 1000 } };
  const words = wordsOf(await written(await decide(project, { kind: 'cheapest' }), 'html'));
  expect(words).toContain('for an extra 2,100, and the project finishes on 1 Feb 2027 instead of 8 Feb 2027');
  expect(words).toContain('Saved in total 2,900');
  expect(words).toContain('Exact It is proven that no plan costs less in total.');
  expect(words).toContain(
    '2 Strip out the old fittings 6d 3d 6 Jan 2027 8 Jan 2027 900 6 Install the counter and seating 7d 4d 22 Jan 2027 27 Jan 2027 1,200 In all',
  );
  expect(words).toContain('Shortest, at least cost 26 Jan 2027 17 days 8,100 17,000 72,300');
  expect(words).toContain('Overhead is 1,000 a day');
});

test('under a milestone, the earliest finish is said to be the milestone’s', async () => {
  const table = await read('id,name,duration,predecessors,options\n1,Dig,5,,3:100\n2,Dug,0,1,\n3,Build,20,2,\n');
  const project = { ...table, terms: { milestone: table.tasks[1].uid } };
  const page = async (locale) => wordsOf(await written(await decide(project, within(4), locale), 'html'));
  expect(await page(ENGLISH)).toContain('The earliest possible finish of “Dug” is');
  expect(await page(RUSSIAN)).toContain('Самое раннее возможное окончание задачи «Dug» —');
});

test('estimates are marked, a normal plan says so, and Russian is whole', async () => {
  const table = await read('id,name,duration\n1,Котлован,8\n');
  const project = applyRule({ ...table, name: 'Дом' }, { share: 0.25, price: { perDay: 500 } });
  expect(wordsOf(await written(await decide(project, within(6)), 'html'))).toMatch(
    /for an extra ≈1,000.*estimates made by a rule.*In all ≈1,000/,
  );
  const russian = wordsOf((await written(await decide(project, undefined, RUSSIAN), 'html')).split('<body>')[1]);
  expect(russian).toContain('Ничего не сокращается: проект завершится 13 янв. 2027');
  expect(russian.match(/[a-z]{3,}/gi)).toBeNull();
});

test('named scenarios stand among the alternatives, each with its own locks', async () => {
  const scenario = (name: string, days: number, locked: string[]) => ({
    name,
    target: within(days),
    terms: {},
    locked,
  });
  const scenarios = [scenario('Free', 24, []), scenario('Plasterers busy', 24, ['4']), scenario('Wishful', 5, [])];
  const words = wordsOf(await written(await decide({ ...(await read(CAFE)), scenarios }, undefined), 'html'));
  expect(words).toMatch(
    /“Free” 4 Feb 2027 24 days 200 .*“Plasterers busy” Chosen with other locks. 4 Feb 2027 24 days 600 .*“Wishful” out of reach/,
  );
});

test('a missed target is stated, and the normal plan is not said to meet it', async () => {
  const decision = { ...(await decide(await read(CAFE), undefined)), isTargetMissed: true };
  const words = wordsOf(await written(decision, 'html'));
  expect(words).toContain('No plan meets the chosen target');
  expect(words).not.toContain('It meets its date');
});

test('a due date that ends at midnight is printed as the day that it ends', async () => {
  const terms = { due: { date: Date.UTC(2027, 1, 4) / 1000 }, penalty: 100 };
  expect(wordsOf(await written(await decide({ ...(await read(CAFE)), terms }, undefined), 'html'))).toContain(
    'Due: 3 Feb 2027',
  );
});

test('releasing manual tasks is stated with the old finish, and with the people whom it overloads', async () => {
  const table = await read('id,name,duration,manual start,manual finish\n1,Dig,5,,\n2,Fence,5,2027-01-11,2027-01-15\n');
  const assignments = [{ uid: 'a', resource: 'r', units: 1, work: 5 * WORKDAY }];
  const project = {
    ...table,
    resources: [{ uid: 'r', name: 'Labourer', kind: 'work', maxUnits: 1 }],
    tasks: table.tasks.map((task) => ({ ...task, assignments })),
    terms: { autoSchedule: true },
  };
  const words = wordsOf(await written(await decide(project, undefined), 'html'));
  expect(words).toContain('The finish was 15 Jan 2027 and is now 8 Jan 2027');
  expect(words).toContain('Labourer becomes over-allocated from 4 Jan 2027: 200% against 100%');
});

test('the tables hold the plan, the steps and the curve as numbers', async () => {
  const decision = await decide(await read(CAFE), within(22));
  expect(linesOf(await written(decision, 'csv', 'plan'))[1]).toMatch(/^2,2,Strip out the old fittings,6,4,600,/);
  expect(linesOf(await written(decision, 'csv', 'steps'))[2]).toMatch(
    /^2,2,600,22,2027-02-02.*,1400,.*Plaster and tile,“Plaster and tile” is back at its normal duration\.$/,
  );
  const curve = linesOf(await written(decision, 'csv', 'curve')).map((line) => line.split(',')[2]);
  expect(curve.slice(1).map(Number)).toEqual([0, 200, 1400, 2100, 3450, 4900, 6400, 8100]);
});

test('names stay text in the page, the pictures and the tables', async () => {
  const project = { ...(await read(HOSTILE)), name: '</title><script>' };
  const decision = await decide(project, within(6));
  const page = await written(decision, 'html');
  expect(page).not.toMatch(/<script|<i>/);
  expect(page).toMatch(/(&lt;|&#60;)script(&gt;|&#62;)alert\(1\)/);
  expect(await written(decision, 'csv', 'plan')).not.toMatch(/[,"]=1\+1/);

  const gantt = ganttSvg({ ...decision, ...decision.plan }, decision.optimisation.schedule, [0, 1], ENGLISH);
  expect(JSON.stringify(await parseStringPromise(gantt))).toContain('<script>alert(1)</script>');
  expect(JSON.stringify(await parseStringPromise(curveSvg(decision.curve, project, ENGLISH)))).toContain(project.name);
});

const canReadPdf = findBrowser() && !spawnSync('pdftotext', ['-v']).error;
if (!canReadPdf) console.warn('No browser or no pdftotext: the test of the PDF is skipped.');

test.runIf(canReadPdf)('the PDF has the decision on its first page', { timeout: 120_000 }, async () => {
  const input = await printPdf(await writeReport(await decide(await read(CAFE), within(22)), 'pdf'));
  const firstPage = execFileSync('pdftotext', ['-l', '1', '-', '-'], { input, encoding: 'utf8' });
  expect(firstPage).toContain('Shorten 2 tasks for an extra 1,400');
});
