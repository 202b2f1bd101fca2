import { describe, expect, it } from 'vitest';
import { formatMoment, parseMoment } from '../../../../core/calendar/time.ts';
import { readProject } from '../../../../core/formats/read.ts';
import { bytesOf, CLEAN, codesOf, daysOf, FULL, linksOf, read, tasksIn, WORKDAY } from '../../support/tables.ts';

const lines = (...rows) => `${rows.join('\n')}\n`;
const levelsIn = async (text) => (await tasksIn(text)).map((task) => task.level);

describe('a task table', () => {
  it('gives tasks, links and options over the normal cost', async () => {
    const project = await read(CLEAN);
    expect(project).toMatchObject({ name: 'plan', origin: 'table', findings: [] });
    expect(formatMoment(project.start)).toBe('2027-01-04T08:00:00');
    expect(daysOf(project.tasks)).toEqual([10, 6.5, 5]);
    expect(linksOf(project)).toEqual(['', '1', '1SS+2d;2FF']);
    expect(project.tasks[1]).toMatchObject({ uid: '2', name: 'Pour footings', cost: 9000.5 });
    expect(project.tasks[1].crash).toEqual({ options: [{ duration: 4 * WORKDAY, extraCost: 1999.5 }] });
  });

  const tabbed = CLEAN.replaceAll(',', '\t');
  it.each(
    Object.entries({
      'Windows line ends and a mark': `\ufeff${CLEAN.replaceAll('\n', '\r\n')}\x1a`,
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      tabs: tabbed,
      'a sep= line': `sep=~\n${CLEAN.replaceAll(',', '~')}`,
      'titles and empty rows': `<Draft> plan; rev. 2\nName,Warehouse\n,,,\n${CLEAN.replace('\n2,', '\n\n,,,,,\n2,')}`,
      'a header on every page': CLEAN.replace('\n3,', `\n${CLEAN.split('\n')[0]}\n3,`),
      'a row of units': CLEAN.replace('\n', '\n,,days,,€,\n'),
      'spaces and quotes': CLEAN.replaceAll(',', ', ').replace('Excavate', '"Excavate"'),
      Markdown: `\`\`\`\n${CLEAN.replaceAll(',', ' | ').replace(/^.+$/gm, '| $& |').replace('\n', '\n|---|:---|\n')}\`\`\`\n`,
      'ids as floats': CLEAN.replace(/^\d/gm, '$&.0').replace('6.5,1,', '6.5,1.0,'),
      'MS Project in Russian': lines(
        'Ид.;Название задачи;Длительность;Начало;Предшественники;Затраты;Варианты',
        '1;Excavate;10 дней;Пн 04.01.27;;5 000,00 ₽;"8:5 600;7:6 200"',
        '2;Pour footings;6,5 дней;Пн 18.01.27;1;9 000,50 ₽;4:11000',
        '3;Lay drains;5 дн.;Ср 06.01.27;"1НН+2 дней;2ОО";300,00 ₽;',
      ),
      'MS Project’s export map, reordered': lines(
        'COST,Task_Name,Predecessors,ID,Duration,Options',
        '"$5,000.00",Excavate,-,1,10 days,8:5600;7:6200',
        '"$9,000.50",Pour footings,Excavate,2,6.5 days,4:11000',
        '$300.00,Lay drains,"1SS+2 days,2FF",3,5 days',
      ),
    }),
  )('is the same with %s', async (_, text) => expect(await tasksIn(text)).toEqual(await tasksIn(CLEAN)));

  it('starts when it is told to, or else when it says', async () => {
    const start = parseMoment('2028-05-01T08:00');
    expect((await readProject(bytesOf(FULL), { fileName: 'a', start })).start).toBe(start);
    expect(formatMoment((await read(FULL)).start)).toBe('2027-03-01T08:00:00');
  });

  it('takes its currency from the costs or their heading', async () => {
    expect((await read('id,duration,cost\n1,2,£5')).currency).toEqual({ symbol: '£' });
    expect((await read('id,duration,Cost (EUR)\n1,2,5')).currency).toEqual({ symbol: 'EUR', code: 'EUR' });
  });

  it('reads a textbook’s columns, in the unit that the heading gives', async () => {
    const project = await read(
      lines(
        'Activity,Description,Immediate Predecessors,Normal Time (weeks),Crash Time,Normal Cost,Crash Cost',
        'A,Dig,—,2,1,100,180',
        'B,Pour,a,3,3,50,50',
        'C,Roof,"A, B+1",1,—,70,—',
      ),
    );
    expect(project.tasks.map(({ uid, name }) => `${uid} ${name}`)).toEqual(['A Dig', 'B Pour', 'C Roof']);
    expect(daysOf(project.tasks)).toEqual([10, 15, 5]);
    expect(linksOf(project)).toEqual(['', 'A', 'A;B FS+1w']);
    expect(project.tasks.map((task) => task.crash?.options)).toEqual([
      [{ duration: 5 * WORKDAY, extraCost: 80 }],
      undefined,
      undefined,
    ]);
  });

  it('prices a reduction by the day', async () => {
    const [task] = await tasksIn('name,duration,max reduction,crash cost per day\nDig,10,3,200');
    expect(task.crash.options).toEqual([{ duration: 7 * WORKDAY, extraCost: 600, givenAs: 'perDay' }]);
  });

  it('reads constraints, deadlines and manual dates, at the right end of the day', async () => {
    const [task] = await tasksIn(
      'id;duration;Тип ограничения;Дата ограничения;Крайний срок;Активная\n1;2;Начало не ранее;05.01.27;46400;Нет',
    );
    expect(task).toMatchObject({
      constraint: { type: 'SNET', date: parseMoment('2027-01-05T08:00') },
      deadline: parseMoment('2027-01-13T17:00'),
      inactive: true,
    });
  });

  it('takes links from successors where it has no predecessors', async () => {
    expect(linksOf(await read('id,duration,successors\nA,1,B;C SS+1\nB,1,\nC,1,'))).toEqual(['', 'A', 'A SS+1d']);
  });

  it('reads m as months where its other units are Italian', async () => {
    expect(daysOf(await tasksIn('id,duration\n1,2 g\n2,1 m'))).toEqual([2, 20]);
    expect(daysOf(await tasksIn('id,duration\n1,2 d\n2,60 m'))).toEqual([2, 0.125]);
  });

  it('leaves out totals and remarks, and says so', async () => {
    const project = await read(
      `${CLEAN.replace('\n2,', '\n,Phase two,,,,\n9,,,,,\n2,')}Total,,21.5,,14300,\nPrinted on Monday\n`,
    );
    expect(project.tasks).toEqual(await tasksIn(CLEAN));
    expect(project.findings.map(({ params }) => params.text)).toEqual(['Phase two', 'Total', 'Printed on Monday']);
  });

  it('warns when an unknown column may hold the links', async () => {
    expect(codesOf(await read('id,duration,waits for\n1,2,\n2,2,1'))).toEqual(['table-no-links']);
    expect(codesOf(await read('id,duration,predecessors,notes\n1,2,,x'))).toEqual(['table-columns-unread']);
  });

  it('keeps a quote that begins a name in tab-separated text', async () => {
    expect((await tasksIn('name\tduration\n"Big" dig\t2\nFill\t1')).map(({ name }) => name)).toEqual([
      '"Big" dig',
      'Fill',
    ]);
  });
});

