import { describe, expect, it } from 'vitest';
import { crashTemplate } from '../../../../core/formats/tables/crash-table/template.ts';
import { formatLinks } from '../../../../core/notation/links.ts';
import { plainNotation } from '../../../../core/notation/notation.ts';
import { joinCopied } from '../../../../core/notation/pasted.ts';
import { emptyProject } from '../../../../core/project/project.ts';
import { scheduleProject } from '../../../../core/schedule/schedule.ts';
import { cells, paste } from '../../support/pasting.ts';
import { codesOf, daysOf, read, refusalOf, WORKDAY } from '../../support/tables.ts';

const EMPTY = emptyProject('Empty');
const SITE = await read(`id,name,duration,predecessors,cost
11,Dig,10,,5000
12,Pour,6,11,3000
13,Cure,4,12,
14,Paint,8,13,2000`);
const NESTED = await read('id,name,duration,outline level\n1,Shell,,1\n2,Walls,5,2\n3,Roof,4,2');

const namesOf = (tasks) => tasks.map(({ name }) => name);
const listsOf = (tasks) =>
  tasks.map(({ links }) =>
    formatLinks(links, plainNotation(EMPTY.units), (uid) => tasks.find((task) => task.uid === uid).id),
  );
const pricesOf = (tasks) =>
  tasks.map(({ crash }) =>
    (crash?.options ?? []).map(({ duration, extraCost }) => `${duration / WORKDAY}:+${extraCost}`).join(),
  );
const refusalAt = async (...args) => {
  const { code, params } = await refusalOf(() => paste(...args));
  return [code, params.row, params.column];
};

describe('cells with headings', () => {
  it('take the units of their headings, and the project’s own length of a week', () => {
    const project = { ...EMPTY, units: { ...EMPTY.units, week: 6 * WORKDAY } };
    const { tasks } = paste(project, cells('Name|Duration (weeks)|Cost ($000)', 'Dig|2|5'));
    expect(tasks).toMatchObject([{ duration: { seconds: 12 * WORKDAY, unit: 'week' }, cost: 5000 }]);
  });

  it('make no task of an empty row, a repeated header or a total, and name the columns that are not read', () => {
    const header = 'ID|Name|Duration|Predecessors|Owner';
    const pasted = paste(EMPTY, cells(header, '1|Dig|5|-|Ann', '||||', header, '2|Pour|3|1;1|Bo', '|Total|8||'));
    expect([namesOf(pasted.tasks), listsOf(pasted.tasks)]).toEqual([
      ['Dig', 'Pour'],
      ['', '1'],
    ]);
    expect(pasted.findings).toMatchObject([{ params: { columns: ['Owner'] } }, { params: { row: 6, text: 'Total' } }]);
  });

  it('make no task of a subtotal', () => {
    expect(namesOf(paste(EMPTY, cells('Name|Duration', 'Dig|2', 'Subtotal|2', 'Pour|3')).tasks)).toEqual([
      'Dig',
      'Pour',
    ]);
  });

  it('ask about a mark that can be read in two ways', async () => {
    const text = cells('Name|Duration|Cost', 'Dig|5|1.250');
    expect(await refusalAt(EMPTY, text)).toEqual(['ambiguous-number', 2, 'Cost']);
    const costs = ['point', 'comma'].map((decimal) => paste(EMPTY, text, { choices: { decimal } }).tasks[0].cost);
    expect(costs).toEqual([1.25, 1250]);
  });

  it('go down the rows on screen where they name no task, and leave what an empty cell lies on', () => {
    const { tasks } = paste(SITE, cells('Cost|Duration', '1|2', '', '|3'), { rows: ['14', '13', '11'] });
    expect([daysOf(tasks), tasks.map(({ cost }) => cost)]).toEqual([
      [3, 6, 4, 2],
      [5000, 3000, undefined, 1],
    ]);
  });
});

