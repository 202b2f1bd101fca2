import { describe, expect, it } from 'vitest';
import { HOUR } from '../../../../core/calendar/time.ts';
import { writeProjectXml } from '../../../../core/formats/mspdi/write/write.ts';
import { readProject } from '../../../../core/formats/read.ts';
import { emptyProject, type Project } from '../../../../core/project/project.ts';
import { LINK_TYPES, type Task } from '../../../../core/project/task.ts';
import { seeded } from '../../../support/random.ts';
import { hasCases, readCase } from '../../../support/shared.ts';
import { bytesOf, datesOf, read, shorten, statedIn, storedDatesOf, textOf } from './support/exports.ts';
import { brokenRelations, parse, records, value } from './support/relations.ts';

const tableOf = (text: string) => readProject(bytesOf(text), { fileName: 'Works & <days>.csv' });
const TABLE = `id,name,duration,predecessors,cost,options
A,Excavate,10,,5000,8:5600;7:6200
7,Pour footings,6.5,A,9000.25,4:11000
0,Lay drains,5,ASS+2;7FF,3000,
end,Done,0,7;0,,`;

function randomProject(seed: number): Project {
  const random = seeded(seed);
  const span = (least: number, most: number) =>
    ({ seconds: random.between(least, most) * 4 * HOUR, unit: 'hour' }) as const;
  const tasks = Array.from({ length: 12 }, (_, index): Task => {
    const sources = [
      ...new Set([0, 1].flatMap(() => (index > 0 && random.chance(0.7) ? random.between(0, index - 1) : []))),
    ];
    const links = sources.map((from) => ({ from: `t${from}`, type: random.pick(LINK_TYPES), lag: span(-6, 4) }));
    return { uid: `t${index}`, id: `t${index}`, name: `t${index}`, level: 1, duration: span(0, 12), links };
  });
  return { ...emptyProject('Random'), tasks };
}

describe('a new document', () => {
  it('holds all that the table says, with every relation in step', async () => {
    const project = await tableOf(TABLE);
    const { bytes } = writeProjectXml({ project });
    expect(statedIn(read(bytes))).toEqual(statedIn(project));
    expect(storedDatesOf(read(bytes))).toEqual(datesOf(project));
    expect(brokenRelations(parse(textOf(bytes)))).toEqual([]);
  });

  it('keeps the ids that can be UIDs, and notes the ids in a field', async () => {
    const { tasks, customFields } = read(writeProjectXml({ project: await tableOf(TABLE) }).bytes);
    expect(tasks.map(({ uid }) => uid)).toEqual(['8', '7', '9', '10']);
    expect(tasks.map(({ fields }) => fields?.[customFields[0].id])).toEqual(['A', '7', '0', 'end']);
  });

  it('takes a plan by the table’s ids, and lists only the plan’s changes', async () => {
    const project = await tableOf(TABLE);
    const { bytes, changes } = writeProjectXml({ project, plan: [shorten(project, 'A', 64, 600)] });
    expect(read(bytes).tasks[0]).toMatchObject({ duration: { seconds: 64 * HOUR }, cost: 5600 });
    expect(changes.filter(({ name }) => name === 'Excavate').map(({ field }) => field)).toEqual([
      'duration',
      'finish',
      'cost',
    ]);
  });

  it('dates only the task that a link would put before the start', async () => {
    const project = await tableOf('id,duration,predecessors\n1,2,\n2,5,1FF\n3,1,2\n4,1,1SS');
    const { bytes, findings } = writeProjectXml({ project });
    expect(read(bytes).tasks.map(({ constraint }) => constraint?.type)).toEqual([
      undefined,
      'SNET',
      undefined,
      undefined,
    ]);
    expect(findings).toMatchObject([{ code: 'export-start-held' }]);
  });

  it('gives the same dates for any links and leads', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const project = randomProject(seed);
      expect(datesOf(read(writeProjectXml({ project }).bytes)), `seed ${seed}`).toEqual(datesOf(project));
    }
  });

  it('can be empty', () => {
    const root = parse(textOf(writeProjectXml({ project: emptyProject('Nothing yet') }).bytes));
    expect([value(root, 'Title'), value(root, 'ProjectExternallyEdited'), records(root, 'Task').length]).toEqual([
      'Nothing yet',
      '0',
      1,
    ]);
  });

  it.skipIf(!hasCases)('has its elements in the order that MS Project writes', async () => {
    const ours = parse(textOf(writeProjectXml({ project: await tableOf(TABLE), crashFields: true }).bytes));
    const theirs = parse(textOf(readCase('mspdi/real/es-it-system-b.xml')));
    const pairs = [
      [[ours], [theirs]],
      ...['Task', 'Assignment', 'Calendar', 'Resource'].map((name) => [records(ours, name), records(theirs, name)]),
    ];
    for (const [written, models] of pairs) {
      for (const [node, model] of written.flatMap((node) => models.map((model) => [node, model]))) {
        expect(Object.keys(node).filter((name) => name in model)).toEqual(
          Object.keys(model).filter((name) => name in node),
        );
      }
    }
  });
});
