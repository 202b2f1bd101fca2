import { afterAll, describe, expect, test, vi } from 'vitest';
import { Service } from '../../electron/service/service.ts';
import { clientOf, lasting, renaming, SHED } from '../electron/support/client.ts';
import { scratchFolder } from '../support/scratch.ts';

const folder = scratchFolder();
const hosts = [new Service(folder), new Service(folder)];
const call = clientOf(hosts[0]);
afterAll(() => Promise.all(hosts.map((host) => host.close())));

/** The renderer's state, loaded anew as in a window of its own. */
async function windowOf(host: Service) {
  vi.resetModules();
  vi.stubGlobal('window', { tautline: { send: (bytes, report) => host.answer(bytes, report) } });
  const session = await import('../../renderer/state/session.ts');
  const { useToasts } = await import('../../renderer/state/toasts.ts');
  const dialogs = await import('../../renderer/state/dialogs.ts');
  return { ...session, ...dialogs, useToasts, toasts: () => useToasts.getState().toasts };
}

const first = await windowOf(hosts[0]);
const second = await windowOf(hosts[1]);

async function openInBoth(): Promise<number> {
  const projectId = await call('importProject', { file: SHED });
  for (const each of [first, second]) {
    each.closeDialog();
    each.useToasts.setState({ toasts: [] });
    await each.openProject(projectId);
  }
  return projectId;
}

const stored = async (projectId: number) => (await call('openProject', { projectId })).project;
const namesIn = ({ tasks }) => tasks.map(({ name }) => name);
const failuresOf = (each) => each.toasts().map(({ failure }) => failure?.code);
const changing = (fields: object) => ({ kind: 'changeProject', ...fields });
const adding = (name: string, at = 2) => ({
  kind: 'together',
  edits: [{ kind: 'insertTasks', at, count: 1 }, renaming('new-1', name)],
});
const scenario = (id: string, name = id) => ({ id, name, target: { kind: 'cheapest' }, terms: {}, locked: [] });
const deleting = (uid: string) => ({ kind: 'deleteTasks', uids: [uid] });