describe('a price list', () => {
  const list = (...rows) => cells('ID|Crash duration|Crash cost', ...rows);

  it.each([{ row: 0 }, { row: 4 }, { rows: ['13'], column: 'crashCost' }])('goes by its IDs, pasted at %j', (place) => {
    const { tasks, key, changed, added } = paste(SITE, list('14|5|9000', '12|4|3500', 'Total||12500'), place);
    expect([namesOf(tasks), pricesOf(tasks)]).toEqual([namesOf(SITE.tasks), ['', '4:+500', '', '5:+7000']]);
    expect([key, changed, added]).toEqual(['id', 2, 0]);
  });

  it('goes by UIDs before IDs, and by names where it has neither', () => {
    const byUid = paste(SITE, cells('ID|UID|Crash duration|Extra cost', '11|14|5|70'));
    const byName = paste(SITE, cells('Task name|Crash duration|Cost per day saved', 'paint|6|35'), { row: 0 });
    expect([pricesOf(byUid.tasks)[3], pricesOf(byName.tasks)[3], byName.tasks[3].name]).toEqual([
      '5:+70',
      '6:+70',
      'Paint',
    ]);
  });

  it.each([
    [list('11|8|5600', '99|2|100'), ['crash-row-unmatched', 3, undefined]],
    [list('11|8|5600', '11|7|5900'), ['paste-task-twice', 3, undefined]],
    [list('11|8|5600', '12|7|5900'), ['cell-edit-not-shorter', 3, 'Crash duration']],
    [list('12|7|'), ['cell-edit-not-shorter', 2, 'Crash duration']],
    [list('11|8|600'), ['cell-edit-below-normal-cost', 2, 'Crash cost']],
    [list('11|soon|600'), ['cell-duration-unreadable', 2, 'Crash duration']],
    [cells('ID|Crash duration|Extra cost', '11|8|-5'), ['cell-edit-negative', 2, 'Extra cost']],
    [cells('ID|Name|Crash duration|Crash cost', '12|Paint|5|9000'), ['paste-other-name', 2, 'Name']],
    [cells('ID|Duration', '98|4'), ['crash-row-unmatched', 2, undefined]],
    [cells('ID|Predecessors', '11|14'), ['cell-link-loop', 2, 'Predecessors']],
  ])('is refused whole, by its line: %j', async (text, refusal) => {
    expect(await refusalAt(SITE, text, { row: 0 })).toEqual(refusal);
  });

  it('may give a crash duration now and its price later', () => {
    const { project } = paste(SITE, cells('ID|Crash duration', '11|8'));
    expect(project.tasks[0].crash).toEqual({ options: [], unpriced: 8 * WORKDAY });
    expect(pricesOf(paste(project, cells('ID|Crash cost', '11|5600')).tasks)[0]).toBe('8:+600');
  });

  it('may head its IDs “Task”', () => {
    expect(pricesOf(paste(SITE, cells('Task|Crash time|Crash cost', '12|4|3500')).tasks)).toEqual([
      '',
      '4:+500',
      '',
      '',
    ]);
  });

  it('that shows names and durations updates its tasks, and on the empty last row asks', () => {
    const text = cells('ID|Name|Duration|Crash duration|Crash cost', '12|Pour|6|4|3500');
    expect(pricesOf(paste(SITE, text, { row: 0 }).tasks)).toEqual(['', '4:+500', '', '']);
    expect(paste(SITE, text).question).toEqual({ rows: 1, matched: 1, renamed: 0 });
  });

  it('says that it cannot price a summary', () => {
    const pasted = paste(NESTED, list('1|3|100', '2|3|100'));
    expect([pricesOf(pasted.tasks), codesOf(pasted)]).toEqual([['', '3:+100', ''], ['paste-on-summary']]);
  });

  it('may be the template, whose durations and untouched cells are not read', () => {
    const { rows } = crashTemplate(SITE, scheduleProject(SITE), 'en');
    rows[1][rows[0].indexOf('crash duration (days)')] = 8;
    rows[1][rows[0].indexOf('extra cost')] = 600;
    const { project } = paste(SITE, cells('ID|Duration|Cost', '12|9|3100'), { row: 0 });
    const { tasks, findings } = paste(project, joinCopied(rows.map((row) => row.map((cell) => String(cell ?? '')))));
    expect([pricesOf(tasks)[0], daysOf(tasks), tasks[1].cost, findings]).toEqual(['8:+600', [10, 9, 4, 8], 3100, []]);
  });
});

