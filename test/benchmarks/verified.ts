/** Our plans beside the true optimum, found by scheduling every combination of whole days. */
import { type Gap, gapsOf } from '../plans/support/gaps.ts';
import { FEATURES, type Feature, FINE_FEATURES, randomProject } from '../plans/support/random-project.ts';

const PROJECTS = Number(process.argv[2] ?? 100);
const KINDS: [string, readonly Feature[]][] = [
  ['Three calendars', ['calendars']],
  ['Elapsed tasks and lags', ['elapsed time']],
  ['Percentage lags', ['percentage lags']],
  ['Levelling delays', ['levelling delays']],
  ['Splits', ['splits']],
  ['Start links out of summaries', ['summary starts']],
  ['All together, with dates and progress', FEATURES],
  ['Other hours, holidays, resource calendars and odd durations', FINE_FEATURES],
];

function row(name: string, gaps: Gap[]): string {
  const optimal = gaps.filter(({ plan, least }) => plan && Math.abs(plan.cost - least) < 1e-6);
  const proven = gaps.filter(({ plan }) => plan?.exact);
  if (proven.some((gap) => !optimal.includes(gap))) throw new Error(`${name}: a plan is called exact, and is not.`);
  return `| ${[name, gaps.length, optimal.length, proven.length].join(' | ')} |`;
}

console.log(`${PROJECTS} seeded projects of 8 tasks for each row, at every whole day that they can gain.\n`);
console.log('| Projects with | Targets | Optimal | Proven |');
console.log('|---|--:|--:|--:|');
const all: Gap[] = [];
for (const [name, features] of KINDS) {
  const gaps: Gap[] = [];
  for (let seed = 1; seed <= PROJECTS; seed++) {
    gaps.push(...(await gapsOf(randomProject(seed, { tasks: 8, range: 3, features }))));
  }
  console.log(row(name, gaps));
  all.push(...gaps);
}
console.log(row('**All**', all));
