/** Files at and past the limits, each read by a new process with a heap of 512 MB. */
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { LIMITS } from '../../core/formats/input/limits.ts';
import { readProject } from '../../core/formats/read.ts';
import { writeTable } from '../../core/formats/tables/sheet/write-table.ts';
import { scratchFolder } from '../support/scratch.ts';

const MEGABYTE = 1024 * 1024;
const HEADER = ['id', 'name', 'duration', 'predecessors', 'cost', 'options'];
const UNREAD_ELEMENTS = '\t\t\t<OverAllocated>0</OverAllocated>\n'.repeat(33);

const times = (count, itemAt) => Array.from({ length: count }, (_, at) => itemAt(at + 1));
const row = (id) => [id, `Task ${id}`, 10, id > 2 ? `${id - 1};${id - 2}SS+2` : '', 5000, '8:5600;7:6200'];
const csv = (count, rowAt = row) => [HEADER, ...times(count, rowAt)].join('\n');
const xml = (tasks) => `<Project><Name>Склад</Name><Tasks>${tasks}</Tasks></Project>`;
const xmlTask = (uid, more = '') => `<Task><UID>${uid}</UID><Duration>PT8H0M0S</Duration>${more}</Task>\n`;
const xmlLink = (uid) => `<PredecessorLink><PredecessorUID>${uid}</PredecessorUID></PredecessorLink>`;

async function workbook(sheetData) {
  const parts = unzipSync(await writeTable([{ name: 'Tasks', rows: [HEADER] }], 'xlsx'));
  const sheet = strToU8(`<worksheet><sheetData>${sheetData}</sheetData></worksheet>`);
  return zipSync({ ...parts, 'xl/worksheets/sheet1.xml': sheet }, { level: 1 });
}

function sheetRows(count) {
  const cell = (value, place) =>
    typeof value === 'number' ? `<c r="${place}"><v>${value}</v></c>` : `<c r="${place}" t="str"><v>${value}</v></c>`;
  const cellsOf = (values, number) => values.map((value, at) => cell(value, 'ABCDEF'[at] + number)).join('');
  return [HEADER, ...times(count, row)]
    .map((values, at) => `<row r="${at + 1}">${cellsOf(values, at + 1)}</row>`)
    .join('');
}

const FILES = {
  'CSV, 20,000 tasks': () => csv(20_000),
  'CSV, 200,000 tasks': () => csv(200_000),
  'xlsx, 20,000 tasks': () => workbook(sheetRows(20_000)),
  'xlsx, 200,000 tasks': () => workbook(sheetRows(200_000)),
  'XML, 200,000 tasks in 250 MB': () =>
    xml(times(200_000, (uid) => xmlTask(uid, xmlLink(Math.max(1, uid - 1)) + UNREAD_ELEMENTS)).join('')),
  'CSV, 1,000,000 tasks': () => csv(1_000_000),
  'CSV, 6,000,000 links': () => csv(60_000, (id) => [id, 'Task', 1, times(100, (from) => from + 100).join(';')]),
  'CSV, 280 MB of empty rows': () => `${HEADER}${'\r\n'.repeat(140 * MEGABYTE)}`,
  'CSV, a quote left open for 250 MB': () => `${HEADER}\r\n1,"${'Склад '.repeat(23 * MEGABYTE)}`,
  'xlsx, 300,000 tasks': () => workbook(sheetRows(300_000)),
  'xlsx, 260 MB unpacked': () => workbook(' '.repeat(260 * MEGABYTE)),
  'XML, 1,000,000 tasks': () => xml(times(1_000_000, (uid) => xmlTask(uid)).join('')),
  'XML, 3,000,000 links': () => xml(times(30_000, (uid) => xmlTask(uid, times(100, xmlLink).join(''))).join('')),
  'XML, 1,000,000 deep': () => xml('<a>'.repeat(1_000_000)),
  'Any file past the size limit': () => new Uint8Array(LIMITS.bytes + 1),
};

async function readOne(path) {
  const clock = process.cpuUsage();
  const outcome = await readProject(readFileSync(path), { fileName: path }).then(
    () => 'read',
    (error) => error.code ?? error.message,
  );
  const { user, system } = process.cpuUsage(clock);
  console.log([outcome, ((user + system) / 1e6).toFixed(1), process.resourceUsage().maxRSS >> 10].join(' | '));
}

async function readAll(wanted) {
  console.log('| File | Outcome | Processor time, s | Peak memory, MB |\n|---|---|--:|--:|');
  const path = join(scratchFolder(), 'file');
  for (const [name, contentOf] of Object.entries(FILES).filter(([title]) => title.includes(wanted))) {
    writeFileSync(path, await contentOf());
    const command = ['--max-old-space-size=512', import.meta.filename, '--read', path];
    const { stdout } = spawnSync(process.execPath, command, { encoding: 'utf8', timeout: 120_000 });
    console.log(`| ${name} | ${stdout.trim() || 'out of memory or time | | '} |`);
    rmSync(path);
  }
}

const [argument = '', path] = process.argv.slice(2);
await (argument === '--read' ? readOne(path) : readAll(argument));
