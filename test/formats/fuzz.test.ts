import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { encodeText } from '../../core/formats/input/encodings.ts';
import { applyCrashTable } from '../../core/formats/tables/crash-table/apply.ts';
import { writeTable } from '../../core/formats/tables/sheet/write-table.ts';
import { taskSheet } from '../../core/formats/tables/task-table/task-sheet.ts';
import { RUSSIAN } from '../../core/language/locale.ts';
import { describe as sentence } from '../../core/language/notices/notices.ts';
import { projectSchema } from '../../core/project/schema.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { seeded } from '../support/random.ts';
import { mutated, mutatedBytes } from './support/mutations.ts';
import { bytesOf, CLEAN, FULL, read } from './support/tables.ts';

/** Raise it for a longer search. */
const SCALE = Number(process.env.TAUTLINE_FUZZ ?? 1);

const PASTED =
  'Название задачи\tДлительность\tПредшественники\tЗатраты\nЭтап\t\t\t\n   Рытьё\t6,5 дней\t\t1 200,50 ₽\n   Бетон\t2 нед?\t2НН+1 д\t0\n';
const ARROWS = 'from,to,duration,kind\n1,2,3,\n1,3,2,\n2,3,0,\n3,4,-1,lag\n4,5,2,\n';
const PRICES = 'id,name,cost,crash duration,crash cost,options\n1,Excavate,5000,8,5600,\n2,,,,,4:11000;3:14000\n';
const XML = readFileSync(new URL('../../samples/boiler-shutdown.xml', import.meta.url), 'utf8');
const WORKBOOK = await writeTable([taskSheet(await read(FULL)).sheet], 'xlsx');
const PROJECT = await read(CLEAN);

function mutatedWorkbook(random) {
  const parts = unzipSync(WORKBOOK);
  const path = random.pick(Object.keys(parts).filter((name) => /sheet1|shared|workbook/.test(name)));
  return zipSync({ ...parts, [path]: strToU8(mutated(strFromU8(parts[path]), random)) }, { level: 0 });
}

function mutatedEncoding(random) {
  const encoding = random.pick(['utf-8', 'utf-16le', 'utf-16be', 'windows-1251']);
  return mutatedBytes(encodeText(PASTED, { encoding, bom: encoding !== 'windows-1251' && random.chance(0.5) }), random);
}

describe('a damaged file gives a sound project or a refusal', () => {
  it.each([
    ['a task table', 400, (random) => read(mutated(random.pick([CLEAN, FULL, PASTED]), random))],
    ['an arrow table', 150, (random) => read(mutated(ARROWS, random))],
    ['a crash table', 150, (random) => applyCrashTable(PROJECT, bytesOf(mutated(PRICES, random)))],
    ['encoded text', 200, (random) => read(mutatedEncoding(random))],
    [
      'a workbook',
      100,
      (random) => read(random.chance(0.7) ? mutatedWorkbook(random) : mutatedBytes(WORKBOOK, random)),
    ],
    ['MS Project XML', 40, (random) => read(mutated(XML, random))],
  ])('%s', async (_, rounds, readDamaged) => {
    const outcomes = new Set();
    for (let seed = 0; seed < rounds * SCALE; seed++) {
      try {
        const project = await readDamaged(seeded(seed));
        projectSchema.parse(JSON.parse(JSON.stringify(project)));
        for (const finding of project.findings) sentence(finding, RUSSIAN);
        outcomes.add(Number.isFinite(scheduleProject(project).finish) ? 'read' : `no finish with seed ${seed}`);
      } catch (error) {
        if (error.name !== 'Refusal') throw new Error(`Seed ${seed}: ${error.message}`, { cause: error });
        sentence(error, RUSSIAN);
        outcomes.add('refused');
      }
    }
    expect([...outcomes].sort()).toEqual(['read', 'refused']);
  });
});
