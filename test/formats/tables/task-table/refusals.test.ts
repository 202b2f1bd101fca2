import { describe, expect, it } from 'vitest';
import { formatMoment } from '../../../../core/calendar/time.ts';
import { LIMITS } from '../../../../core/formats/input/limits.ts';
import { hasCases, readCase } from '../../../support/shared.ts';
import { CLEAN, codesOf, daysOf, linksOf, read, refusalOf, tasksIn } from '../../support/tables.ts';

const costsIn = async (text, choices = {}) => (await tasksIn(text, choices)).map((task) => task.cost);

describe('a faulty table is refused with the place and the cause', () => {
  it.each([
    [' \n', 'file-empty', {}],
    ['Dear Sir,\nthank you.', 'table-no-header', { row: 1 }],
    ['Plan\nid,name,start\n1,a,b', 'table-no-duration-column', { row: 2 }],
    ['duration,cost\n1,2', 'table-no-id-column', { row: 1 }],
    ['id,duration\n', 'table-no-tasks', {}],
    ['id,duration,Duration\n1,2,3', 'table-column-twice', { column: 'duration' }],
    ['id,duration\n1,2\n\n1,3', 'table-id-twice', { row: 4, first: 2, id: '1' }],
    ['id,name,duration\n,Dig,2', 'table-cell-empty', { row: 2, column: 'id' }],
    ['id,name,duration\n1,Dig,6,5', 'table-row-too-long', { row: 2, cells: 4, width: 3 }],
    ['id,name,duration\n1,"Dig,2\n2,Fill,3', 'table-quote-open', { row: 2 }],
    [CLEAN.slice(0, CLEAN.indexOf('drains')), 'table-duration-missing', { row: 4 }],
    [CLEAN.slice(0, CLEAN.indexOf(',Lay')), 'table-duration-missing', { row: 4 }],
    [CLEAN.replace('6.5,1', '6.5,7'), 'cell-predecessor-unknown', { row: 3, column: 'predecessors', text: '7' }],
    [CLEAN.replace('6.5', 'six'), 'cell-duration-unreadable', { row: 3, column: 'duration', text: 'six' }],
    [CLEAN.replace('6.5', '1e9'), 'cell-duration-absurd', { row: 3 }],
    [CLEAN.replace('9000.5', '1e300'), 'cell-money-absurd', { row: 3, column: 'cost' }],
    [CLEAN.replace('4:11000', '4'), 'cell-option-unreadable', { row: 3, column: 'options' }],
    ['id,duration,crash duration\n1,5,3', 'table-crash-cost-missing', { row: 2 }],
    ['id,duration,crash cost\n1,5,3', 'table-crash-duration-missing', { row: 2 }],
    ['id,duration,constraint\n1,5,SNET', 'table-cell-empty', { row: 2, column: 'constraint date' }],
    ['id,duration,manual start,manual finish\n1,5,2027-03-08,2027-03-01', 'table-finish-before-start', { row: 2 }],
    ['name,duration,predecessors\nA,1,\nA,1,\nB,1,A', 'cell-predecessor-not-unique', { row: 4 }],
    ['from,to,duration,kind\n1,2,1,\n2,3,3ed,lag\n3,4,1,', 'table-elapsed-arrow', { row: 3 }],
    ['from,to,duration\n1,2,1\n2,3,0\n3,2,0', 'table-dummy-loop', { rows: ['3', '4'] }],
  ])('%j', async (text, code, params) => expect(await refusalOf(read(text))).toMatchObject({ code, params }));
});

describe('another kind of file is recognised by its content', () => {
  const compound = (stream) => {
    const bytes = new Uint8Array(1024);
    bytes.set([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1]);
    bytes.set(Buffer.from(stream, 'utf16le'), 640);
    return bytes;
  };

  it.each([
    ['file-mpp', compound('Props14')],
    ['file-other-spreadsheet', compound('Workbook')],
    ['file-encrypted', compound('EncryptedPackage')],
    ['file-primavera', 'ERMHDR\t19.12\n%T\tTASK\n'],
    ['file-primavera', '<?xml version="1.0"?>\n<APIBusinessObjects><Project/></APIBusinessObjects>'],
    ['file-other-kind', '%PDF-1.7'],
    ['file-other-kind', '{"tasks": []}'],
    ['file-binary', Uint8Array.from({ length: 512 }, (_, at) => (at * 37) % 256)],
    ['xml-not-a-project', '<html>\n<body></body></html>'],
  ])('%s', async (code, source) => expect((await refusalOf(read(source))).code).toBe(code));

  it.skipIf(!hasCases).each([
    ['new-product-mpp12.mpp', 'file-mpp'],
    ['software-development-mpp14.mpp', 'file-mpp'],
    ['cyrillic-cp1251.xer', 'file-primavera'],
    ['startup-plan-83-activities.xer', 'file-primavera'],
  ])('%s', async (file, code) => expect((await refusalOf(read(readCase(`mspdi/other/${file}`)))).code).toBe(code));
});

