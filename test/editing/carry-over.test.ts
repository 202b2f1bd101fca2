import { expect, test } from 'vitest';
import { applyEdit } from '../../core/editing/apply-edit.ts';
import { carryOver } from '../../core/editing/carry-over.ts';
import type { Edit } from '../../core/editing/edit.ts';
import { recordEdit } from '../../core/editing/record-edit.ts';
import { NO_ADDITIONS, withAdditions } from '../../core/project/additions.ts';
import { normalCostOfProject } from '../../core/project/costs.ts';
import type { SplitProject } from '../../core/project/version.ts';
import { lasting } from '../electron/support/client.ts';
import { read } from '../formats/support/tables.ts';

const DAY = 8 * 3600;

async function fileOf(...rows: string[]): Promise<SplitProject> {
  const text = ['id,name,duration,predecessors,cost,options,crash estimate', ...rows].join('\n');
  return { imported: await read(text), additions: NO_ADDITIONS };
}

const projectOf = ({ imported, additions }: SplitProject) => withAdditions(imported, additions);
const pricesOf = (split: SplitProject) => projectOf(split).tasks.map((task) => task.crash?.options[0].extraCost);
const changing = (...changes: object[]) => ({ kind: 'changeTasks', changes });
const updated = (old: SplitProject, newer: SplitProject) => ({ imported: newer.imported, ...carryOver(old, newer) });

function edited(split: SplitProject, edit: Edit): SplitProject {
  const before = projectOf(split);
  return { ...split, additions: recordEdit(split.imported, split.additions, before, applyEdit(before, edit)) };
}

test('crash data follows the uid, and every difference is named', async () => {
  const old = await fileOf('1,Dig,8,,,6:100,', '2,Pour,5,1,,4:200,', '3,Cure,3,2,,2:300,');
  const newer = await fileOf('4,Order,1,,,,', '2,Pour slab,4,1;4,,,', '1,Dig,8,,,,');
  const result = updated(edited(old, { kind: 'changeProject', terms: { overhead: 50, milestone: '3' } }), newer);
  expect(pricesOf(result)).toEqual([undefined, 200, 100]);
  expect(projectOf(result).terms).toEqual({ overhead: 50 });
  expect(result.differences).toEqual({
    added: ['Order'],
    removed: ['Cure'],
    renamed: ['Pour slab'],
    durations: ['Pour slab'],
    links: ['Pour slab'],
    progress: [],
    crashKept: 2,
    crashOutdated: ['Pour slab'],
  });
});

test('a price in the newer file replaces an estimate, and never a typed or imported one', async () => {
  const old = await fileOf('1,Dig,8,,,6:100,yes', '2,Pour,5,1,,4:200,', '3,Cure,3,2,,,');
  const typed = edited(old, changing({ uid: '3', crash: { options: [{ duration: 2 * DAY, extraCost: 300 }] } }));
  const result = updated(typed, await fileOf('1,Dig,8,,,6:111,', '2,Pour,5,1,,4:222,', '3,Cure,3,2,,2:333,'));
  expect(pricesOf(result)).toEqual([111, 200, 300]);
  expect(result.differences.crashKept).toBe(2);
});

test('a typed cost stays, even past a version that agrees with it, and a cost that was not typed follows the file', async () => {
  const typed = edited(await fileOf('1,Dig,8,,100,,', '2,Pour,5,1,200,,'), changing({ uid: '1', cost: 5000 }));
  const agreeing = updated(typed, await fileOf('1,Dig,8,,5000,,', '2,Pour,5,1,200,,'));
  const third = updated(agreeing, await fileOf('1,Dig,8,,111,,', '2,Pour,5,1,222,,'));
  expect(projectOf(third).tasks.map((task) => task.cost)).toEqual([5000, 222]);
});

test('edits to the schedule give way to the file, and are named among the differences', async () => {
  const file = await fileOf('1,Dig,8,,,6:100,', '2,Pour,5,1,,,');
  const edits = [lasting('1', 9), { kind: 'deleteTasks', uids: ['2'] }, { kind: 'insertTasks', at: 1, count: 1 }];
  const result = updated(edited(file, { kind: 'together', edits }), file);
  expect(projectOf(result)).toEqual(file.imported);
  expect(result.additions.tasks).toEqual([]);
  expect(result.differences).toMatchObject({ added: ['Pour'], removed: ['#2'], durations: ['Dig'], crashKept: 1 });
});

test('a newer version in a Tautline file brings its own additions, under ours', async () => {
  const file = await fileOf('1,Dig,8,,,,', '2,Pour,5,1,,,');
  const ours = edited(file, changing({ uid: '1', cost: 10 }));
  const theirs = edited(file, changing({ uid: '1', name: 'Excavate', cost: 20 }, { uid: '2', cost: 30 }));
  expect(projectOf(updated(ours, theirs)).tasks).toMatchObject([{ name: 'Excavate', cost: 10 }, { cost: 30 }]);
});

test('the cost that a summary is left with when its subtasks are deleted is not taken for a typed one', async () => {
  const imported = await read('id,name,duration,level,cost\nP,Phase,,1,350\nA,Dig,2,2,300');
  const file = { imported, additions: NO_ADDITIONS };
  const emptied = edited(file, { kind: 'deleteTasks', uids: ['A'] });
  expect(normalCostOfProject(projectOf(emptied))).toBe(50);
  expect(normalCostOfProject(projectOf(updated(emptied, file)))).toBe(350);
});