describe('two windows on one project', () => {
  test.each([
    ['edit', { edit: renaming('2', 'Cast') }],
    ['undo', {}],
    ['redo', {}],
    ['importNewer', { file: SHED }],
    ['query', { name: 'schedule', args: {} }],
    ['document', { name: 'projectFile', args: {} }],
  ])('the service refuses %s against an older revision', async (name, args) => {
    const projectId = await call('importProject', { file: SHED });
    await call('edit', { projectId, revision: 0, edit: renaming('1', 'Excavate') });
    await expect(call(name, { projectId, revision: 0, ...args })).rejects.toMatchObject({ code: 'project-changed' });
    expect(namesIn(await stored(projectId))).toEqual(['Excavate', 'Pour']);
  });

  test.each([
    ['another task', lasting('1', 9), renaming('2', 'Cast'), ['Dig', 'Cast']],
    ['a task that has moved down a row', adding('Survey', 0), renaming('2', 'Cast'), ['Survey', 'Dig', 'Cast']],
    ['a new row, when no row has moved', renaming('1', 'Excavate'), adding('Roof'), ['Excavate', 'Pour', 'Roof']],
  ])('a stale edit of %s is rebased', async (_, theirs, ours, names) => {
    const projectId = await openInBoth();
    await first.tryEdit(theirs);
    await second.tryEdit(ours);
    expect(namesIn(await stored(projectId))).toEqual(names);
    expect(second.currentProject()).toEqual(await stored(projectId));
  });

  test.each([
    ['the same task', lasting('1', 9), lasting('1', 12)],
    ['a predicted uid', adding('Roof'), adding('Paint')],
    ['a row position', deleting('1'), { kind: 'insertTasks', at: 1, count: 1 }],
    ['a deleted task', deleting('2'), renaming('2', 'Cast')],
    ['a task to delete', renaming('2', 'Cast'), deleting('2')],
    ['the same term', changing({ terms: { overhead: 1 } }), changing({ terms: { overhead: 2 } })],
    ['the name', changing({ name: 'Barn' }), changing({ name: 'Hut' })],
  ])('a stale edit of %s is refused, and the window catches up', async (_, theirs, ours) => {
    const projectId = await openInBoth();
    await first.tryEdit(theirs);
    expect(await second.edit(ours)).toBe(false);
    expect(failuresOf(second)).toEqual(['project-changed']);
    expect(await stored(projectId)).toEqual(first.currentProject());
    expect(second.currentProject()).toEqual(first.currentProject());
  });

  test('scenarios and terms from both are kept', async () => {
    const projectId = await openInBoth();
    await first.tryEdit(changing({ scenarios: [scenario('a')], terms: { overhead: 100 } }));
    await second.tryEdit(changing({ scenarios: [scenario('b')], terms: { timeLimit: 5 } }));
    await first.tryEdit(changing({ scenarios: [] }));
    expect(await stored(projectId)).toMatchObject({
      scenarios: [scenario('b')],
      terms: { overhead: 100, timeLimit: 5 },
    });
  });

  test('edits queued behind a refused one go on, unless they were meant for its row', async () => {
    const projectId = await openInBoth();
    await first.tryEdit(adding('Roof'));
    const queued = [adding('Paint'), lasting('new-1', 4), renaming('1', 'Excavate'), lasting('1', 9)].map(second.edit);
    expect(await Promise.all(queued)).toEqual([false, false, true, true]);
    const days = (await stored(projectId)).tasks.map(({ name, duration }) => `${name} ${duration.seconds / 28_800}`);
    expect(days).toEqual(['Excavate 9', 'Pour 6', 'Roof 1']);
  });

  test('undo does not take back an edit that the window has not shown', async () => {
    const projectId = await openInBoth();
    await second.tryEdit(renaming('2', 'Cast'));
    await first.tryEdit(renaming('1', 'Excavate'));
    await Promise.all([second.travel('undo'), second.travel('undo')]);
    expect(failuresOf(second)).toEqual(['project-changed']);
    expect(namesIn(await stored(projectId))).toEqual(['Excavate', 'Cast']);
    await second.travel('undo');
    expect(namesIn(await stored(projectId))).toEqual(['Dig', 'Cast']);
  });

  test('a dialog that was filled before the window caught up does not overwrite the newer value', async () => {
    const projectId = await openInBoth();
    second.openDialog(() => null);
    await first.tryEdit(changing({ terms: { overhead: 100 } }));
    await second.catchUp();
    await expect(second.tryEdit(changing({ terms: { overhead: 5 } }))).rejects.toMatchObject({
      code: 'dialog-outdated',
    });
    await second.tryEdit(changing({ terms: { timeLimit: 5 } }));
    expect((await stored(projectId)).terms).toEqual({ overhead: 100, timeLimit: 5 });
  });

  test('catching up follows a new name and a deletion, and is no use of the project', async () => {
    const projectId = await openInBoth();
    await first.tryEdit(changing({ name: 'Barn' }));
    const list = await call('listProjects');
    await second.catchUp();
    const session = second.useSession.getState();
    expect(session.project.name).toBe('Barn');
    await second.catchUp();
    expect(second.useSession.getState()).toBe(session);
    expect(await call('listProjects')).toEqual(list);

    await call('deleteProject', { projectId });
    await second.catchUp();
    expect(second.useSession.getState().stored).toBeUndefined();
    expect(failuresOf(second)).toEqual(['project-missing']);
  });

  test('edits on their way are stored after the project is closed', async () => {
    const projectId = await openInBoth();
    const queued = [renaming('1', 'Excavate'), renaming('2', 'Cast')].map(first.edit);
    first.closeProject();
    await Promise.all(queued);
    expect(namesIn(await stored(projectId))).toEqual(['Excavate', 'Cast']);
  });
});

describe('Undo in a toast', () => {
  async function announce() {
    const projectId = await openInBoth();
    await first.tryEdit(renaming('2', 'Cast'));
    await first.editWithUndo(renaming('1', 'Excavate'), 'Renamed');
    return { projectId, undo: first.toasts()[0].action.run };
  }

  test('undoes the edit that it announces', async () => {
    const { projectId, undo } = await announce();
    await undo();
    expect(namesIn(await stored(projectId))).toEqual(['Dig', 'Cast']);
  });

  test.each([
    ['a later edit', () => first.edit(lasting('2', 7))],
    ['an undo', () => first.travel('undo')],
    ['going Home', () => first.closeProject()],
    ['opening another project', async () => first.openProject(await call('importProject', { file: SHED }))],
  ])('is gone after %s', async (_, act) => {
    await announce();
    await act();
    expect(first.toasts()).toEqual([]);
  });

  test('leaves alone a later edit from another window', async () => {
    const { projectId, undo } = await announce();
    await second.catchUp();
    await second.tryEdit(renaming('2', 'Fill'));
    await undo();
    expect(failuresOf(first)).toEqual(['project-changed']);
    expect(namesIn(await stored(projectId))).toEqual(['Excavate', 'Fill']);
  });

  test('is not offered for an edit that changed nothing', async () => {
    await openInBoth();
    await first.tryEdit(renaming('2', 'Cast'));
    await first.editWithUndo(renaming('1', 'Dig'), 'Renamed');
    expect(first.toasts()).toMatchObject([{ wording: 'Renamed', action: undefined }]);
  });
});
