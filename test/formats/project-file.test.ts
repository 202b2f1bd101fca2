import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readProject } from '../../core/formats/read.ts';
import { readProjectFile, writeProjectFile } from '../../core/formats/tautline/project-file.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import { NO_ADDITIONS } from '../../core/project/additions.ts';
import { SHED, tableFile } from '../electron/support/client.ts';
import { casePath, hasCases, readCase } from '../support/shared.ts';

const LATER = tableFile('Shed 2.csv', '1,Dig,12,,5000,', '2,Pour,6,1,9000,');
const versions = await Promise.all(
  [SHED, LATER].map(async ({ name: fileName, bytes: original }, importedAt) => ({
    imported: await readProject(original, { fileName }),
    fileName,
    original,
    importedAt,
  })),
);
const saved = {
  versions,
  additions: { terms: { overhead: 5 }, tasks: [{ uid: '1', fields: { name: 'Excavate', cost: null } }] },
};
const target = { kind: 'cheapest' };

test('it holds every version and the additions, and offers the project that they make', () => {
  const { project, original, ...rest } = readProjectFile(writeProjectFile(saved, target));
  expect(rest).toEqual({ versioned: saved, target });
  expect(original).toEqual(LATER.bytes);
  expect(project.terms).toEqual({ overhead: 5 });
  expect(project.tasks.map(({ name, cost, duration }) => [name, cost, duration.seconds / 28_800])).toEqual([
    ['Excavate', undefined, 12],
    ['Pour', 9000, 6],
  ]);
});

test('with any one byte changed, a project file is read as it was written or refused', () => {
  const bytes = writeProjectFile(saved, target);
  const contents = readProjectFile(bytes);
  for (let index = 0; index < bytes.length; index++) {
    let outcome: unknown;
    try {
      outcome = readProjectFile(bytes.with(index, bytes[index] ^ (1 << (index % 8))));
    } catch (error) {
      outcome = error;
    }
    if (!(outcome instanceof Refusal)) expect(outcome).toEqual(contents);
  }
});

test.each([
  ['clear a field that a task needs', { uid: '1', fields: { duration: null } }, /tasks\.0\.duration/],
  ['insert half a task', { uid: 'x', fields: { name: 'Roof' }, follows: '2' }, /tasks\.2\./],
  ['hold a value of the wrong kind', { uid: '1', fields: { cost: 'dear' } }, /additions\.tasks\.0\.fields\.cost/],
])('additions that %s are refused', (_, addition, place) => {
  expect(() => readProjectFile(writeProjectFile({ versions, additions: { tasks: [addition] } }))).toThrow(place);
});

test('where the versions are too large together, the oldest are left out and the project is whole', () => {
  const { project } = readProjectFile(writeProjectFile(saved));
  expect(readProjectFile(writeProjectFile(saved, target, 100))).toMatchObject({
    project,
    versioned: { versions: [versions[1]] },
  });
});

test.skipIf(!hasCases)('it carries all that is read from files saved by other programs', async () => {
  const paths = readdirSync(casePath('mspdi'), { recursive: true }).filter((path) =>
    /^(features|real).*\.xml$/.test(path),
  );
  expect(paths.length).toBeGreaterThan(50);
  for (const path of paths) {
    const imported = await readProject(readCase(`mspdi/${path}`), { fileName: path });
    const bytes = writeProjectFile({ versions: [{ imported }], additions: NO_ADDITIONS });
    expect(readProjectFile(bytes).project, path).toEqual(imported);
  }
});
