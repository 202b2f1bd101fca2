import { describe, expect, it } from 'vitest';
import { DAY, HOUR } from '../../core/calendar/time.ts';
import { drawNetwork } from '../../core/diagram/network/draw-network.ts';
import { neighboursOf, progressOf } from '../../core/diagram/network/task-context.ts';
import { diagramSvg } from '../../core/diagram/paint/svg.ts';
import { drawChanges } from '../../core/diagram/steps/draw-step.ts';
import { timeText } from '../../core/diagram/times.ts';
import { readProject } from '../../core/formats/read.ts';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import { days, january, link, projectOf, task, WORKDAY } from '../plans/support/projects.ts';
import { hasCases, readCase } from '../support/shared.ts';
import { normalScene, stageOf } from './support/scenes.ts';

const drawn = (tasks, view = {}, locale = ENGLISH) => drawNetwork(normalScene(projectOf(tasks)), view, locale);
const waitsIn = ({ edges }) => edges.filter(({ wait }) => wait).map(({ wait, note }) => `${wait}: ${note}`);
const levellingDelay = 2 * DAY;
const started = { actualStart: january(12), actualDuration: WORKDAY };

describe('a wait is named for what it is', () => {
  const dated = (type, date) => ({ constraint: { type, date } });
  it.each([
    ['lag: +2 d', { after: [link('a', 'FS', days(2))] }],
    ['levelling: levelling delay 2 ed', { after: ['a'], levellingDelay }],
    ['levelling: SS +1 d, levelling delay 2 ed', { after: [link('a', 'SS', days(1))], levellingDelay }],
    ['levelling: levelling delay 2 ed', { levellingDelay }],
    ['levelling: from 12 Jan, levelling delay 2 ed', { ...dated('SNET', january(12)), levellingDelay }],
    ['calendar: calendar', { after: ['a'], calendar: 'three days' }],
    ['constraint: from 12 Jan', dated('SNET', january(12))],
    ['constraint: finish from 12 Jan', dated('FNET', january(12, 17))],
    ['constraint: must start 12 Jan', dated('MSO', january(12))],
    ['constraint: must finish 12 Jan', dated('MFO', january(12, 17))],
    ['manual: manual 12 Jan', { manual: { start: january(12), finish: january(13, 17) } }],
    ['started: started 12 Jan', { progress: started, levellingDelay }],
  ])('%s', async (wait, details) => {
    expect(waitsIn(await drawn([task('a', 3), task('b', 2, details)]))).toEqual([wait]);
  });

  it('under a summary: its link, its date, and a delay after them', async () => {
    const under = (summary, details = {}) =>
      drawn([task('a', 1), task('s', 0, summary), task('b', 2, { level: 2, ...details })]);
    expect(waitsIn(await under({ after: ['a'] }, { levellingDelay }))).toEqual(['levelling: levelling delay 2 ed']);
    expect((await under(dated('SNET', january(12)))).edges.map(({ title }) => title)).toContain(
      'b starts no earlier than 12 Jan 2027, the date of its summary s',
    );
  });

  it('after a summary’s start, with the lag that was written', async () => {
    const tasks = [
      task('s', 0),
      task('a', 4, { level: 2 }),
      task('b', 1, { after: [link('s', 'SS', { percent: 50 })] }),
    ];
    expect(waitsIn(await drawn(tasks))).toEqual(['lag: SS +50%']);
  });

  it('between boxes, and in a picture', async () => {
    const diagram = await drawn(
      [task('a', 1), task('b', 1, { after: ['a'], levellingDelay })],
      { form: 'boxes' },
      RUSSIAN,
    );
    expect(diagramSvg(diagram, '', RUSSIAN)).toContain('>выравнивание 2 кал. дн.<');
  });

  it.skipIf(!hasCases)('before task 95 of the commercial construction', async () => {
    const fileName = 'en-commercial-construction.xml';
    const scene = normalScene(await readProject(readCase(`mspdi/real/${fileName}`), { fileName }));
    const { edges } = await drawNetwork(scene, {}, ENGLISH);
    const { from } = edges.find(({ name }) => name === 'Install interior doors and hardware');
    expect(waitsIn({ edges: edges.filter(({ to }) => to === from) })).toEqual(['levelling: levelling delay 21 ed']);
  });
});

describe('a time', () => {
  it.each([
    [0, '0 d'],
    [0.25, '15 min'],
    [1, '1 h'],
    [-1.5, '-1.5 h'],
    [8, '1 d'],
    [20, '2.5 d'],
    [39, '4 d 7 h'],
    [-9, '-1 d 1 h'],
    [Infinity, '∞ d'],
  ])('of %s hours reads %s', (hours, text) => {
    expect(timeText(hours * HOUR, WORKDAY, ENGLISH)).toBe(text);
  });

  it('that a step saves is in hours on its arrow', async () => {
    const { network, stepAt } = await stageOf(['A,A,5,,0,39h:100']);
    const notes = async (locale) => (await drawChanges(network, stepAt(0), {}, locale)).edges.map(({ note }) => note);
    expect(await notes(ENGLISH)).toEqual(['5 d → 4 d 7 h']);
    expect(await notes(RUSSIAN)).toEqual(['5 дн. → 4 дн. 7 ч']);
  });
});

it('a legend gives the planner’s words before the method’s', async () => {
  const { network, stepAt, scene } = await stageOf(['A,A,2,,0,1:9', 'B,B,1,,,', 'C,C,1,A,,', 'D,D,1,A;B,,']);
  const [whole, step] = [await drawNetwork(scene, {}, ENGLISH), await drawChanges(network, stepAt(0), {}, ENGLISH)];
  expect(diagramSvg(whole, '', ENGLISH)).toContain('>Link only (dummy)<');
  expect(diagramSvg(whole, '', RUSSIAN)).toContain('>Только связь (фиктивная работа)<');
  expect(diagramSvg(step, '', ENGLISH)).toContain('>Time is saved here (cut)<');
});

describe('a task’s details', () => {
  const tasks = [
    task('a', 1),
    task('s', 0, { after: ['a', link('a', 'FF')] }),
    task('b', 1, { level: 2, progress: { ...started, actualFinish: january(12, 17) } }),
    task('c', 1, { level: 2, after: ['b'] }),
    task('d', 1, { after: ['s'] }),
    task('e', 1, { after: [link('s', 'SS')] }),
  ];
  const named = (neighbours) => neighbours.map(({ uid, through }) => (through ? `${uid} through ${through}` : uid));

  it('have the links that bind it through its summary, unless that is manual', () => {
    const { predecessors, successors } = neighboursOf(tasks, 'c');
    expect([named(predecessors), named(successors)]).toEqual([['b', 'a through s'], ['d through s']]);
    const manual = tasks.with(1, { ...tasks[1], manual: { start: january(4), finish: january(20) } });
    expect(named(neighboursOf(manual, 'c').predecessors)).toEqual(['b']);
  });

  it('say how far it has got', () => {
    expect(['a', 's', 'b'].map((uid) => progressOf(tasks, uid))).toEqual([undefined, 'started', 'finished']);
  });
});
