import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { afterAll, describe, expect, test } from 'vitest';
import { ENGLISH as locale } from '../../../../core/language/locale.ts';
import { optimisationOf } from '../../../../core/plans/optimisation.ts';
import { planFor } from '../../../../core/plans/targets.ts';
import { DOCUMENTS, QUERIES } from '../../../../electron/service/queries/registry.ts';
import { Service } from '../../../../electron/service/service.ts';
import { insertProject } from '../../../../electron/service/store/projects.ts';
import { within } from '../../../plans/support/answers.ts';
import { projectOf, task } from '../../../plans/support/projects.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { clientOf, SHED, tableFile, toInsert } from '../../support/client.ts';

const folder = scratchFolder();
const service = new Service(folder);
const call = clientOf(service);
afterAll(() => service.close());

const imported = (...rows: string[]) => call('importProject', { file: tableFile('Odd.csv', ...rows) });

/** An edit that makes a loop is refused, so this one is put into the database directly. */
async function looped() {
  const { project } = await call('openProject', { projectId: await imported('1,Dig,10,,,', '2,Pour,6,1,,') });
  project.tasks[0].links = [{ ...project.tasks[1].links[0], from: '2' }];
  const database = new Sqlite(join(folder, 'projects.sqlite'));
  const projectId = insertProject(database, toInsert(project));
  database.close();
  return projectId;
}

const PROJECTS = {
  'a loop': looped,
  'no task': () => call('createProject', { name: 'Empty' }),
  'one task': () => imported('1,Dig,10,,5000,8:5600'),
  'one milestone': () => imported('1,Done,0,,,'),
  'only milestones': () => imported('1,Start,0,,,', '2,Half,0,1,,', '3,Done,0,1,,'),
  'nothing to shorten': () => imported('1,Dig,10,,,', '2,Pour,6,1,,', '3,Order,2,,,'),
};

const target = { kind: 'cheapest' };
/** It is the plan of one of these projects, and so out of date in the others. */
const dig = task('1', 10, { options: [[8, 600]] });
const plan = await planFor(optimisationOf(projectOf([dig])), within(9));
/** The larger numbers are those of another revision, which a screen may still hold. */
const NUMBERS = [0, 99];
const KEYS = ['', '1 0 1', '2 0 gone'];
const ARGUMENTS: Record<string, object[]> = {
  network: ['arrows', 'timed', 'boxes'].flatMap((form) =>
    [undefined, ...NUMBERS].map((root) => ({ locale, form, root, folded: KEYS, opened: KEYS, reveal: ['1'] })),
  ),
  parts: ['none', 'top', 'all'].map((unfolded) => ({ locale, unfolded, folded: KEYS, opened: KEYS, extended: KEYS })),
  part: NUMBERS.map((part) => ({ locale, part })),
  stepPicture: [undefined, target, within(1)].flatMap((aim) =>
    ['plan', 'step', 'reduced'].map((shows) => ({ locale, target: aim, shows })),
  ),
  reserveReplay: NUMBERS.map((number) => ({ locale, target: within(9), subnetwork: number, move: number })),
  step: [{ target }, { target: within(9) }],
  scheduledPlan: [{ target }],
  lockCost: [{ target }],
  plan: [{ target }],
  paste: ['Dig\t3\nPour\t4', 'ID\tCost\n1\t5'].map((text) => ({
    text,
    columns: [{ heading: 'Name', field: 'name' }],
    rows: ['1'],
    choices: {},
  })),
  isPriceList: [{ bytes: SHED.bytes }],
  crashTable: [{ bytes: SHED.bytes, choices: {} }],
  exportPreview: [{ crashFields: true }, { plan, crashFields: true }],
  projectXml: [{ crashFields: true }],
  taskTable: [{ format: 'xlsx' }],
  crashTemplate: [{ format: 'csv', language: 'en' }],
  networkTable: [{ format: 'csv' }],
  networkPicture: [{ format: 'svg', bytes: SHED.bytes }],
  report: ['pdf', 'xlsx'].flatMap((format) => [
    { format, locale },
    { format, locale, plan },
  ]),
};

describe.each([
  ['query', QUERIES],
  ['document', DOCUMENTS],
])('every %s is answered, or refused for a reason', (kind, table) => {
  test.each(Object.entries(PROJECTS))('about a project with %s', async (_, create) => {
    const projectId = await create();
    const faults = [];
    for (const name of Object.keys(table)) {
      for (const args of ARGUMENTS[name] ?? [{}]) {
        const { code, message } = await call(kind, { projectId, name, args }).then(
          () => ({}),
          (refusal) => refusal,
        );
        if (['internal-fault', 'job-died', 'request-invalid'].includes(code)) faults.push(`${name}: ${message}`);
      }
    }
    expect(faults).toEqual([]);
  });
});