describe('a table past a limit is refused', () => {
  const rows = (count, row) => Array.from({ length: count }, (_, at) => row(at + 1)).join('\n');

  it.each([
    ['file-too-large', () => new Uint8Array(LIMITS.bytes + 1)],
    ['table-too-many-tasks', () => `id,duration\n${rows(LIMITS.tasks + 1, (id) => `${id},1`)}`],
    ['table-too-long', () => `id,duration${'\n'.repeat(LIMITS.rows + 1)}`],
    ['table-too-wide', () => `id,duration\n1,1${','.repeat(LIMITS.cells)}`],
    ['table-too-deep', () => `id,duration,level\n${rows(LIMITS.nesting + 1, (id) => `${id},1,${id}`)}`],
  ])('%s', async (code, source) => expect((await refusalOf(read(source()))).code).toBe(code));
});

describe('what can be read in two ways', () => {
  it('is settled by the other numbers of the table', async () => {
    expect(await costsIn('id;duration;cost\n1;2,5;1.250')).toEqual([1250]);
    expect(await costsIn('id;duration;cost\n1;2.5;1.250')).toEqual([1.25]);
    expect(await costsIn('id\tduration\tcost\n1\t2\t1,250\n2\t2\t1,250,000')).toEqual([1250, 1_250_000]);
    expect(await costsIn('id\tduration\tcost\n1\t2\t5,000\n2\t2\t600')).toEqual([5000, 600]);
  });

  it('is settled by a currency sign, or by commas between the cells', async () => {
    expect(await costsIn('id;duration;cost\n1;2;1.255 €')).toEqual([1255]);
    expect(await costsIn('id,duration,cost\n1,2,"1,255"')).toEqual([1255]);
    expect(daysOf(await tasksIn('id,duration\n1,1.125'))).toEqual([1.125]);
  });

  it('is assumed, with a warning, where several round costs make thousands likely', async () => {
    const project = await read('id;duration;cost\n1;2;5.000\n2;2;12.500');
    expect(project.tasks.map(({ cost }) => cost)).toEqual([5000, 12_500]);
    expect(codesOf(project)).toEqual(['table-thousands-assumed']);
  });

  it('is asked about where a comma could make a task a thousand times longer', async () => {
    expect((await refusalOf(read('id,duration\n1,"1,500"'))).code).toBe('ambiguous-number');
    expect(daysOf(await tasksIn('id,duration\n1,"1,200 hrs"'))).toEqual([150]);
  });

  it('is asked about where nothing settles a number', async () => {
    const text = 'id;duration;cost\n1;2;1.250';
    expect(await refusalOf(read(text))).toMatchObject({
      code: 'ambiguous-number',
      params: { row: 2, column: 'cost', question: 'decimal', answers: ['point', 'comma'], readings: ['1.25', '1250'] },
    });
    expect(await costsIn(text, { decimal: 'point' })).toEqual([1.25]);
    expect(await costsIn(text, { decimal: 'comma' })).toEqual([1250]);
  });

  it('is asked about where nothing settles the comma after a lag', async () => {
    const text = 'id\tduration\tpredecessors\n3\t1\t\n5\t1\t\n6\t1\t3FS+2,5\n';
    expect((await refusalOf(read(text))).params).toMatchObject({ row: 4, readings: ['3FS+2d;5', '3FS+2.5d'] });
    expect(linksOf(await read(text, { linkComma: 'decimal' }))[2]).toBe('3FS+2.5d');
    expect(linksOf(await read(text, { linkComma: 'separator' }))[2]).toBe('3FS+2d;5');
    expect(linksOf(await read(`${text}7\t1\t3;5`))[2]).toBe('3FS+2.5d');
    expect(linksOf(await read(`${text}7\t1\t3,5`))[2]).toBe('3FS+2d;5');
    expect(linksOf(await read(`${text}7\t1,5\t`))[2]).toBe('3FS+2.5d');
    expect(codesOf(await read(text.replace('2,5', '2,9')))).toEqual(['table-lag-assumed']);
  });

  it('is asked about where no date settles the order of day and month', async () => {
    const deadlineIn = async (text, choices = {}) =>
      formatMoment((await tasksIn(text, choices))[0].deadline).slice(0, 10);
    const text = 'id,duration,deadline,finish\n1,1,2/3/27,';
    expect((await refusalOf(read(text))).params.readings).toEqual(['2027-03-02', '2027-02-03']);
    expect(await deadlineIn(text, { dateOrder: 'month-first' })).toBe('2027-02-03');
    expect(await deadlineIn(`${text}Fri 1/15/27`)).toBe('2027-02-03');
    expect(await deadlineIn(`${text}15/1/27`)).toBe('2027-03-02');
  });

  it('is asked about where empty rows change what a row number means', async () => {
    const text = 'name,duration,predecessors\nDig,1,\n\nPour,1,\nCure,1,\nRoof,1,3';
    expect((await refusalOf(read(text))).params.readings).toEqual(['Pour', 'Cure']);
    expect(linksOf(await read(text, { emptyRows: 'counted' }))[3]).toBe('Pour');
    expect(linksOf(await read(text, { emptyRows: 'skipped' }))[3]).toBe('Cure');
  });
});
