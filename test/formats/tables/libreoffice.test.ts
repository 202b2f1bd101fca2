/** What Tautline writes must read the same once a real spreadsheet has opened and saved it. */
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { readProject } from '../../../core/formats/read.ts';
import { writeProjectAs } from '../../../core/formats/registry.ts';
import { applyCrashTable } from '../../../core/formats/tables/crash-table/apply.ts';
import { crashTemplate } from '../../../core/formats/tables/crash-table/template.ts';
import { writeTable } from '../../../core/formats/tables/sheet/write-table.ts';
import { scheduleProject } from '../../../core/schedule/schedule.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { figuresOf } from '../../support/versions.ts';
import { read } from '../support/tables.ts';

const hasLibreOffice = !spawnSync('soffice', ['--version']).error;
if (!hasLibreOffice) console.warn('LibreOffice is absent: the tests that open files in it are skipped.');

const TIMEOUT = 120_000;
/** Semicolons, double quotes and UTF-8. */
const EUROPEAN_CSV = 'csv:Text - txt - csv (StarCalc):59,34,76';

const PROJECT = await read(`id,name,duration,predecessors,cost,options,level,constraint,constraint date,project start
P,Ёмкость & «узел»,,,,,1,,,2027-03-01
007,=Dig+1,3.4w,,5000.5,15:5600.75,2,SNET,2027-03-02,
1.10,"Pour, ""twice""",6,007SS+1.5d,9000,5:9500 (Overtime);4:11000,2,,,
3,1/2,12h,1.10,,,1,,,
4,Cure,10ed,3;007FF-50%,100,,1,,,
5,Roof,8,4,2000,,1,,,`);

const profile = hasLibreOffice && pathToFileURL(scratchFolder()).href;

/** Opens the files in one run of LibreOffice, and gives them as it saves them. */
function resaved(files: Uint8Array[], from: string, to: string): Uint8Array[] {
  const [folder, saved] = [scratchFolder(), scratchFolder()];
  const paths = files.map((_, at) => join(folder, `${at}.${from}`));
  for (const [at, path] of paths.entries()) writeFileSync(path, files[at]);
  const args = [`-env:UserInstallation=${profile}`, '--headless', '--convert-to', to, '--outdir', saved, ...paths];
  execFileSync('soffice', args, { timeout: TIMEOUT, stdio: 'ignore' });
  return files.map((_, at) => readFileSync(join(saved, `${at}.${to.split(':')[0]}`)));
}

function templateWith(language: string, cells: Record<string, Record<number, unknown>>) {
  const sheet = crashTemplate(PROJECT, scheduleProject(PROJECT), language);
  for (const row of sheet.rows) Object.assign(row, cells[row[1]]);
  return sheet;
}

const pricesIn = async (bytes: Uint8Array) => (await applyCrashTable(PROJECT, bytes)).tasks.map(figuresOf);

describe.runIf(hasLibreOffice)('after LibreOffice has opened and saved it', { timeout: TIMEOUT }, () => {
  test.each(['xlsx', EUROPEAN_CSV])('a workbook has the same tasks and dates, as %s', async (format) => {
    const { bytes } = await writeProjectAs('xlsx', { project: PROJECT });
    const project = await readProject(resaved([bytes], 'xlsx', format)[0], { fileName: 'again' });
    expect([project.start, project.tasks]).toEqual([PROJECT.start, PROJECT.tasks]);
  });

  test.each(['xlsx', EUROPEAN_CSV])('a template gives what was filled in and keeps the rest, as %s', async (format) => {
    const cells = { '=Dig+1': { 8: 250.5 }, '1/2': { 5: 0.5, 7: 80 }, Cure: { 5: 7, 6: 400 } };
    const files = await Promise.all(
      ['en', 'ru'].map((language) => writeTable([templateWith(language, cells)], 'xlsx')),
    );
    for (const bytes of resaved(files, 'xlsx', format)) {
      expect(await pricesIn(bytes)).toEqual(['', '15:5501.5', '5:9500;4:11000', '0.5:80', '7:400', '']);
    }
  });

  test('a price in a template may be a formula', async () => {
    const { name, rows } = templateWith('en', { Roof: { 5: 6, 6: 'FORMULA' } });
    const sheet = { name, rows: [rows[0], rows.find((row) => row[1] === 'Roof')] };
    // Our own writer would guard a formula, as it does any text.
    const text = new TextDecoder().decode(await writeTable([sheet], 'csv')).replace('FORMULA', '=E2*1.25');
    const [bytes] = resaved([new TextEncoder().encode(text)], 'csv', 'xlsx');
    expect(await pricesIn(bytes)).toEqual([...PROJECT.tasks.slice(0, -1).map(figuresOf), '6:2500']);
  });
});
