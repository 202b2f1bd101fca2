/**
 * The open project. An edit shows at once, as a preview over the stored revision, and goes to the service in order;
 * one that the service refuses disappears again.
 */
import { create } from 'zustand';
import { previewEdit } from '../../core/editing/apply-edit.ts';
import type { Edit } from '../../core/editing/edit.ts';
import { applyPatch } from '../../core/project/patch.ts';
import type { Project } from '../../core/project/project.ts';
import type { Uid } from '../../core/project/task.ts';
import type { Target } from '../../core/project/terms.ts';
import type { ProjectUpdate } from '../../electron/service/protocol/answers.ts';
import { breathe } from '../service/breathe.ts';
import {
  call,
  type DocumentArgs,
  type DocumentName,
  type OpenedProject,
  type ProjectId,
  type ScreenName,
  saveDocument,
} from '../service/client.ts';
import { COMMON } from './messages.ts';
import { reportFailure, toast } from './toasts.ts';
import { whileBusy } from './work.ts';

interface Session {
  stored?: OpenedProject;
  /** Edits that were sent to the service and are not yet acknowledged. */
  pending: Edit[];
  /** `stored` with the pending edits. */
  project?: Project;
  target?: Target;
  screen: ScreenName;
  selection: Uid[];
  /** Tasks that another screen has asked the grid to show. */
  spotlight?: Uid[];
}

const CLOSED: Session = { pending: [], screen: 'tasks', selection: [] };

export const useSession = create<Session>(() => CLOSED);

export const useProject = () => useSession((session) => present(session.project));
export const useProjectId = () => useSession((session) => present(session.stored).id);
export const useTarget = () => useSession((session) => session.target);
export const useSelection = () => useSession((session) => session.selection);

export const currentProject = () => present(useSession.getState().project);
export const currentProjectId = () => present(useSession.getState().stored).id;

export const select = (selection: Uid[]) => useSession.setState({ selection });
export const showScreen = (screen: ScreenName) => useSession.setState({ screen });
export const showTasks = (uids: Uid[]) => useSession.setState({ screen: 'tasks', selection: uids, spotlight: uids });
export const closeProject = () => useSession.setState(CLOSED, true);

export async function openProject(projectId: ProjectId): Promise<void> {
  const stored = await inTurn(() => call('openProject', { projectId }));
  useSession.setState({ ...CLOSED, stored, project: stored.project, target: stored.target }, true);
}

/** Rejects with the reason when the edit is refused. */
export async function tryEdit(change: Edit): Promise<void> {
  const project = previewEdit(currentProject(), change);
  useSession.setState(({ pending }) => ({ project, pending: [...pending, change] }));
  await revise((projectId) => breathe().then(() => call('edit', { projectId, edit: change })), change);
}

/** Tells the user of a refusal, and says whether the edit was made. */
export function edit(change: Edit): Promise<boolean> {
  return tryEdit(change).then(
    () => true,
    (failure) => {
      reportFailure(failure);
      return false;
    },
  );
}

export function travel(direction: 'undo' | 'redo'): void {
  revise((projectId) => call(direction, { projectId })).catch(reportFailure);
}

/** Runs a call that changes the open project, after those before it, and applies the patch that it answers with. */
export function revise<Result extends ProjectUpdate>(
  run: (id: ProjectId) => Promise<Result>,
  settled?: Edit,
): Promise<Result> {
  const projectId = currentProjectId();
  return inTurn(async () => {
    let stored = useSession.getState().stored;
    try {
      const update = await run(projectId);
      if (stored?.id === projectId) stored = await updated(stored, update);
      return update;
    } finally {
      if (stored && stored.id === useSession.getState().stored?.id) settle(stored, settled);
    }
  });
}

export function chooseTarget(target: Target | undefined): void {
  const projectId = currentProjectId();
  useSession.setState({ target });
  inTurn(() => call('chooseTarget', { projectId, target })).catch(reportFailure);
}

/** Says whether the document was saved, having told the user either way. */
export async function save<Name extends DocumentName>(name: Name, args: DocumentArgs<Name>): Promise<boolean> {
  const projectId = currentProjectId();
  try {
    await queue;
    const fileName = await whileBusy(COMMON.writing, (options) => saveDocument(projectId, name, args, options));
    if (fileName) toast({ message: COMMON.saved, params: { fileName } });
    return fileName !== undefined;
  } catch (failure) {
    reportFailure(failure);
    return false;
  }
}

async function updated(stored: OpenedProject, { patch, ...state }: ProjectUpdate): Promise<OpenedProject> {
  if (state.revision === stored.revision) return stored;
  // Another window has edited in between, so the patch does not fit what this one holds.
  if (state.revision !== stored.revision + 1) return call('openProject', { projectId: stored.id });
  return { ...stored, ...state, project: applyPatch(stored.project, patch) };
}

function settle(stored: OpenedProject, settled?: Edit): void {
  const pending = useSession.getState().pending.filter((other) => other !== settled);
  useSession.setState({ stored, pending, project: pending.reduce(previewIfPossible, stored.project) });
}

/** A pending edit may depend on one that was refused. It is then left out, since the service will refuse it too. */
function previewIfPossible(project: Project, change: Edit): Project {
  try {
    return previewEdit(project, change);
  } catch {
    return project;
  }
}

let queue: Promise<unknown> = Promise.resolve();

function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = queue.then(work);
  queue = result.catch(() => {});
  return result;
}

function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('No project is open');
  return value;
}
