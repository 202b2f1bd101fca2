/**
 * The cut through time, in processor seconds. Each figure comes from a process of its own, and leaves out reading the file.
 * Argument: one part, of `answers`, `real`, `three` and `many`.
 */
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { DAY, parseMoment, startOfDay } from '../../core/calendar/time.ts';
import { everythingCrashed } from '../../core/crashing/candidate.ts';
import { readProject, withCrashData } from '../../core/index.ts';
import { timeCostCurve } from '../../core/plans/curve.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import { planFor } from '../../core/plans/targets.ts';
import type { Project } from '../../core/project/project.ts';
import { applyRule } from '../../core/project/rule.ts';
import type { Target } from '../../core/project/terms.ts';
import { onThreeCalendars } from '../plans/support/three-calendars.ts';
import { casePath, hasCases, readCase } from '../support/shared.ts';
import { printHeader, printRow } from './solver/measure.ts';

const HIGHS_SECONDS = 100;
const SHARES = [0.1, 0.25, 0.5, 0.75, 0.9, 1];
const MANY = ['forty-calendars-500', 'resource-calendars-500', 'forty-calendars-5000', 'resource-calendars-5000'];

const byRule = (project: Project) => applyRule(project, { share: 0.25, price: { perDay: 500 } });
const percent = (share: number) => `${(100 * share).toFixed(2)}%`;
const seconds = (figure: { seconds: number }) => figure.seconds.toFixed(1);

async function projectOf(name: string): Promise<Project> {
  if (Number(name) > 0) return onThreeCalendars(Number(name));
  if (MANY.includes(name)) return byRule(await readProject(gunzipSync(readCase(`calendars/${name}.xml.gz`))));
  const prices = readCase(`calendars/${name.replace('.xml', '.prices.csv')}`);
  return withCrashData(await readProject(readCase(`calendars/${name}`)), prices);
}

/** A date, or the end of the day on which a share of all the time that can be gained is. */
function dateOf(project: Project, question: string): number {
  if (question.includes('-')) return parseMoment(question) + DAY;
  const model = optimisationOf(project);
  const [normal, soonest] = [model.schedule.finish, everythingCrashed(model).finish];
  return startOfDay(normal - Number(question) * (normal - soonest)) + DAY;
}

async function measureHere(name: string, question: string, solver?: string) {
  const project = { ...(await projectOf(name)), terms: { timeLimit: 60 } };
  const target: Target | undefined =
    question === 'curve' ? undefined : { kind: 'finish', date: dateOf(project, question) };
  const peer = solver && (await import('../plans/support/time-indexed.ts'));
  const before = process.cpuUsage();
  const { cost, bound, status, assurance, points } = peer
    ? { cost: peer.timeIndexedCost(project, target.date - DAY, HIGHS_SECONDS) }
    : await (target ? planFor(optimisationOf(project), target) : timeCostCurve(optimisationOf(project)));
  const { user, system } = process.cpuUsage(before);
  const gaps = points?.flatMap((point) => (point.bound > 0 ? point.cost / point.bound - 1 : []));
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  const meanGap = gaps && gaps.reduce((sum, gap) => sum + gap, 0) / gaps.length;
  return { cost, bound, status, assurance, meanGap, megabytes, seconds: (user + system) / 1e6 };
}

function measure(...args: string[]) {
  const { stdout, status } = spawnSync(process.execPath, [import.meta.filename, 'measure', ...args], {
    encoding: 'utf8',
  });
  if (status !== 0 && !args.includes('highs')) throw new Error(`${args.join(' ')} failed.`);
  return status === 0 ? JSON.parse(stdout) : {};
}

function answers(): void {
  printHeader(['File', 'Finish by', 'Known least cost', 'Tautline', 'Status', 'Seconds']);
  for (const row of new TextDecoder().decode(readCase('calendars/answers.tsv')).trim().split('\n').slice(1)) {
    const [name, date, least] = row.split('\t');
    const plan = measure(name, date);
    printRow([name, date, Number(least), plan.cost, plan.status, seconds(plan)]);
  }
}

async function real(): Promise<void> {
  for (const autoSchedule of [false, true]) await realFiles(autoSchedule);
}

async function realFiles(autoSchedule: boolean): Promise<void> {
  const names = readdirSync(casePath('mspdi/real'), { recursive: true, encoding: 'utf8' });
  const curves = [];
  for (const name of names.filter((one) => one.endsWith('.xml'))) {
    const started = performance.now();
    const project = await readProject(readCase(`mspdi/real/${name}`));
    const curve = await timeCostCurve(optimisationOf(byRule({ ...project, terms: { autoSchedule } })));
    if (curve.points.length > 1) curves.push({ name, ...curve, seconds: (performance.now() - started) / 1000 });
  }
  console.log(autoSchedule ? 'With manual tasks released:' : 'As they are:');
  const open = curves.filter(({ status }) => status !== 'optimal');
  const slowest = Math.max(...curves.map((curve) => curve.seconds)).toFixed(1);
  console.log(
    `${curves.length - open.length} of ${curves.length} real files have an exact curve. Slowest: ${slowest} s.`,
  );
  for (const { name, assurance } of open) console.log(name, assurance.cheaperBy);
}

function three(): void {
  printHeader(['Tasks', 'One plan', 'Whole curve', 'Peak MB', 'HiGHS, one plan', 'HiGHS ÷ one plan']);
  for (const tasks of ['200', '500', '1000', '3000', '5000']) {
    const [plan, curve, peer] = [measure(tasks, '0.5'), measure(tasks, 'curve'), measure(tasks, '0.5', 'highs')];
    if (plan.status !== 'optimal' || curve.status !== 'optimal') throw new Error(`${tasks} tasks are not proven.`);
    if (Math.abs(peer.cost - plan.cost) > 0.01) throw new Error(`HiGHS gives ${peer.cost}, not ${plan.cost}.`);
    const beside =
      peer.cost === undefined ? ['unfinished', ''] : [seconds(peer), (peer.seconds / plan.seconds).toFixed(0)];
    printRow([
      Number(tasks),
      plan.seconds.toFixed(2),
      seconds(curve),
      Math.max(plan.megabytes, curve.megabytes),
      ...beside,
    ]);
  }
}

function many(): void {
  printHeader(['File', 'Plans proven', 'Worst gap', 'Slowest', 'Curve', 'Its mean gap', 'Its widest', 'Peak MB']);
  for (const name of MANY) {
    const [plans, curve] = [SHARES.map((share) => measure(name, String(share))), measure(name, 'curve')];
    printRow([
      name,
      `${plans.filter(({ status }) => status === 'optimal').length} of ${plans.length}`,
      percent(Math.max(...plans.map(({ cost, bound }) => cost / bound - 1))),
      Math.max(...plans.map((plan) => plan.seconds)).toFixed(1),
      seconds(curve),
      percent(curve.meanGap),
      percent(curve.assurance.cheaperBy ? (curve.assurance.cheaperBy.share ?? Infinity) : 0),
      Math.max(...[...plans, curve].map(({ megabytes }) => megabytes)),
    ]);
  }
}

const [part, ...rest] = process.argv.slice(2);
if (part === 'measure') console.log(JSON.stringify(await measureHere(...rest)));
for (const [name, run] of Object.entries({ answers, real, three, many })) {
  if (part && part !== name) continue;
  if (hasCases || name === 'three') await run();
  else console.log(`../shared/cases is absent, so "${name}" is skipped.`);
  console.log();
}
