import { describe, expect, test } from 'vitest';
import { standardCalendar } from '../../core/calendar/calendar.ts';
import { matchTasks } from '../../core/editing/newer/match-tasks.ts';
import { readProject } from '../../core/formats/read.ts';
import { writeProjectAs } from '../../core/formats/registry.ts';
import { planFor, timeCostCurve } from '../../core/index.ts';
import { normalCostOfProject } from '../../core/project/costs.ts';
import { applyRule } from '../../core/project/rule.ts';
import { normalCostOf } from '../../core/project/task.ts';
import { lasting, renaming } from '../electron/support/client.ts';
import { bytesOf, read, WORKDAY } from '../formats/support/tables.ts';
import { seeded } from '../support/random.ts';
import { asVersion, changing, edited, figuresOf, projectOf, updated } from '../support/versions.ts';

async function fileOf(...rows: string[]) {
  return asVersion(await read(['id,name,duration,predecessors,cost,options,crash estimate', ...rows].join('\n')));
}

const pricesOf = (split) => Object.fromEntries(projectOf(split).tasks.map((task) => [task.name, figuresOf(task)]));
const pricing = (uid, days, extraCost) =>
  changing({ uid, crash: { options: [{ duration: days * WORKDAY, extraCost }] } });
const labelsIn = ({ first }) => first.map(({ was, now }) => now ?? was);

describe('matching', () => {
  const SHED = ['1,Dig,8,,,,', '2,Pour,5,1,,,', '3,Cure,3,2,,,', '4,Roof,4,3,,,'];

  test('prices, locks and the milestone follow their tasks in a renumbered table', async () => {
    const terms = { milestone: '3' };
    const scenarios = [{ id: 'a', name: 'A', target: { kind: 'cheapest' }, terms, locked: ['2'] }];
    const old = edited(await fileOf(...SHED), pricing('2', 4, 200), { kind: 'changeProject', terms, scenarios });
    const result = updated(
      old,
      await fileOf('1,Survey,2,,,,', '2,Dig,8,1,,,', '3,Pour,5,2,,,', '4,Cure,3,3,,,', '5,Roof,4,4,,,'),
    );
    expect(pricesOf(result)).toEqual({ Survey: '', Dig: '', Pour: '4:200', Cure: '', Roof: '' });
    expect(projectOf(result)).toMatchObject({
      terms: { milestone: '4' },
      scenarios: [{ terms: { milestone: '4' }, locked: ['3'] }],
    });
    expect(result.preview).toMatchObject({
      isPoor: false,
      figures: { kept: { first: [{ was: '2 Pour', now: '3 Pour' }] } },
      differences: { added: { first: [{ now: '1 Survey' }] }, renumbered: { count: 4 }, links: { count: 1 } },
    });
  });

  test('an unrelated plan is a poor match, and gets no price', async () => {
    const old = edited(await fileOf(...SHED), pricing('2', 4, 200));
    const result = updated(old, await fileOf('1,Write,8,,,,', '2,Edit,5,1,,,', '3,Print,3,2,,,'));
    expect(result.preview).toMatchObject({ isPoor: true, tasks: { matched: 0 }, figures: { lost: { count: 1 } } });
    expect(Object.values(pricesOf(result))).toEqual(['', '', '']);
  });

  test('so is one that shares only letters for names', async () => {
    const old = await fileOf('A,A,8,,,,', 'B,B,5,A,,,', 'C,C,3,B,,,', 'D,D,4,C,,,');
    expect(updated(old, await fileOf('A,A,1,,,,', 'B,B,2,,,,', 'C,C,6,A,,,', 'D,D,9,A,,,')).preview.isPoor).toBe(true);
  });

  test('a task of another name keeps the price where all else agrees, or where the user says so', async () => {
    const old = edited(await fileOf(...SHED), pricing('2', 4, 200), pricing('4', 3, 400));
    const newer = await fileOf('1,Dig,8,,,,', '2,Pour the slab,5,1,,,', '3,Cure,3,2,,,', '4,Fence,9,1,,,');
    expect(pricesOf(updated(old, newer))).toMatchObject({ 'Pour the slab': '4:200', Fence: '' });
    expect(updated(old, newer).preview.renamed.map(({ uid }) => uid)).toEqual(['2', '4']);
    expect(pricesOf(updated(old, newer, { renamed: ['4'] }))).toMatchObject({ 'Pour the slab': '', Fence: '8:400!' });
  });

  test('a new task does not get the price of one that merely had its place and its duration', async () => {
    const old = edited(await fileOf('1,Fence,8,,,,', ...SHED.slice(1)), pricing('1', 4, 200));
    expect(pricesOf(updated(old, await fileOf('1,Survey,8,,,,', ...SHED.slice(1)))).Survey).toBe('');
    expect(pricesOf(updated(old, await fileOf('1,Site fence,8,,,,', ...SHED.slice(1))))['Site fence']).toBe('4:200');
  });

  test.each([1, 2, 3, 4, 5])('floors of like-named tasks are matched through renumbering: seed %i', async (seed) => {
    const random = seeded(seed);
    const rows = Array.from({ length: 30 }, (_, floor) =>
      [`Floor ${floor}`, 'Formwork', 'Rebar', 'Pour'].map((name, at) => ({ name, level: at > 0 && seed % 2 ? 2 : 1 })),
    ).flat();
    const kept = rows.filter(({ name }) => name.startsWith('Floor') || random.chance(0.9));
    const newer = kept.flatMap((row, at) =>
      random.chance(0.1) ? [row, { name: `New ${at}`, level: row.level }] : [row],
    );
    const tasksOf = async (list) =>
      (
        await read(
          `id,name,duration,level\n${list.map(({ name, level }, at) => `${at + 1},${name},1,${level}`).join('\n')}`,
        )
      ).tasks;
    const old = await tasksOf(rows);
    const expected = newer.flatMap((row, at) =>
      rows.includes(row) ? [[`${at + 1}`, `${rows.indexOf(row) + 1}`]] : [],
    );
    expect(matchTasks(old, old, await tasksOf(newer)).sure).toEqual(new Map(expected));
  });
});

