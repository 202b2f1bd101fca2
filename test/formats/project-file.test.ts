import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readProject } from '../../core/formats/read.ts';
import { readProjectFile, writeProjectFile } from '../../core/formats/tautline/project-file.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import { SHED } from '../electron/support/client.ts';
import { casePath, hasCases, readCase } from '../support/shared.ts';

test('with any one byte changed, a project file is read as it was written or refused', async () => {
  const contents = { project: await readProject(SHED.bytes, { fileName: SHED.name }), original: SHED.bytes };
  const bytes = writeProjectFile(contents);
  expect(readProjectFile(bytes)).toEqual(contents);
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

test.skipIf(!hasCases)('it carries all that is read from files saved by other programs', async () => {
  const paths = readdirSync(casePath('mspdi'), { recursive: true }).filter((path) =>
    /^(features|real).*\.xml$/.test(path),
  );
  expect(paths.length).toBeGreaterThan(50);
  for (const path of paths) {
    const project = await readProject(readCase(`mspdi/${path}`), { fileName: path });
    expect(readProjectFile(writeProjectFile({ project })).project, path).toEqual(project);
  }
});
