import { describe, expect, it } from 'vitest';
import { codesOf, daysOf, linksOf, read, refusalOf, tasksIn, WORKDAY } from '../../support/tables.ts';

const lines = (...rows) => `${rows.join('\n')}\n`;
const optionIn = async (text) => (await tasksIn(text))[0].crash.options[0];

describe('links as textbooks and other programs list them', () => {
  it.each([
    ['predecessors', 'A and B', 'A;B'],
    ['predecessors', 'A & B', 'A;B'],
    ['predecessors', `"['A', 'B']"`, 'A;B'],
    ['predecessors', 'A (SS+2)', 'A SS+2d'],
    ['predecessors,Predecessor Details', '"A, B","A: SS 5, B: FF -2"', 'A SS+5d;B FF-2d'],
    ['Predecessor 1,Predecessor 2', 'A,B', 'A;B'],
    ['predecessors,type,lag', 'A;B,SS,2', 'A SS+2d;B SS+2d'],
    ['predecessors,link type,lag (weeks)', '"A,B","SS,FF","2,-1"', 'A SS+2w;B FF-1w'],
    ['predecessors,link,type', 'A,see drawing,civil', 'A'],
  ])('%s: %s', async (headings, cells, expected) => {
    const project = await read(lines(`id,duration,${headings}`, 'A,1', 'B,1', `C,1,${cells}`));
    expect(linksOf(project)).toEqual(['', '', expected]);
  });

  it('reads activities that are called by their events as an arrow network', async () => {
    const project = await read(lines('Activity,Time', '1-2,4', '1-3,5', '2-3,2', '3-4,5'));
    expect(linksOf(project)).toEqual(['', '', '1-2', '1-3;2-3']);
    expect(codesOf(project)).toEqual(['table-events-assumed']);
  });

  it('does not take outline codes for events', async () => {
    expect(linksOf(await read(lines('id,duration', '1-1,4', '1-2,5', '2-1,2')))).toEqual(['', '', '']);
  });

  it('warns of a lead that may be a range', async () => {
    const project = await read(lines('id,duration,predecessors', '1,1,', '2,1,', '3,1,', '4,1,1-3'));
    expect(codesOf(project)).toEqual(['table-lead-assumed']);
  });
});

describe('units in headings', () => {
  it('joins a header of two rows', async () => {
    const [task] = await tasksIn(
      lines('Activity,Predecessor,Normal,,Crash,', ',,Time,Cost,Time,Cost', 'A,-,4,100,3,250'),
    );
    expect(task).toMatchObject({ cost: 100, crash: { options: [{ duration: 3 * WORKDAY, extraCost: 150 }] } });
  });

  it.each(['Cost ($000)', '"Стоимость, тыс. руб."', 'Cost (k€)'])('multiplies out %s', async (heading) => {
    const [task] = await tasksIn(lines(`id,duration,${heading},crash duration,crash cost`, 'A,4,10.1,3,12'));
    expect(task).toMatchObject({ cost: 10_100, crash: { options: [{ extraCost: 1900 }] } });
  });

  it.each([
    ['Crash cost per week ($)', 100],
    ['Cost slope', 100],
    ['Crash cost (per day)', 500],
    ['"Доплата, руб./день"', 500],
  ])('takes %s for a rate', async (heading, extraCost) => {
    const option = await optionIn(lines(`id,Time (weeks),cost,Crash time,${heading}`, 'A,4,20,2,50'));
    expect(option).toEqual({ duration: 10 * WORKDAY, extraCost, givenAs: 'perDay' });
  });

  it('does not take a rate of pay for crash data', async () => {
    expect((await tasksIn(lines('id,duration,cost per hour', 'A,4,20')))[0].crash).toBeUndefined();
  });

  it('counts calendar days round the clock', async () => {
    const tasks = await tasksIn(lines('id,Duration (calendar days)', 'A,4', 'B,4d'));
    expect(daysOf(tasks)).toEqual([12, 4]);
    expect(tasks.map(({ duration }) => duration.elapsed)).toEqual([true, undefined]);
  });

  it('refuses years instead of taking them for days', async () => {
    expect((await refusalOf(read(lines('id,Duration (years)', 'A,4')))).code).toBe('cell-unit-unknown');
  });
});