describe('a table of tasks', () => {
  const table = (...rows) => cells('ID|Name|Duration|Predecessors', ...rows);

  it.each([{ row: 0 }, { row: 4 }])('with other names is new tasks, whose IDs serve its own lists: %j', (place) => {
    const { tasks, added, changed } = paste(SITE, table('11|Fence|2|14', '12|Gate|1|11SS'), place);
    expect(tasks.slice(0, 4)).toEqual(SITE.tasks);
    expect([namesOf(tasks.slice(4)), listsOf(tasks).slice(4), added, changed]).toEqual([
      ['Fence', 'Gate'],
      ['14', '15SS'],
      2,
      0,
    ]);
  });

  it('with the same names updates them, but on the empty last row is a copy of them', () => {
    const text = table('14|Paint|9|12', '11|Dig|7|');
    const { tasks } = paste(SITE, text, { row: 1 });
    expect([daysOf(tasks), listsOf(tasks)]).toEqual([
      [7, 6, 4, 9],
      ['', '11', '12', '12'],
    ]);
    expect(daysOf(paste(SITE, text).tasks)).toEqual([10, 6, 4, 8, 9, 7]);
  });

  it('asks where some names agree and others do not', () => {
    const text = table('11|Dig|7|', '12|Pour slab|5|11', '20|Fence|2|12');
    expect(paste(SITE, text, { row: 0 }).question).toEqual({ rows: 3, matched: 2, renamed: 1 });
    const [updated, added] = ['updates', 'new'].map((rowsAre) => paste(SITE, text, { row: 0, rowsAre }).tasks);
    expect([namesOf(updated), listsOf(updated)[4]]).toEqual([['Dig', 'Pour slab', 'Cure', 'Paint', 'Fence'], '12']);
    expect(listsOf(added).slice(4)).toEqual(['', '15', '16']);
  });

  it('without IDs counts its own rows, unless its numbers only make sense in the project', () => {
    const listed = (list) => paste(SITE, cells('Name|Duration|Predecessors', 'Fence|2|', `Gate|1|${list}`));
    expect(['1', '14;15', 'Paint'].map((list) => listsOf(listed(list).tasks)[5])).toEqual(['15', '14;15', '14']);
    expect(codesOf(listed('1'))).toEqual(['paste-numbers-are-rows']);
  });

  it('lists successors in place of those that a task had', () => {
    expect(listsOf(paste(SITE, cells('ID|Successors', '12|14SS'), { row: 0 }).tasks)).toEqual([
      '',
      '11',
      '',
      '13;12SS',
    ]);
  });

  it('keeps its IDs in an empty project, for the price list that follows', () => {
    const { project } = paste(EMPTY, table('2|Dig|5|', '1|Pour|3|2'));
    expect(pricesOf(paste(project, cells('ID|Crash duration|Crash cost', '1|2|40')).tasks)).toEqual(['', '2:+40']);
  });
});

