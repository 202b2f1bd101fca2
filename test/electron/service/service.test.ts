import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { strToU8, zipSync } from 'fflate';
import { afterAll, describe, expect, test } from 'vitest';
import { readProjectFile } from '../../../core/formats/tautline/project-file.ts';
import { applyPatch } from '../../../core/project/patch.ts';
import { Service } from '../../../electron/service/service.ts';
import { SAMPLES } from '../../../samples/index.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { clientOf, lasting, renaming, SHED, tableFile } from '../support/client.ts';

const folder = scratchFolder();
const service = new Service(folder);
const call = clientOf(service);
afterAll(() => service.close());

const refused = (code: string) => ({ code });
const importShed = () => call('importProject', { file: SHED });
const projectOf = async (projectId: number) => (await call('openProject', { projectId })).project;
const entryOf = async (projectId: number) => (await call('listProjects')).find(({ id }) => id === projectId);
const finishOf = async (projectId: number) => (await call('query', { projectId, name: 'schedule', args: {} })).finish;
const fileOf = (projectId: number, args = {}) => call('document', { projectId, name: 'projectFile', args });
const originalOf = async (projectId: number) => readProjectFile((await fileOf(projectId)).bytes).original;
const atFive = (day: number) => Date.UTC(2027, 0, day, 17) / 1000;

describe('projects', () => {
  test('an imported file is listed first, and opens', async () => {
    await call('createProject', { name: 'Older' });
    const id = await importShed();
    expect((await call('listProjects'))[0]).toMatchObject({ id, name: 'Shed', fileName: 'Shed.csv', taskCount: 2 });
    expect(await call('openProject', { projectId: id })).toMatchObject({ revision: 0, canUndo: false, canRedo: false });
  });

  test('a refused file stores nothing', async () => {
    const before = await call('listProjects');
    await expect(call('importProject', { file: { name: 'empty.xml', bytes: new Uint8Array() } })).rejects.toThrow(
      /empty/,
    );
    expect(await call('listProjects')).toEqual(before);
  });

  test.each(SAMPLES)(
    '$file opens under its title, with its terms and crash data',
    async ({ file, title, terms = {} }) => {
      const project = await projectOf(await call('importSample', { file, language: 'ru' }));
      expect(project).toMatchObject({ name: title.ru, terms });
      expect(project.tasks.some((task) => task.crash)).toBe(true);
    },
  );

  test('a deleted project can be restored, and only a deleted one purged', async () => {
    const projectId = await importShed();
    await expect(call('purgeProject', { projectId })).rejects.toMatchObject(refused('project-missing'));
    await call('deleteProject', { projectId });
    expect((await entryOf(projectId)).deletedAt).toBeGreaterThan(0);
    await expect(projectOf(projectId)).rejects.toMatchObject(refused('project-missing'));
    await call('restoreProject', { projectId });
    expect((await projectOf(projectId)).tasks).toHaveLength(2);
  });

  test('a duplicate keeps the edits and the imported file when its source is purged', async () => {
    const projectId = await importShed();
    await call('edit', { projectId, edit: renaming('1', 'Excavate') });
    const copy = await call('duplicateProject', { projectId, name: 'Copy' });
    await call('deleteProject', { projectId });
    await call('purgeProject', { projectId });
    expect(await entryOf(projectId)).toBeUndefined();
    expect(await projectOf(copy)).toMatchObject({ name: 'Copy', tasks: [{ name: 'Excavate' }, { name: 'Pour' }] });
    expect(await originalOf(copy)).toEqual(SHED.bytes);
  });

  test('a name that looks like SQL is only a name', async () => {
    const name = "'; DROP TABLE projects; --";
    const projectId = await importShed();
    await call('edit', { projectId, edit: { kind: 'changeProject', name } });
    expect((await entryOf(projectId)).name).toBe(name);
  });
});

