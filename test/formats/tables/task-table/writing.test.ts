import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { writeTable } from '../../../../core/formats/tables/sheet/write-table.ts';
import { taskSheet } from '../../../../core/formats/tables/task-table/task-sheet.ts';
import { scheduleProject } from '../../../../core/schedule/schedule.ts';
import { casePath, hasCases, readCase } from '../../../support/shared.ts';
import { CLEAN, codesOf, FULL, read } from '../../support/tables.ts';

const written = (project, format) => writeTable([taskSheet(project).sheet], format);
const csvOf = async (project) => new TextDecoder().decode(await written(project, 'csv'));

const HOSTILE = [
  '=1+1',
  '+1',
  '-x',
  '@SUM(A1)',
  "'=1",
  "'; DROP",
  '="7"',
  '<script>',
  'a "b", c;\nd',
  '007',
  '_x0041_',
  'none',
  'Total',
  '# 1',
  'a\x07b',
];

describe.each(['csv', 'xlsx'])('a project written as %s', (format) => {
  it('comes back whole', async () => {
    const project = await read(FULL);
    expect(project.findings).toEqual([]);
    expect(await read(await written(project, format))).toEqual(project);
    expect(taskSheet(project).findings).toEqual([]);
  });

  it('keeps every name, as a name and as an id', async () => {
    const project = await read(CLEAN);
    const tasks = HOSTILE.map((name, at) => ({
      ...project.tasks[0],
      ...{ uid: name, id: name, name },
      links: at > 0 && !HOSTILE[at - 1].includes('\n') ? [{ from: HOSTILE[at - 1], type: 'FS' }] : [],
    }));
    expect((await read(await written({ ...project, tasks }, format))).tasks).toEqual(tasks);
  });
});

describe('a written table', () => {
  it('has only the usual columns where those are enough', async () => {
    expect(await csvOf(await read(CLEAN))).toBe(CLEAN.replace('SS+2', 'SS+2d').replaceAll('\n', '\r\n'));
  });

  it('gives a spreadsheet no formula to run', async () => {
    const bytes = await writeTable([{ name: 'Plan', rows: [['=1+1', '@x', '-a', -5]] }], 'csv');
    expect(new TextDecoder().decode(bytes)).toBe("'=1+1,'@x,'-a,-5\r\n");
  });

  it('says what it cannot hold', async () => {
    const project = await read(readFileSync(new URL('../../../../samples/health-centre.xml', import.meta.url)));
    expect(codesOf(taskSheet(project))).toContain('table-loses-calendars');
    const plain = await read(CLEAN);
    const tasks = [{ ...plain.tasks[0], progress: { actualStart: plain.start, actualDuration: 0 } }];
    expect(codesOf(taskSheet({ ...plain, tasks, terms: { overhead: 5 } }))).toEqual([
      'table-loses-progress',
      'table-loses-terms',
    ]);
  });

  it.skipIf(!hasCases)('keeps the dates of a real file, unless it has said what is lost', async () => {
    const finishesOf = (project) => scheduleProject(project).tasks.map(({ finish }) => finish);
    for (const file of readdirSync(casePath('mspdi/features')).filter((name) => name.endsWith('.xml'))) {
      const project = await read(readCase(`mspdi/features/${file}`));
      if (project.tasks.length === 0) continue;
      const again = await read(await written(project, 'csv'));
      const stated = ({ tasks }) => tasks.map(({ uid, level, links }) => [file, uid, level, links.length]);
      expect(stated(again)).toEqual(stated(project));
      const isWhole = codesOf(taskSheet(project)).every((code) => code === 'table-loses-fields');
      if (isWhole) expect([file, finishesOf(again)]).toEqual([file, finishesOf(project)]);
    }
  });
});
