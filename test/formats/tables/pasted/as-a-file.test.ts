import { readdirSync, readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { normalCostsOf } from '../../../../core/project/costs.ts';
import { outlineOf } from '../../../../core/project/outline.ts';
import { emptyProject } from '../../../../core/project/project.ts';
import { seeded } from '../../../support/random.ts';
import { casePath, hasCases } from '../../../support/shared.ts';
import { paste } from '../../support/pasting.ts';
import { CLEAN, FULL, read } from '../../support/tables.ts';

/** The tasks apart from their uids, which pasted tasks get anew. */
function held({ tasks, start, currency }) {
  const { indexOf, isSummary } = outlineOf(tasks);
  const { totals } = normalCostsOf(tasks);
  const rows = tasks.map(({ uid, id, stored, links, cost, ...task }, at) => ({
    ...task,
    cost: isSummary(at) ? Math.round(totals[at] * 100) : cost,
    links: links.map((link) => ({ ...link, from: indexOf.get(link.from) })),
  }));
  return { rows, start, currency };
}

async function expectAsFile(text) {
  const outcomeOf = (reading) => reading().then(held, ({ code }) => code);
  const file = await outcomeOf(() => read(text));
  const pasted = await outcomeOf(async () => paste(emptyProject('Empty'), text).project);
  expect({ text, read: pasted }).toEqual({ text, read: file });
  return file;
}

const withTabs = (csv) => Papa.unparse(Papa.parse(csv.trim()).data, { delimiter: '\t' });

function randomTable(random) {
  const { pick, chance, between } = random;
  const count = between(1, 7);
  const mark = pick(['.', ',']);
  const empty = () => pick(['', '', '-']);
  const idOf = pick([(at) => String(at + 1), (at) => String(10 * at + 10), (at) => 'ABCDEFG'[at]]);
  const hasIds = chance(0.7);
  const called = hasIds ? idOf : pick([(at) => String(at + 1), (at) => `Work ${'pqrstuv'[at]}`]);
  const levels = [1];
  for (let at = 1; at < count; at++) levels.push(between(1, levels[at - 1] + 1));
  const hasOutline = chance(0.4);
  const isSummary = (at) => hasOutline && levels[at + 1] > levels[at];
  const ofLeaves = (cell) => (at) => (isSummary(at) ? '' : cell(at));
  const isLinkedForward = chance(0.3);
  const linked = (at) =>
    levels.flatMap((_, other) =>
      (isLinkedForward ? other > at : other < at) && !isSummary(other) && chance(0.4) ? [called(other)] : [],
    );
  const hasLagColumns = chance(0.3);
  const isPriced = levels.map(() => chance(0.6));
  const priced = (cell) => ofLeaves((at) => (isPriced[at] ? cell() : empty()));
  const isDated = levels.map(() => chance(0.3));

  const columns = [
    hasIds && [pick(['ID', '№', 'Code']), idOf],
    [pick(['Task Name', 'Название']), (at) => `Work ${'pqrstuv'[at]}`],
    [
      pick(['Duration', 'Duration (weeks)', 'Длительность, ч']),
      ofLeaves(() => pick(['6', '8', `7${mark}5`, `6${mark}125`])),
    ],
    [
      isLinkedForward ? 'Successors' : 'Predecessors',
      ofLeaves(
        (at) =>
          linked(at)
            .map((id) => id + (hasLagColumns ? '' : pick(['', ' SS', ' FF+2', `;${id}`])))
            .join(';') || empty(),
      ),
    ],
    hasLagColumns && ['Link type', () => pick(['FS', 'SS', ''])],
    hasLagColumns && ['Lag', () => pick(['2', '-1d', ''])],
    hasOutline && ['Outline level', (at) => levels[at]],
    chance(0.7) && [
      pick(['Cost', 'Cost ($000)', 'Стоимость, тыс. руб.']),
      (at) => (isSummary(at) ? pick(['', '900']) : pick(['5', `12${mark}5`, empty()])),
    ],
    ...pick([
      [],
      [['Options', priced(() => pick(['4:50', '5:30;3:90 (Nights)']))]],
      [
        [pick(['Crash duration', 'Max reduction']), priced(() => between(1, 5))],
        [pick(['Crash cost', 'Extra cost', 'Cost per day']), priced(() => between(20, 90))],
      ],
    ]),
    chance(0.3) && ['Locked', ofLeaves(() => pick(['yes', 'no', '']))],
    chance(0.3) && ['Active', () => pick(['yes', 'нет', ''])],
    chance(0.3) && ['Deadline', () => pick(['2027-06-01', '14/6/27', '2/3/27', empty()])],
    ...(chance(0.3)
      ? [
          ['Constraint', (at) => (isDated[at] ? pick(['SNET', 'Finish no later than']) : '')],
          ['Constraint date', (at) => (isDated[at] ? '2027-02-01' : '')],
        ]
      : []),
    chance(0.3) && ['Owner', () => 'Site'],
  ]
    .filter(Boolean)
    .map((column) => ({ column, place: random.next() }))
    .sort((one, other) => one.place - other.place)
    .map(({ column }) => column);

  const header = columns.map(([heading]) => heading);
  const rows = levels.flatMap((_, at) => [
    ...(chance(0.15) ? [pick([[''], header])] : []),
    columns.map(([, cell]) => cell(at)),
  ]);
  const lines = [...(chance(0.2) ? [['Site plan']] : []), header, ...rows, ...(chance(0.2) ? [['Total']] : [])];
  return Papa.unparse(lines, { delimiter: pick(['\t', '\t', ';']) });
}

describe('a table that is pasted into an empty project gives what it gives as a file', () => {
  it.each([
    ['a plain one', CLEAN],
    ['one with every column', FULL],
    ['an arrow table', 'from,to,duration,name\n1,2,3,Dig\n1,3,4,Order\n2,3,0,\n3,4,2,Pour\n'],
    [
      'activities called by their events',
      'Activity,Normal time,Crash time,Crash cost\n1-2,3,2,50\n2-3,4,2,70\n1-3,2,2,0\n',
    ],
    ['links by unique ID', 'ID,Unique ID,Name,Duration,Unique ID Predecessors\n1,7,Dig,3,\n2,5,Pour,2,7\n'],
  ])('%s', async (_, csv) => {
    for (const text of [csv, withTabs(csv)]) expect((await expectAsFile(text)).rows.length).toBeGreaterThan(1);
  });

  it('seeded random ones, or the same refusal', async () => {
    const random = seeded(13);
    let readCount = 0;
    for (let round = 0; round < 400; round++) if ((await expectAsFile(randomTable(random))).rows) readCount++;
    expect(readCount).toBeGreaterThan(280);
  });

  it.skipIf(!hasCases)('the outside ones', async () => {
    const paths = ['crashing', 'networks/small'].flatMap((folder) =>
      readdirSync(casePath(folder)).flatMap((name) => (name.endsWith('.csv') ? [casePath(`${folder}/${name}`)] : [])),
    );
    expect(paths.length).toBeGreaterThan(10);
    for (const path of paths) expect((await expectAsFile(withTabs(readFileSync(path, 'utf8')))).rows).toBeDefined();
  });
});