describe('figures', () => {
  test('a price in the file replaces an estimate and the older file’s, and a typed one only on request', async () => {
    const old = edited(
      await fileOf('1,Dig,8,,,6:100,yes', '2,Pour,5,1,,4:200,', '3,Cure,3,2,,,'),
      pricing('3', 2, 300),
    );
    const newer = await fileOf('1,Dig,8,,,6:111,', '2,Pour,5,1,,4:222,', '3,Cure,3,2,,2:333,');
    expect(pricesOf(updated(old, newer))).toEqual({ Dig: '6:111', Pour: '4:222', Cure: '2:300' });
    expect(updated(old, newer).preview.figures).toMatchObject({
      priced: { count: 2 },
      disputed: {
        count: 1,
        first: [{ prices: { yours: { days: 2, extraCost: 300 }, theirs: { days: 2, extraCost: 333 } } }],
      },
    });
    expect(pricesOf(updated(old, newer, { takesFilePrices: true })).Cure).toBe('2:333');
  });

  test('a typed cost stays, even past a version that agrees with it, and any other follows the file', async () => {
    const typed = edited(await fileOf('1,Dig,8,,100,,', '2,Pour,5,1,200,,'), changing({ uid: '1', cost: 5000 }));
    const agreeing = updated(typed, await fileOf('1,Dig,8,,5000,,', '2,Pour,5,1,200,,'));
    const third = updated(agreeing, await fileOf('1,Dig,8,,111,,', '2,Pour,5,1,222,,'));
    expect(projectOf(third).tasks.map((task) => task.cost)).toEqual([5000, 222]);
  });

  test('a cost that the file changes is listed, and disputed where it was typed', async () => {
    const old = edited(await fileOf('1,Dig,8,,9000,,', '2,Pour,5,1,200,,'), changing({ uid: '1', cost: 9500 }));
    const newer = await fileOf('1,Dig,8,,12000,,', '2,Pour,5,1,300,,');
    expect(updated(old, newer).preview).toMatchObject({
      figures: { disputed: { first: [{ now: '1 Dig', costs: [9500, 12_000] }] } },
      differences: { costs: { first: [{ now: '2 Pour', costs: [200, 300] }] } },
    });
    expect(projectOf(updated(old, newer, { takesFilePrices: true })).tasks.map(normalCostOf)).toEqual([12_000, 300]);
  });

  test('what is left of a price under review is still under review once days are bought', async () => {
    const slipped = updated(edited(await fileOf('1,Dig,10,,,,'), pricing('1', 6, 400)), await fileOf('1,Dig,12,,,,'));
    expect(pricesOf(updated(slipped, await fileOf('1,Dig,11,,100,,')))).toEqual({ Dig: '8:400!' });
  });

  test('the same file changes nothing', async () => {
    const file = await fileOf('1,Dig,10,,,,', '2,Pour,5,1,200,4:300,', '3,Cure,3,2,,2:50,');
    const typed = edited(
      file,
      changing({ uid: '1', cost: 5000 }),
      pricing('1', 8, 600),
      changing({ uid: '3', crash: null }),
      lasting('2', 7),
    );
    expect(pricesOf(typed)).toEqual({ Dig: '8:5600', Pour: '6:300!', Cure: '' });
    expect(projectOf(updated(typed, file))).toEqual(projectOf(typed));
  });

  test('a task that slips keeps its days saved and is marked, and an estimate follows its rule', async () => {
    const file = await fileOf('1,Dig,10,,,,', '2,Pour,10,1,,,', '3,Cure,10,2,5000,,');
    const { tasks } = applyRule(file.imported, { share: 0.25, price: { perDay: 500 } });
    const old = edited(
      file,
      pricing('1', 8, 1000),
      changing({ uid: '2', crash: tasks[1].crash }),
      pricing('3', 8, 600),
    );
    const result = updated(old, await fileOf('1,Dig,30,,,,', '2,Pour,30,1,,,', '3,Cure,10,2,5500,,'));
    expect(pricesOf(result)).toEqual({ Dig: '28:1000!', Pour: '≈23:3500', Cure: '8:5600!' });
    expect(labelsIn(result.preview.figures.toReview)).toEqual(['1 Dig', '3 Cure']);
  });

  test.each(['xml', 'csv'])('the days bought in an exported plan are not charged for again: %s', async (format) => {
    const file = await fileOf('1,Dig,10,,,,', '2,Pour,6,1,9000,4:11000,', '3,Cure,8,2,,,');
    const options = [
      { duration: 8 * WORKDAY, extraCost: 600 },
      { duration: 7 * WORKDAY, extraCost: 1800 },
    ];
    const estimate = applyRule(file.imported, { share: 0.25, price: { perDay: 100 } }).tasks[2].crash;
    const old = edited(
      file,
      changing({ uid: '1', cost: 5000 }),
      changing({ uid: '1', crash: { options } }, { uid: '3', crash: estimate }),
    );
    const project = projectOf(old);
    const plan = await planFor(project, { kind: 'duration', duration: 19 * WORKDAY });
    const { bytes } = await writeProjectAs(format, {
      project,
      plan: plan.actions.map((action) => ({ kind: 'duration', ...action })),
    });
    const result = updated(old, asVersion(await readProject(bytes, { fileName: 'plan' })));

    expect(pricesOf(result)).toEqual({ Dig: '7:6800', Pour: '4:11000', Cure: '' });
    expect(projectOf(result).tasks.map(normalCostOf)).toEqual([5600, 10_000, 200]);
    const lastCost = async (of) => (await timeCostCurve(of)).points.at(-1).cost;
    expect(plan.cost + (await lastCost(projectOf(result)))).toBe(await lastCost(project));

    // The master plan, a week later, has not taken the plan up.
    const givenBack = updated(updated(result, asVersion(result.imported)), file);
    expect(projectOf(givenBack).tasks).toEqual(project.tasks);
  });

  test('a newer version in a Tautline file brings its own additions, under ours', async () => {
    const file = await fileOf('1,Dig,8,,,,', '2,Pour,5,1,,,');
    const ours = edited(file, changing({ uid: '1', cost: 10 }));
    const theirs = edited(file, changing({ uid: '1', name: 'Excavate', cost: 20 }, { uid: '2', cost: 30 }));
    expect(projectOf(updated(ours, theirs)).tasks).toMatchObject([{ name: 'Excavate', cost: 10 }, { cost: 30 }]);
  });

  test('the cost that a summary is left with when its subtasks are deleted is not taken for a typed one', async () => {
    const file = asVersion(await read('id,name,duration,level,cost\nP,Phase,,1,350\nA,Dig,2,2,300'));
    const emptied = edited(file, { kind: 'deleteTasks', uids: ['A'] });
    expect(normalCostOfProject(projectOf(emptied))).toBe(50);
    expect(normalCostOfProject(projectOf(updated(emptied, file)))).toBe(50);
    expect(normalCostOfProject(projectOf(updated(emptied, file, { keepsEdits: false })))).toBe(350);
  });
});

