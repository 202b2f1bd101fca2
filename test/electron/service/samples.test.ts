import { afterAll, expect, test } from 'vitest';
import { Service } from '../../../electron/service/service.ts';
import { SAMPLES } from '../../../samples/index.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { clientOf } from '../support/client.ts';

const service = new Service(scratchFolder());
const call = clientOf(service);
afterAll(() => service.close());

const projectOf = async (projectId: number) => (await call('openProject', { projectId })).project;

/** Every name in a project, at any depth, and the project without them. */
function partNames(project: object) {
  const names: string[] = [];
  const rest = JSON.stringify(project, (key, value) => {
    if (key === 'name') names.push(value);
    // Custom fields repeat the crash data, with the names of its options.
    return key === 'name' || key === 'fields' ? undefined : value;
  });
  return { names: names.filter(Boolean), rest: JSON.parse(rest) };
}

test.each(SAMPLES)('$file in Russian differs in its names alone, and is exported with them', async ({ file }) => {
  const english = await projectOf(await call('importSample', { file, language: 'en' }));
  const projectId = await call('importSample', { file, language: 'ru' });
  const russian = await projectOf(projectId);
  // A table has no calendar of its own.
  const named = ({ name, tasks, calendars, resources }) =>
    partNames({ name, tasks, resources, calendars: file.endsWith('.csv') ? [] : calendars });
  expect(named(russian).names.filter((name) => /[a-z]/i.test(name))).toEqual([]);
  expect(named(russian).rest).toEqual(named(english).rest);

  const { bytes } = await call('document', { projectId, name: 'projectXml', args: { crashFields: true } });
  const exported = await projectOf(await call('importProject', { file: { name: 'exported.xml', bytes } }));
  expect(named(exported).names).toEqual(expect.arrayContaining(named(russian).names));
});
