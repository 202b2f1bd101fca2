import { describe, expect, it } from 'vitest';
import { applyCrashTable } from '../../../../core/formats/tables/crash-table/apply.ts';
import { previewCrashTable } from '../../../../core/formats/tables/crash-table/preview.ts';
import { crashTemplate } from '../../../../core/formats/tables/crash-table/template.ts';
import { writeTable } from '../../../../core/formats/tables/sheet/write-table.ts';
import { normalCostOf } from '../../../../core/project/task.ts';
import { scheduleProject } from '../../../../core/schedule/schedule.ts';
import { figuresOf } from '../../../support/versions.ts';
import { bytesOf, codesOf, read, refusalOf, WORKDAY } from '../../support/tables.ts';

const PROJECT = await read(`id,uid,name,duration,predecessors,cost,level
1,50,Site,,,,1
2,7,Fence,3,,100,2
3,2,Dig,10,,5000,2
4,9,Paint,4,3,,1
5,11,Paint,2,3,,1
6,12,Done,0,4;5,,1`);

const applied = (text, project = PROJECT) => applyCrashTable(project, bytesOf(text));
const crashOf = ({ tasks }, name) => tasks.find((task) => task.name === name).crash;
const EIGHT_DAYS = { options: [{ duration: 8 * WORKDAY, extraCost: 600 }] };
const givenAs = (form) => ({ options: [{ ...EIGHT_DAYS.options[0], givenAs: form }] });

describe('a crash table', () => {
  it.each([
    ['uid,options\n2,8:5600'],
    ['ID;Crash duration;Crash cost\n3;8 days;5 600,00 €'],
    ['Название\tСокращённая длительность\tДоплата\n dig \t8 дней\t600', 'extra'],
    ['uid,id,cost,options\n2,2,5000,8:5600\nTotal,,5000,'],
  ])('finds its task by uid, id or name, and prices against the task’s own cost: %j', async (text, form) => {
    const project = await applied(text);
    expect(project.tasks.map((task) => task.crash)).toEqual([undefined, undefined, givenAs(form), ...Array(3)]);
  });

  it('warns when it gives nothing', async () => {
    expect(codesOf(await applied('id,crash duration,crash cost\n,days,€\n3,,\nTotal,0,0'))).toEqual([
      'crash-table-empty',
    ]);
  });

  it('may give another normal cost', async () => {
    expect(crashOf(await applied('name,cost,options\nDig,4000,8:4600'), 'Dig')).toEqual({
      ...EIGHT_DAYS,
      normalCost: 4000,
    });
  });

  it('counts days as the project does', async () => {
    const project = await applied('name,options\nDig,8:5600', { ...PROJECT, units: { ...PROJECT.units, day: 25_200 } });
    expect(crashOf(project, 'Dig').options[0].duration).toBe(8 * 25_200);
  });

  it('replaces an estimate, keeps a lock, and leaves a task alone whose row is empty', async () => {
    const before = await applied('name,options,locked,crash estimate\nDig,9:5100,yes,yes\nFence,2:150,,');
    const after = await applied('name,options\nDig,8:5600\nFence,', before);
    expect(crashOf(after, 'Dig')).toEqual({ ...EIGHT_DAYS, locked: true });
    expect(crashOf(after, 'Fence')).toEqual(crashOf(before, 'Fence'));
  });

  it.each([
    ['name,options\nRoof,1:5', 'crash-row-unmatched', { row: 2, key: 'Roof' }],
    ['name,options\n,1:5', 'crash-row-unnamed', { row: 2 }],
    ['name,options\nPaint,1:5', 'crash-row-several', { ids: ['4', '5'] }],
    ['id,options\n3,8:5600\n3,7:6000', 'crash-row-twice', { first: 2, row: 3 }],
    ['id,options\n3,8:lots', 'cell-money-unreadable', { row: 2, column: 'options' }],
    ['id,price\n3,8', 'crash-table-no-header', { row: 1 }],
    ['<Project>\n</Project>', 'crash-table-is-xml', {}],
  ])('is refused: %j', async (text, code, params) => {
    expect(await refusalOf(applied(text))).toMatchObject({ code, params });
  });

  it('warns of a row for a summary, and of a name that does not go with its id', async () => {
    expect(codesOf(await applied('id,name,options\n1,Site,5:10\n3,Fence,2:5100'))).toEqual([
      'crash-row-summary',
      'crash-row-other-name',
    ]);
  });
});

describe('the preview of a crash table', () => {
  const bytes = bytesOf('Item;Fastest;Premium\nDig;8;600\nRoof;2;50\nFence;;');

  it('shows unknown columns, and no rows until they are matched', async () => {
    const { columns, rows } = await previewCrashTable(PROJECT, bytes, {});
    expect([columns[1], rows]).toEqual([{ heading: 'Fastest', example: '8', field: null }, undefined]);
  });

  it('leaves out a row for a summary, and one whose number has gone to another task', async () => {
    const table = bytesOf('id,name,options\n1,Site,5:10\n3,Fence,2:5100\n4,Painting,3:10');
    const { rows } = await previewCrashTable(PROJECT, table, {});
    expect(rows.map(({ crash, fault, doubt }) => [crash?.options.length, (fault ?? doubt).code])).toEqual([
      [undefined, 'crash-row-summary'],
      [undefined, 'crash-row-renumbered'],
      [1, 'crash-row-other-name'],
    ]);
  });

  it('leaves such a row out even where it would change nothing in that task', async () => {
    const { rows } = await previewCrashTable(PROJECT, bytesOf('id,name,crash duration,extra cost\n2,Dig,3,800'), {});
    expect(rows[0].fault.code).toBe('crash-row-renumbered');
  });

  it('follows the user’s matching, and goes on past a faulty row', async () => {
    const { rows } = await previewCrashTable(PROJECT, bytes, {}, ['name', 'crashDuration', 'extraCost']);
    expect(rows.map(({ uid, crash, fault }) => [uid, crash, fault?.code])).toEqual([
      ['2', givenAs('extra'), undefined],
      [undefined, undefined, 'crash-row-unmatched'],
      ['7', undefined, undefined],
    ]);
  });
});