describe('a table without ids', () => {
  it('goes by names, or by row numbers as MS Project copies them', async () => {
    expect(linksOf(await read('name,duration,predecessors\nDig,1,\nPour,1,dig\nRoof,1,2SS'))).toEqual([
      '',
      'Dig',
      'Pour SS',
    ]);
  });

  it('numbers tasks that share a name', async () => {
    const project = await read('Task Name\tDuration\tPredecessors\nPaint\t1\t\nPaint\t1\t1');
    expect([project.tasks.map(({ uid }) => uid), linksOf(project)]).toEqual([
      ['1', '2'],
      ['', '1'],
    ]);
  });
});

describe('the outline of a table', () => {
  it('comes from levels, closing their gaps', async () => {
    expect(await levelsIn('id,duration,Outline Level\na,,0\nb,1,2\nc,1,2\nd,1,0')).toEqual([1, 2, 2, 1]);
  });

  it('comes from outline numbers, and from numbered ids whose headings have no duration', async () => {
    expect(await levelsIn('id,duration,WBS\na,5,1\nb,1,1.1\nc,1,1.1.1\nd,1,10')).toEqual([1, 2, 3, 1]);
    expect(await levelsIn('id,name,duration\n1,Site,\n1.1,Dig,2\n2,Roof,1')).toEqual([1, 2, 1]);
    expect(await levelsIn('id,name,duration\n1,Site,4\n1.1,Dig,2')).toEqual([1, 1]);
  });

  it('comes from even indents, but not from a stray space', async () => {
    expect(await levelsIn('name\tduration\nSite\t3\n   Dig\t2\n      Deep\t2\nRoof\t1')).toEqual([1, 2, 3, 1]);
    expect(await levelsIn('name\tduration\nSite\t3\n Dig\t2')).toEqual([1, 1]);
  });
});

