import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';

const folder = scratchFolder();

function tableOf(name: string, rows: string[]): string {
  const path = join(folder, name);
  writeFileSync(path, ['id,name,duration,predecessors,cost,options', ...rows].join('\n'));
  return path;
}

function tautline(...args: string[]) {
  return spawnSync(process.execPath, ['cli/main.ts', ...args], { encoding: 'utf8', maxBuffer: 2 ** 26 });
}

const shed = tableOf('shed.csv', ['1,Dig,10,,0,6:400', '2,Order steel,7,,0,', '3,Build,5,1;2,0,']);

describe('tautline steps', () => {
  it('gives each step with its reserve subnetworks', () => {
    expect(JSON.parse(tautline('steps', shed, '--json').stdout).steps).toMatchObject([
      {
        duration: 12,
        shortening: 3,
        slope: 100,
        shortened: ['1'],
        lengthened: [],
        reserveSubnetworks: [{ uids: ['2'], limit: 3 }],
      },
    ]);
  });

  it('warns of options that are not convex', () => {
    const { stderr } = tautline('steps', tableOf('paint.csv', ['1,Paint,10,,0,9:500;6:600', '2,Dry,3ed,1,0,']));
    expect(stderr).toMatch(/Paint.*--discrete/);
    expect(tautline('steps', shed).stderr).toBe('');
  });

  it('gives each step the cost of its plan, and says what explains one that is no cut', () => {
    const table = tableOf('cure.csv', ['1,Pour,10,,0,4:600', '2,Cure,2ed,1,0,', '3,Strip,1,2,0,']);
    const [step] = JSON.parse(tautline('steps', table, '--json').stdout).steps;
    const actions = [{ kind: 'duration', uid: '1', days: 3, cost: 300 }];
    expect(step).toMatchObject({ duration: 10, shortening: 1, slope: 300, cost: 300, actions });
    expect(step.causes.map(({ code }) => code)).toEqual(['step-dear', 'step-days-off']);
    const plan = JSON.parse(tautline('crash', table, '--duration', '10', '--json').stdout);
    expect(plan).toMatchObject({ finish: step.finish, cost: 300, exact: true, bound: 300, actions });
  });

  it('tells people what changes and why the step ends', () => {
    const { stdout } = tautline('steps', shed);
    expect(stdout).toContain('Shorten: Dig (10 → 7), +100 a day');
    expect(stdout).toContain('Why it ends: “Order steel” turns critical.');
  });
});

describe('tautline decompose', () => {
  it('gives the tree of parts', () => {
    const tasks = ['1', '2', '3'].map((uid) => ({ kind: 'arc', uid }));
    expect(JSON.parse(tautline('decompose', shed, '--json').stdout).tree).toMatchObject({
      kind: 'series',
      children: [{ kind: 'parallel', children: tasks.slice(0, 2) }, tasks[2]],
    });
  });

  it('counts what the reductions did', () => {
    const merged = { arcs: 1, events: 2 };
    expect(JSON.parse(tautline('decompose', shed, '--json').stdout).reductions).toEqual({
      before: { arcs: 3, events: 3 },
      merged,
      after: merged,
      parts: { series: 1, parallel: 1, module: 0 },
      gain: 'all',
    });
    expect(tautline('decompose', shed).stdout).toMatch(/As built\s+3\s+3\n.*\nLargest piece left\s+1\s+2\n/);
  });

  it('writes a tree 6,000 levels deep as JSON, and folds it for people', () => {
    const levels = Array.from({ length: 3000 }, (_, level) => level + 1);
    const rows = levels.flatMap((level) =>
      ['a', 'b'].map((row) => `${row}${level},,1,${level > 1 ? `a${level - 1}` : ''},,`),
    );
    const deep = tableOf('deep.csv', rows);
    expect(JSON.parse(tautline('decompose', deep, '--json').stdout).tree.kind).toBe('parallel');
    const { stdout } = tautline('decompose', deep);
    const treeRows = stdout.split('\n').filter((line) => line.includes('→'));
    expect(treeRows.length).toBeLessThanOrEqual(200);
    expect(stdout).toContain('Open them with --depth');
  });
});
