import { expect, test } from 'vitest';
import { DAY } from '../../core/calendar/time.ts';
import { applyEdit } from '../../core/editing/apply-edit.ts';
import { editSchema } from '../../core/editing/edit.ts';
import { daysOf, linksOf, read, refusalOf, WORKDAY } from '../formats/support/tables.ts';

const OUTLINE = `id,name,duration,predecessors,outline level,options
1,Shell,0,,1,
2,Walls,5,,2,3:400
3,Roof,3,2,2,
4,Paint,2,3,1,
`;

const changing = (...changes) => editSchema.parse({ kind: 'changeTasks', changes });
const idsOf = ({ tasks }) => tasks.map(({ id, name }) => `${id} ${name}`.trim());

test('an edit changes what it names, clears what is null, and leaves the old project alone', async () => {
  const project = await read(OUTLINE);
  const copy = structuredClone(project);
  const edited = applyEdit(
    project,
    changing({ uid: '2', duration: { seconds: 7 * WORKDAY, unit: 'day' }, crash: null }),
  );
  expect(daysOf(edited.tasks).slice(1)).toEqual([7, 3, 2]);
  expect(edited.tasks[1]).not.toHaveProperty('crash');
  expect(edited.tasks[3]).toBe(project.tasks[3]);
  expect(project).toEqual(copy);
});

test('row numbers follow inserted and deleted rows, and uids and links do not', async () => {
  const inserted = applyEdit(await read(OUTLINE), { kind: 'insertTasks', at: 2, count: 1 });
  expect(idsOf(inserted)).toEqual(['1 Shell', '2 Walls', '3', '4 Roof', '5 Paint']);
  expect(inserted.tasks.map((task) => task.uid)).toEqual(['1', '2', 'new-1', '3', '4']);
  expect(inserted.tasks[2].level).toBe(2);
  expect(linksOf(inserted)).toEqual(['', '', '', '2', '3']);
});

test('ids that are names stay as they are', async () => {
  const project = await read('id,name,duration\n10,Dig,1\n20,Pour,1\n30,Cure,1\n');
  expect(idsOf(applyEdit(project, { kind: 'deleteTasks', uids: ['10'] }))).toEqual(['20 Pour', '30 Cure']);
});

test('a deleted summary takes its subtasks, and all that pointed at them', async () => {
  const terms = { milestone: '3' };
  const scenarios = [{ id: 'a', name: 'A', target: { kind: 'cheapest' }, terms, locked: ['2', '4'] }];
  const left = applyEdit({ ...(await read(OUTLINE)), terms, scenarios }, { kind: 'deleteTasks', uids: ['1'] });
  expect([idsOf(left), linksOf(left)]).toEqual([['1 Paint'], ['']]);
  expect([left.terms, left.scenarios[0].terms, left.scenarios[0].locked]).toEqual([
    {},
    { milestone: 'deleted task: Roof' },
    ['4'],
  ]);
});

test('no task ends up two levels below the one above it', async () => {
  const edited = applyEdit(await read(OUTLINE), changing({ uid: '1', level: 3 }, { uid: '2', level: 5 }));
  expect(edited.tasks.map((task) => task.level)).toEqual([1, 2, 2, 1]);
});

test.for([
  ['edit-self-link', { uid: '2', links: [{ from: '2', type: 'FS' }] }],
  ['edit-unknown-task', { uid: '2', links: [{ from: '9', type: 'FS' }] }],
  ['edit-unknown-task', { uid: '9', name: 'Nobody' }],
])('%s is refused', async ([code, change]) => {
  const project = await read(OUTLINE);
  expect((await refusalOf(() => applyEdit(project, changing(change)))).code).toBe(code);
});

test('work that is done cannot be edited away', async () => {
  const project = await read(OUTLINE);
  const resizing = (progress) => () => {
    const tasks = project.tasks.with(1, { ...project.tasks[1], progress: { actualStart: project.start, ...progress } });
    applyEdit({ ...project, tasks }, changing({ uid: '2', duration: { seconds: WORKDAY, unit: 'day' } }));
  };
  expect((await refusalOf(resizing({ actualDuration: 2 * WORKDAY }))).code).toBe('edit-shorter-than-done');
  const finished = { actualDuration: 5 * WORKDAY, actualFinish: project.start + 5 * 86_400 };
  expect((await refusalOf(resizing(finished))).code).toBe('edit-finished-task');
});

test('a sound project refuses a loop, and one that has a loop takes any edit', async () => {
  const project = await read(OUTLINE);
  const looping = changing({ uid: '2', links: [{ from: '4', type: 'FS' }] });
  expect((await refusalOf(() => applyEdit(project, looping))).message).toMatch(/Walls.*Paint|Paint.*Walls/);

  const broken = await read(OUTLINE.replace('Walls,5,', 'Walls,5,4'));
  const longer = applyEdit(broken, changing({ uid: '3', duration: { seconds: 9 * WORKDAY, unit: 'day' } }));
  expect(linksOf(applyEdit(longer, { kind: 'removeLinks', links: [{ from: '4', to: '2' }] }))).toEqual([
    '',
    '',
    '2',
    '3',
  ]);
});

test('a manual task that turns elapsed ends by the clock', async () => {
  const project = await read('id,duration,manual start,manual finish\n1,3,2027-01-04,2027-01-06\n');
  const daysLasted = (seconds) => {
    const [{ manual }] = applyEdit(
      project,
      changing({ uid: '1', duration: { seconds, unit: 'day', elapsed: true } }),
    ).tasks;
    return (manual.finish - manual.start) / DAY;
  };
  expect([daysLasted(3 * DAY), daysLasted(3 * WORKDAY)]).toEqual([3, 1]);
});

test('a summary that loses its last subtask is left with its own cost', async () => {
  const project = await read('id,name,duration,level,cost\nP,Phase,,1,350\nA,Dig,2,2,300');
  expect(applyEdit(project, { kind: 'deleteTasks', uids: ['A'] }).tasks).toMatchObject([{ uid: 'P', cost: 50 }]);
});