describe.each(['en', 'ru'])('the template in %s', (language) => {
  const templateOf = (project) => crashTemplate(project, scheduleProject(project), language);

  it('lists the tasks that can be shortened, by their slack', () => {
    expect(
      templateOf(PROJECT)
        .rows.slice(1)
        .map(([id, , , slack]) => [id, slack]),
    ).toEqual([
      [3, 0],
      [4, 0],
      [5, 2],
      [2, 11],
    ]);
  });

  it.each([
    [6, '+600', 'extra'],
    [7, 600, 'extra'],
    [8, 300, 'perDay'],
  ])('takes the price in column %d as %s too', async (column, price, form) => {
    const sheet = templateOf(PROJECT);
    sheet.rows[1][5] = 8;
    sheet.rows[1][column] = price;
    expect((await applied(await writeTable([sheet], 'csv'))).tasks[2].crash).toEqual(givenAs(form));
  });

  it.each(['csv', 'xlsx'])('is read back as %s, with what was filled in and what was there', async (format) => {
    const priced = await applied('id,options\n2,2:150;1:300\n4,3:10');
    const sheet = templateOf(priced);
    sheet.rows[1].splice(5, 2, 8, 5600);
    const project = await applied(await writeTable([sheet], format));
    expect(project.tasks.map(({ crash }) => crash)).toEqual(priced.tasks.map(({ crash }) => crash).with(2, EIGHT_DAYS));
  });
});

describe('a template that comes back', () => {
  const COLUMNS = { cost: 4, crashDuration: 5, crashCost: 6, extraCost: 7, costPerDay: 8 };
  const digOf = ({ tasks }) => `${normalCostOf(tasks[2])} ${figuresOf(tasks[2])}`;

  /** Saves the template of one project, fills in Dig's row, and applies it to another. */
  async function filled(saved, cells, project = saved) {
    const sheet = crashTemplate(saved, scheduleProject(saved), 'en');
    for (const [field, cell] of Object.entries(cells)) sheet.rows[1][COLUMNS[field]] = cell;
    return applied(await writeTable([sheet], 'xlsx'), project);
  }

  it.each([
    [{ costPerDay: 500 }, '5000 8:6000'],
    [{ extraCost: 900 }, '5000 8:5900'],
    [{ crashDuration: 7 }, '5000 7:5600'],
    [{ crashDuration: 7, costPerDay: 100 }, '5000 7:5300'],
    [{ cost: 5200 }, '5200 8:5600'],
    [{ crashDuration: 10 }, '5000 '],
    [{ crashDuration: '', crashCost: '' }, '5000 '],
    [{ crashCost: '' }, '5000 8:5600'],
  ])('is read for what was changed in it: %j', async (cells, expected) => {
    expect(digOf(await filled(await applied('id,options\n3,8:5600'), cells))).toBe(expected);
  });

  it('undoes nothing that was typed after it was saved', async () => {
    const typed = await applied('id,cost,options\n3,7000,7:7900');
    const free = { ...PROJECT, tasks: PROJECT.tasks.map((task) => ({ ...task, cost: 0 })) };
    for (const saved of [free, PROJECT, await applied('id,options\n3,8:5600')]) {
      expect(digOf(await filled(saved, {}, typed))).toBe('7000 7:7900');
    }
  });

  it('passes over an untouched row whose task is gone', async () => {
    const project = { ...PROJECT, tasks: PROJECT.tasks.filter(({ name }) => name !== 'Fence') };
    expect(figuresOf((await filled(PROJECT, { crashDuration: 8, extraCost: 1 }, project)).tasks[1])).toBe('8:5001');
  });

  it('keeps a price of a day as one', async () => {
    const saved = await applied('id,crash duration,cost per day\n3,8,300');
    expect(digOf(await filled(saved, { crashDuration: 6 }))).toBe('5000 6:6200');
  });

  it('carries its prices to a project that has none', async () => {
    expect(digOf(await filled(await applied('id,cost,options\n3,7000,7:7900'), {}, PROJECT))).toBe('7000 7:7900');
  });

  it('gives durations in days, whatever the task’s unit', async () => {
    const project = await read('id,duration,options\n1,3.4w,3w:10');
    expect(crashTemplate(project, scheduleProject(project), 'en').rows[1].slice(2, 6)).toEqual([17, 0, 0, 15]);
  });

  it('from a release that recorded nothing takes the price that is new, and no cost of 0', async () => {
    const priced = await applied('id,options\n3,8:5600');
    const header = 'id,cost,crash duration,crash cost,extra cost,cost per day';
    expect(digOf(await applied(`${header}\n3,5000,8,5600,,500`, priced))).toBe('5000 8:6000');
    expect(digOf(await applied(`${header}\n3,0,,,,`, priced))).toBe('5000 8:5600');
  });
});