describe('cells without headings', () => {
  it('lie on the columns from the cursor on, and on the rows on screen', () => {
    const { tasks, key } = paste(SITE, cells('5|9000', '|', '8|5600'), {
      column: 'crashDuration',
      rows: ['14', '12', '11'],
    });
    expect([pricesOf(tasks), key]).toEqual([['8:+600', '', '', '5:+7000'], undefined]);
  });

  it.each([
    ['Crash cost|5600', '8|5800|300', '8:+800'],
    ['Crash cost|5600', '8|5600|350', '8:+700'],
    ['Crash cost|5600', '7|5600|300', '7:+600'],
    ['Cost per day|300', '7|5600|300', '7:+900'],
  ])('that come back from a spreadsheet with one figure changed take that one: %s, then %s', (given, row, price) => {
    const [heading, amount] = given.split('|');
    const { project } = paste(SITE, cells(`ID|Crash duration|${heading}`, `11|8|${amount}`));
    expect(pricesOf(paste(project, cells(row), { row: 0, column: 'crashDuration' }).tasks)[0]).toBe(price);
  });

  it('clear a cost or a list with an empty cell or a dash', () => {
    const { tasks } = paste(SITE, cells('-|', '11;11|-'), { row: 1, column: 'predecessors' });
    expect([listsOf(tasks), tasks.map(({ cost }) => cost)]).toEqual([
      ['', '', '11', '13'],
      [5000, undefined, undefined, 2000],
    ]);
  });

  it('add tasks below the last row, but none for an empty line or a total', () => {
    const { tasks } = paste(SITE, cells('Fence|2|14', '', 'Gate||15', 'Total|2|'));
    expect([namesOf(tasks), daysOf(tasks), listsOf(tasks)].map((all) => all.slice(4))).toEqual([
      ['Fence', 'Gate'],
      [2, 1],
      ['14', '15'],
    ]);
  });

  it.each([
    ['Milestone', 'Dig'],
    ['Task', 'Dig'],
    ['Description|2|', 'No|1|'],
    ['J|2|', 'I|3|J'],
  ])('are not taken for headings: %s', (...lines) => {
    expect(paste(EMPTY, cells(...lines)).tasks).toHaveLength(2);
  });

  it.each([
    [cells('12|4|3500', '14|5|9000'), { row: 0 }, ['paste-ids-as-names', 1, 'Task name']],
    [cells('12|4|3500', '14|5|9000'), { row: 4 }, ['paste-ids-as-names', 1, 'Task name']],
    [cells('12|Pour|4|3500'), { row: 4 }, ['paste-ids-as-names', 1, 'Task name']],
    [cells('3|4|3500'), { row: 2, column: 'crashDuration' }, ['paste-prices-differ', 1, 'Crash cost']],
    [cells('Paint|5', 'Dig|9'), { row: 0 }, ['paste-on-other-task', 1, 'Task name']],
    [cells('1', '2', '3'), { row: 2, column: 'cost' }, ['paste-too-long', 3, undefined]],
    [cells('1|2|3|4'), { row: 0, column: 'costPerDay' }, ['paste-too-wide', 1, undefined]],
    [cells('5', 'soon'), { row: 0, column: 'duration' }, ['cell-duration-unreadable', 2, 'Duration']],
  ])('are refused: %j at %j', async (text, place, refusal) => {
    expect(await refusalAt(SITE, text, place)).toEqual(refusal);
  });

  it('that begin with IDs and new names are new tasks on the empty last row', () => {
    const { tasks } = paste(SITE, cells('1|Fence|2|', '2|Gate|1|1'));
    expect([namesOf(tasks).slice(4), listsOf(tasks)[5]]).toEqual([['Fence', 'Gate'], '15']);
  });

  it.each(['', '|Auto Scheduled|'])('may be MS Project’s Entry table, from the middle of its outline: %j', (before) => {
    const dates = 'Mon 04/01/27|Wed 13/01/27';
    const rows = [
      `      Floor|2 days|${dates}||`,
      `   Shell|8 days|${dates}||`,
      `      Walls|5 days|${dates}|1|Ann`,
      `      Roof|3 days?|${dates}|3|`,
    ];
    const { tasks, findings } = paste(EMPTY, cells(...rows.map((row) => before + row)));
    expect([namesOf(tasks), tasks.map(({ level }) => level), listsOf(tasks)]).toEqual([
      ['Floor', 'Shell', 'Walls', 'Roof'],
      [1, 1, 2, 2],
      ['', '', '1', '3'],
    ]);
    expect(findings).toMatchObject([{ params: { columns: ['Resource Names'] } }]);
  });
});
