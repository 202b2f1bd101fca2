import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeProjectFile } from '../../core/formats/tautline/project-file.ts';
import { splitProject } from '../../core/project/version.ts';
import { within } from '../plans/support/answers.ts';
import { days, projectOf, task } from '../plans/support/projects.ts';
import { scratchFolder } from '../support/scratch.ts';
import { unmarkedMoney } from '../support/unmarked-money.ts';

const folder = scratchFolder();

function saved(name: string, tasks, target?): string {
  const { imported, additions } = splitProject(projectOf(tasks, { currency: { symbol: '€' } }));
  const path = join(folder, `${name}.tautline`);
  writeFileSync(path, writeProjectFile({ versions: [{ imported }], additions }, target));
  return path;
}

function tautline(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['cli/main.ts', ...args], { encoding: 'utf8' });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

const TASKS = [
  task('7', 20, { id: '1', name: 'Dig', options: [[10, 1000]] }),
  task('1', 4, { id: '2', name: 'Pour', after: ['7'] }),
  task('8', 1, { id: '3', name: 'Pour', after: ['1'] }),
];
const shed = saved('shed', TASKS, within(23));

it('reads elapsed time from the start, in a target and in a due date', () => {
  const plan = tautline('crash', shed, '--duration', '30ed', '--due', '28ed', '--penalty', '50', '--json').json();
  expect(plan).toMatchObject({ duration: 22, finish: '2027-02-02T17:00:00', cost: 300, indirectCost: 100 });
});

it('takes a negative duration as that much sooner', () => {
  expect(tautline('crash', shed, '--duration', '-10', '--json').json()).toMatchObject({ duration: 15, cost: 1000 });
});

it('says what the first day costs where the budget buys none', () => {
  expect(tautline('crash', shed, '--budget', '5').stdout).toContain('To finish 1 day sooner takes a budget of €100.');
});

it('finds a milestone without its accents, and says that overhead is counted up to it', () => {
  const file = saved('accents', [{ ...TASKS[0], name: 'Excavación' }, TASKS[1]]);
  const { stdout } = tautline('crash', file, '--milestone', 'excavacion', '--overhead', '500', '--cheapest');
  expect(stdout).toContain('counted up to “Excavación”, not to the project’s finish');
});

describe('--milestone', () => {
  const aim = (text: string) => tautline('curve', shed, '--milestone', text, '--json');

  it.each([
    ['3', '8'],
    ['id:1', '7'],
    ['dig', '7'],
  ])('takes %s for the task whose uid is %s', (text, uid) => {
    const { json, stderr } = aim(text);
    expect([json().milestone, stderr]).toEqual([uid, '']);
  });

  it('takes a uid before an ID, and says so', () => {
    const { json, stderr } = aim('1');
    expect(json().milestone).toBe('1');
    expect(stderr).toMatch(/UID, that of “Pour” \(ID 2\).*“Dig”, write id:1/);
  });

  it('lists the tasks that share a name', () => {
    expect(aim('Pour')).toMatchObject({ status: 1, stderr: expect.stringContaining('id:2 (Pour) and id:3 (Pour)') });
  });
});

describe('a report on a Tautline file', () => {
  const report = (file: string, ...args: string[]) =>
    tautline('report', file, '-o', join(folder, 'report.html'), '--force', '--json', ...args);

  it('is about its stored target, unless another is given', () => {
    expect([report(shed).json().duration, report(shed, '--duration', '24').json().duration]).toEqual([23, 24]);
  });

  it('says that a stored target is out of reach', () => {
    expect(report(saved('wishful', TASKS, within(2)))).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('cannot be met'),
    });
    expect(readFileSync(join(folder, 'report.html'), 'utf8')).toContain('No plan meets the chosen target');
  });
});

describe('an estimate', () => {
  const file = saved('rough', [task('a', 20), task('b', 0.5, { after: ['a'] })]);
  const run = (command: string, ...args: string[]) => tautline(command, file, '--rule', '25% at 400', ...args);

  it.each([
    ['crash', '--duration', '17', '--overhead', '500', '-o', join(folder, 'rough.xml'), '--dry-run'],
    ['crash', '--duration', '1'],
    ['curve'],
    ['steps'],
  ])('is marked in all the money of %s %s %s', (...args) => {
    const { stdout, stderr } = run(...args);
    expect(stdout + stderr).toContain('≈€');
    expect(unmarkedMoney(stdout + stderr)).toEqual([]);
  });

  it('is a field of the JSON', () => {
    expect(run('crash', '--duration', '17', '--json').json().estimate).toBe(true);
  });

  it('of an hour is a step of an hour', () => {
    const hourly = saved('hourly', [task('a', 0.5, { options: [[0.375, 50]] })]);
    expect(tautline('steps', hourly).stdout).toMatch(/^Step 1: 1 hour for €50,.*\(4 hours → 3 hours\)/s);
  });
});

it('names the prices to review that a plan uses', () => {
  const review = { duration: days(15), cost: 0, options: [] };
  const file = saved('grown', [task('a', 20, { name: 'Dig', options: [[10, 1000]], crash: { review } })]);
  expect(tautline('crash', file, '--duration', '19').stdout).toContain('has changed since it was priced: Dig.');
});

it('does not say that a cheaper way may exist where nothing is shortened', () => {
  const file = saved('fixed', [task('a', 5, { calendar: 'every day', options: [[3, 100]] }), task('b', 9)]);
  const { stdout } = tautline('curve', file);
  expect(stdout).toContain('Without crash data: b.');
  expect(stdout).not.toMatch(/cheaper|least cost/);
});