describe('edits', () => {
  test('the patch leads to what is stored, and queries follow every edit and undo', async () => {
    const projectId = await importShed();
    const before = await projectOf(projectId);
    expect(await finishOf(projectId)).toBe(atFive(25));

    const change = await call('edit', { projectId, edit: lasting('1', 9) });
    expect(change).toMatchObject({ revision: 1, canUndo: true, canRedo: false });
    expect(applyPatch(before, change.patch)).toEqual(await projectOf(projectId));
    expect(await finishOf(projectId)).toBe(atFive(22));

    expect(await call('undo', { projectId })).toMatchObject({ revision: 2, canUndo: false, canRedo: true });
    expect(await finishOf(projectId)).toBe(atFive(25));
  });

  test('an edit that is refused, or changes nothing, adds no step', async () => {
    const projectId = await importShed();
    const loop = { kind: 'changeTasks', changes: [{ uid: '1', links: [{ from: '2', type: 'FS' }] }] };
    await expect(call('edit', { projectId, edit: loop })).rejects.toThrow(/loop/);
    expect(await call('edit', { projectId, edit: renaming('1', 'Dig') })).toMatchObject({
      revision: 0,
      canUndo: false,
    });
  });

  test('a newer version keeps the crash data, and undo brings the older file back', async () => {
    const projectId = await importShed();
    await finishOf(projectId);
    const file = tableFile('Shed 2.csv', '1,Dig,12,,5000,', '2,Pour,6,1,9000,', '3,Roof,1,2,100,');
    expect(await call('previewNewer', { projectId, file })).toMatchObject({
      differences: { added: { first: [{ now: '3 Roof' }] } },
      figures: { kept: { count: 2 } },
    });
    expect(await originalOf(projectId)).toEqual(SHED.bytes);
    await call('importNewer', { projectId, file });
    expect(await originalOf(projectId)).toEqual(file.bytes);
    await call('undo', { projectId });
    expect(await originalOf(projectId)).toEqual(SHED.bytes);
    expect(await entryOf(projectId)).toMatchObject({ fileName: 'Shed.csv', taskCount: 2 });
  });

  test('an imported file that no undo or redo can reach is not kept', async () => {
    const projectId = await importShed();
    for (const name of ['Undone.csv', 'Redoable.csv']) {
      await call('importNewer', { projectId, file: { ...SHED, name } });
      await call('undo', { projectId });
    }
    const database = new Sqlite(join(folder, 'projects.sqlite'), { readonly: true });
    const kept = database.prepare('SELECT file_name FROM originals').pluck().all();
    database.close();
    expect(kept.slice(-2)).toEqual(['Shed.csv', 'Redoable.csv']);
  });

  test('an edit cancels the queries that it overtakes, and so does their caller', async () => {
    const projectId = await importShed();
    const question = { projectId, name: 'schedule', args: {} };
    const overtaken = expect(call('query', question)).rejects.toMatchObject(refused('job-cancelled'));
    await call('edit', { projectId, edit: lasting('1', 9) });
    const withdrawn = expect(call('query', question, 'mine')).rejects.toMatchObject(refused('job-cancelled'));
    await call('cancel', 'mine');
    await Promise.all([overtaken, withdrawn]);
  });

  test('another host on the same folder finds the edits, history, target and settings, and can go on', async () => {
    const projectId = await importShed();
    await call('edit', { projectId, edit: lasting('1', 9) });
    await call('chooseTarget', { projectId, target: { kind: 'budget', budget: 600 } });
    await call('changeSettings', { language: 'ru' });
    await finishOf(projectId);

    const other = new Service(folder);
    const callOther = clientOf(other);
    expect(await callOther('settings')).toEqual({ language: 'ru', theme: 'system' });
    expect(await callOther('openProject', { projectId })).toMatchObject({ canUndo: true, target: { budget: 600 } });
    await callOther('undo', { projectId });
    await other.close();
    expect(await finishOf(projectId)).toBe(atFive(25));
  });
});

describe('the project file', () => {
  const importing = (bytes: Uint8Array) => call('importProject', { file: { name: 'Shed.tautline', bytes } });
  const archive = (manifest: object) => zipSync({ 'tautline.json': strToU8(JSON.stringify(manifest)) });

  test.each(SAMPLES)('carries $file whole, with its scenarios, target and original', async ({ file }) => {
    const projectId = await call('importSample', { file });
    const target = { kind: 'cheapest' };
    const scenarios = [{ id: 'a', name: 'Rush', target, terms: { overhead: 500 }, locked: [] }];
    await call('edit', { projectId, edit: { kind: 'changeProject', scenarios } });

    const copy = await importing((await fileOf(projectId, { target })).bytes);
    const opened = await call('openProject', { projectId: copy });
    expect(opened.project).toEqual(await projectOf(projectId));
    expect(opened.target).toEqual(target);
    expect(Buffer.compare(await originalOf(copy), await originalOf(projectId))).toBe(0);
  });

  test('is refused when it is newer, cut off or not a project', async () => {
    const { bytes } = await fileOf(await importShed());
    await expect(importing(archive({ version: 3 }))).rejects.toMatchObject(refused('project-file-newer'));
    await expect(importing(bytes.slice(0, 200))).rejects.toMatchObject(refused('project-file-damaged'));
    await expect(importing(archive({ version: 1, project: {} }))).rejects.toThrow(/damaged.*project\./);
  });
});

test('a service that has closed starts no worker and opens no database for a late request', async () => {
  const closing = new Service(scratchFolder());
  const callClosing = clientOf(closing);
  const cancelled = refused('job-cancelled');
  const underWay = expect(callClosing('importSample', { file: SAMPLES[0].file })).rejects.toMatchObject(cancelled);
  await closing.close();
  await underWay;
  await expect(callClosing('listProjects')).rejects.toMatchObject(cancelled);
});

describe('bad requests', () => {
  test.each([
    ['constructor', {}],
    ['openProject', { projectId: '1 OR 1' }],
    ['importProject', { file: { name: 'a.xml', bytes: 'a path' } }],
    ['importSample', { file: '../package.json' }],
    ['edit', { projectId: 1, edit: { kind: 'unknown' } }],
    ['query', { projectId: 1, name: 'toString', args: {} }],
    ['document', { projectId: 1, name: 'projectFile', args: { target: 5 } }],
  ])('%s %j is refused', async (name, args) => {
    await call('createProject', { name: 'Any' });
    await expect(call(name, args)).rejects.toMatchObject(refused('request-invalid'));
  });

  test('bytes that are no request are refused', async () => {
    expect(await service.answer(Uint8Array.of(0xc1), () => {})).toMatchObject({ refusal: refused('request-invalid') });
  });
});