describe('edits and settings', () => {
  const SHED = ['1,Dig,8,,,,', '2,Pour,5,1,,,', '3,Cure,3,2,,,', '4,Roof,4,3,,,'];
  const rowsOf = (split) => {
    const { tasks } = projectOf(split);
    const nameOf = ({ from }) => tasks.find(({ uid }) => uid === from).name;
    return tasks.map(({ name, duration, links }) =>
      `${name} ${duration.seconds / WORKDAY} ${links.map(nameOf)}`.trim(),
    );
  };
  const linking = (uid, ...sources) => changing({ uid, links: sources.map((from) => ({ from, type: 'FS' })) });

  test('an edit stays unless the file has changed the same thing, or the user drops it', async () => {
    const old = edited(
      await fileOf(...SHED),
      lasting('1', 9),
      lasting('2', 6),
      { kind: 'deleteTasks', uids: ['3'] },
      { kind: 'insertTasks', at: 2, count: 1 },
      renaming('new-1', 'Inspect'),
      linking('new-1', '2'),
      linking('4', 'new-1'),
      pricing('new-1', 0, 70),
    );
    const newer = await fileOf('1,Survey,2,,,,', '2,Dig,8,1,,,', '3,Pour,7,2,,,', '4,Cure,3,3,,,', '5,Roof,4,4,,,');
    const result = updated(old, newer);
    expect(rowsOf(result)).toEqual(['Survey 2', 'Dig 9 Survey', 'Pour 7 Dig', 'Inspect 1 Pour', 'Roof 4 Inspect']);
    expect(pricesOf(result).Inspect).toBe('0:70');
    expect(labelsIn(result.preview.edits.replaced)).toEqual(['3 Pour']);
    expect(rowsOf(updated(old, newer, { keepsEdits: false }))).toEqual(rowsOf(newer));
  });

  test('edits give way where they would close a loop with the file’s links', async () => {
    const old = edited(await fileOf('1,Dig,8,,,,', '2,Pour,5,,,,'), linking('2', '1'));
    const newer = await fileOf('1,Dig,8,2,,,', '2,Pour,5,,,,');
    expect(rowsOf(updated(old, newer))).toEqual(rowsOf(newer));
    expect(updated(old, newer).preview.edits).toBeUndefined();
  });

  test('a newer table keeps the start, the holidays and the status date, unless it has another start', async () => {
    const file = await fileOf(...SHED);
    const start = Date.UTC(2028, 2, 6, 8) / 1000;
    const holiday = { first: start - 8 * 3600, last: start - 8 * 3600, shifts: [] };
    const settings = {
      start,
      statusDate: start + 86_400,
      calendars: [{ ...standardCalendar(), exceptions: [holiday] }],
    };
    const twice = updated(updated(edited(file, { kind: 'changeProject', ...settings }), file), file);
    expect(projectOf(twice)).toMatchObject(settings);
    const dated = asVersion(await read('id,name,duration,project start\n1,Dig,8,2028-04-03'));
    expect(projectOf(updated(twice, dated))).toMatchObject({ ...settings, start: Date.UTC(2028, 3, 3, 8) / 1000 });
  });

  test('a newer table counts days as the project does', async () => {
    const units = { day: 25_200, week: 126_000, month: 504_000 };
    const project = await readProject(bytesOf('id,duration\n1,2'), { fileName: 'a.csv', units });
    expect([project.units, project.tasks[0].duration.seconds]).toEqual([units, 50_400]);
  });
});
