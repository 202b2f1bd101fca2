import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../../../core/formats/input/limits.ts';
import { writeTable } from '../../../../core/formats/tables/sheet/write-table.ts';
import { daysOf, read, refusalOf, tasksIn } from '../../support/tables.ts';

const TASKS = {
  name: 'Tasks',
  rows: [
    ['id', 'duration', 'cost'],
    [1, 1.125, 77],
  ],
};
const workbook = (...sheets) => writeTable(sheets, 'xlsx');

/** The workbook of TASKS with another cell in place of its cost. */
async function withCost(cell) {
  const parts = unzipSync(await workbook(TASKS));
  const path = 'xl/worksheets/sheet1.xml';
  return zipSync({ ...parts, [path]: strToU8(strFromU8(parts[path]).replace(/<c r="C2".*?<\/c>/, cell)) });
}

describe('a workbook', () => {
  it('has numbers that need no decimal mark', async () => {
    expect(daysOf(await tasksIn(await workbook(TASKS), { decimal: 'comma' }))).toEqual([1.125]);
  });

  it('is read from the sheet that holds tasks', async () => {
    expect(await tasksIn(await workbook({ name: 'Cover', rows: [['Warehouse']] }, TASKS))).toHaveLength(1);
  });

  it('with two such sheets asks which', async () => {
    const bytes = await workbook(TASKS, { name: 'Old', rows: [TASKS.rows[0], [1, 9]] });
    expect(await refusalOf(read(bytes))).toMatchObject({
      code: 'ambiguous-sheet',
      params: { answers: ['Tasks', 'Old'] },
    });
    expect(daysOf(await tasksIn(bytes, { sheet: 'Old' }))).toEqual([9]);
    expect((await refusalOf(read(bytes, { sheet: 'New' }))).code).toBe('sheet-unknown');
  });

  it('gives the value of a formula', async () => {
    expect((await tasksIn(await withCost('<c r="C2"><f>B2*8</f><v>9</v></c>')))[0].cost).toBe(9);
  });

  it.each([
    ['#REF!', '<c r="C2" t="e"><f>Z1</f><v>#REF!</v></c>'],
    ['=B2*8', '<c r="C2"><f>B2*8</f><v></v></c>'],
  ])('does not take %s for an empty cell', async (text, cell) => {
    expect((await refusalOf(read(await withCost(cell)))).params).toEqual({ row: 2, column: 'cost', text });
  });

  it('is refused when cut off, or when it is another archive', async () => {
    expect((await refusalOf(read((await workbook(TASKS)).slice(0, 900)))).code).toBe('xlsx-damaged');
    expect((await refusalOf(read(zipSync({ 'plan.xml': strToU8('<a/>') })))).code).toBe('file-archive');
  });

  it('is refused by its declared size, before it is unpacked', async () => {
    const bytes = Buffer.from(zipSync(unzipSync(await workbook(TASKS)), { level: 0 }));
    const sizeInDirectory = bytes.lastIndexOf('xl/workbook.xml') - 22;
    bytes.writeUInt32LE(LIMITS.unpackedBytes + 1, sizeInDirectory);
    expect((await refusalOf(read(bytes))).code).toBe('xlsx-too-large');
  });

  it('is refused when a far cell would make it huge', async () => {
    const far = '</row><row r="1000000"><c r="XFD1000000"><v>1</v></c>';
    expect((await refusalOf(read(await withCost(far)))).code).toBe('table-too-wide');
  });
});