describe('a table of arrows', () => {
  it('names tasks by their events, and follows dummies', async () => {
    const project = await read('from,to,duration\n1,2,3\n1,3,2\n1,3,4\n2,3,0\n2,4,1\n3,4,5');
    expect(project.tasks.map(({ uid }) => uid)).toEqual(['1-2', '1-3', '1-3 (2)', '2-4', '3-4']);
    expect(project.tasks.map(({ links }) => links.map(({ from }) => from).sort())).toEqual([
      ...[[], [], []],
      ['1-2'],
      ['1-2', '1-3', '1-3 (2)'],
    ]);
  });

  it('keeps a named task of no duration, and crash data', async () => {
    const tasks = await tasksIn('i,j,activity,duration,cost,options\n1,2,Dig,3,10,2:15\n2,3,Dummy,0,,\n3,4,Done,0,,');
    expect(tasks.map(({ uid, links }) => [uid, links])).toEqual([
      ['Dig', []],
      ['Done', [{ from: 'Dig', type: 'FS' }]],
    ]);
    expect(tasks[0].crash.options).toEqual([{ duration: 2 * WORKDAY, extraCost: 5 }]);
  });

  it('adds up lags, with milestones for those at either end', async () => {
    const project = await read(
      'from,to,duration,kind,id\n1,2,2,lag,\n2,3,3,,A\n3,4,2,lag,\n4,5,-1,lag,\n5,6,1,,B\n6,7,4,lag,',
    );
    expect(linksOf(project)).toEqual(['', 'Start FS+2d', 'A FS+1d', 'B FS+4d']);
  });

  it('ties the ends that a lag names', async () => {
    const text = 'from,to,duration,kind,id,link\n1,3,5,task,A,\n1,2,2,lag,,SS\n2,4,1,task,B,\n3,4,1,lag,,FF';
    expect(linksOf(await read(text))).toEqual(['', 'A SS+2d;A FF+1d']);
  });
});

describe('a table from another planner', () => {
  it('has the outline of Primavera’s indented ids, so that a band is no task', async () => {
    const tasks = await tasksIn(
      'Activity ID\tActivity Name\tOriginal Duration\nHouse\t\t10\n  Shell\t\t10\n    A1000\tDig\t5\n    A1010\tPour\t5\n',
    );
    expect(tasks.map(({ id, level }) => `${level} ${id}`)).toEqual(['1 House', '2 Shell', '3 A1000', '3 A1010']);
  });

  it('has GanttProject’s links', async () => {
    const project = await read('ID,Name,Duration,Predecessors\n1,A,2,\n2,B,1,1-SS\n3,C,1,1-FS=P-1D;2-FF=P2D\n');
    expect(linksOf(project)).toEqual(['', '1SS', '1FS-1d;2FF+2d']);
  });
});
