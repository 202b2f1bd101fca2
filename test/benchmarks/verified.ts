/** How much dearer verified plans are than the true optimum, found by scheduling every combination of whole days. */
import { type Gap, gapsOf } from '../plans/support/gaps.ts';
import { FEATURES, type Feature, randomProject } from '../plans/support/random-project.ts';

const PROJECTS = Number(process.argv[2] ?? 100);
const KINDS: [string, readonly Feature[]][] = [
  ['Three calendars', ['calendars']],
  ['Elapsed tasks and lags', ['elapsed time']],
  ['Percentage lags', ['percentage lags']],
  ['Levelling delays', ['levelling delays']],
  ['Splits', ['splits']],
  ['Start links out of summaries', ['summary starts']],
  ['All together, with dates and progress', FEATURES],
];

const percent = (share: number) => `${(share * 100).toFixed(2)}%`;

function row(name: string, gaps: Gap[]): string {
  const verified = gaps.flatMap(({ plan, least }) => (plan && !plan.exact ? [plan.cost / least - 1] : []));
  const mean = verified.reduce((sum, gap) => sum + gap, 0) / Math.max(1, verified.length);
  const cells = [
    name,
    gaps.length,
    gaps.filter(({ plan }) => !plan).length,
    gaps.filter(({ plan }) => plan?.exact).length,
    gaps.filter(({ plan, least }) => plan?.exact && Math.abs(plan.cost - least) > 1e-6).length,
    verified.length,
    verified.filter((gap) => gap < 1e-9).length,
    percent(mean),
    percent(Math.max(0, ...verified)),
  ];
  return `| ${cells.join(' | ')} |`;
}

console.log(`${PROJECTS} seeded projects of 8 tasks for each row, at every whole day that they can gain.\n`);
console.log(
  '| Projects with | Targets | Refused | Exact | of which wrong | Verified | of which optimal | Mean gap | Worst |',
);
console.log('|---|--:|--:|--:|--:|--:|--:|--:|--:|');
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
