import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { loadInput, withInput } from '../../cli/arguments/input.ts';
import { targetOf, withTarget } from '../../cli/arguments/target.ts';
import { printTable } from '../../cli/output/print.ts';
import { parseMoment } from '../../core/calendar/time.ts';
import { CLEAN, WORKDAY } from '../formats/support/tables.ts';
import { scratchFolder } from '../support/scratch.ts';

function saved(text) {
  const path = join(scratchFolder(), 'table.csv');
  writeFileSync(path, text);
  return path;
}

async function load(...flags) {
  const command = withInput(withTarget(new Command().exitOverride().configureOutput({ writeErr() {} })));
  command.parse([saved(CLEAN), ...flags], { from: 'user' });
  const { project } = await loadInput(command.args[0], command.opts());
  return { project, target: () => targetOf(command.opts(), project) };
}

afterEach(() => vi.restoreAllMocks());

describe('the shared flags', () => {
  it('become the project’s start and terms', async () => {
    const flags =
      '--start 2027-03-01 --overhead 1,200 --due 2w --penalty 50 --from 2027-03-02 --milestone 2 --discrete';
    const { project } = await load(...flags.split(' '));
    expect(project.start).toBe(parseMoment('2027-03-01T08:00'));
    expect(project.terms).toEqual({
      ...{ overhead: 1200, due: { duration: 10 * WORKDAY }, penalty: 50 },
      ...{ from: parseMoment('2027-03-02'), milestone: '2', discrete: true },
    });
  });

  it('take a date without a time as the end of that day', async () => {
    const { project, target } = await load('--due', '2027-02-01', '--finish', '2027-01-20T12:00');
    expect(project.terms.due).toEqual({ date: parseMoment('2027-02-01T23:59:59') });
    expect(target()).toEqual({ kind: 'finish', date: parseMoment('2027-01-20T12:00') });
  });

  it('tell a due date from a length of time in parts', async () => {
    expect((await load('--due', '2w 3d')).project.terms.due).toEqual({ duration: 13 * WORKDAY });
    expect((await load('--due', '4-Feb-2027')).project.terms.due).toEqual({ date: parseMoment('2027-02-04T23:59:59') });
  });

  it('let a table override the file, and a rule fill in the rest', async () => {
    const { project } = await load('--crash-data', saved('id,options\n1,9:5050'), '--rule', '40% at 10');
    expect(project.tasks.map(({ crash }) => [crash.options[0].extraCost, crash.estimate])).toEqual([
      [50, undefined],
      [1999.5, undefined],
      [20, true],
    ]);
  });

  it.each([
    ['--budget -5', /zero or more/],
    ['--duration soon', /not a length of time/],
    ['--finish 2/3/2027', /day or the month/],
    ['--unit year', /day, hour, minute/],
    ['--bonus 5', /need --due/],
    ['--milestone 9', /“9”/],
  ])('refuse %s', (flags, message) => expect(load(...flags.split(' '))).rejects.toThrow(message));
});

describe('a printed table', () => {
  it('lines up wide characters and accents, and passes no control code to the terminal', () => {
    const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
    printTable(
      [{ title: 'Task' }, { title: 'Days', align: 'right' }],
      [
        ['基础施工', '5'],
        ['Cafe\u0301', '12'],
        ['a\x1b[2Jb\n', '1'],
      ],
    );
    expect(write.mock.calls[0][0].split('\n')).toEqual([
      'Task      Days',
      '────────  ────',
      '基础施工     5',
      'Cafe\u0301        12',
      'a [2Jb       1',
      '',
    ]);
  });
});
