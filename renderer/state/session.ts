/**
 * The open project. An edit shows at once, as a preview over the stored revision, and goes to the service in order;
 * one that the service refuses disappears again. The service takes a change only against its latest revision, so when
 * another window has got in first, this one catches up, and then rebases the edit or refuses it.
 */

import { create } from 'zustand';
import { previewEdit } from '../../core/editing/apply-edit.ts';
import type { Edit } from '../../core/editing/edit.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import { applyPatch, isEmptyPatch } from '../../core/project/patch.ts';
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
import { closeDialog, useDialog } from './dialogs.ts';
import { COMMON } from './messages.ts';
import { rebaseEdit } from './rebase.ts';
import { dismiss, dismissSeenFailures, isRefusal, reportFailure, toast, type Wording } from './toasts.ts';
import { whileBusy } from './work.ts';

/** What the user was looking at when they asked for a change. */
interface Basis {
  projectId: ProjectId;
  project: Project;
  /** The value of `catchUps` then. */
  catchUps: number;
  /** The project is the one that a dialog was filled from. */
  isDialog?: boolean;
}

interface PendingEdit {
  change: Edit;
  basis: Basis;
}

interface Session {
  stored?: OpenedProject;
  /** Edits that were sent to the service and are not yet acknowledged. */
  pending: PendingEdit[];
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

/** How many times this window has taken in changes that another one made. */
let catchUps = 0;
let dialogBasis: Basis | undefined;

useDialog.subscribe(({ render }) => {
  dialogBasis = undefined;
  if (render && useSession.getState().stored) dialogBasis = { ...currentBasis(), isDialog: true };
});

function currentBasis(): Basis {
  const projectId = currentProjectId();
  return dialogBasis?.projectId === projectId ? dialogBasis : { projectId, project: currentProject(), catchUps };
}

export function openProject(projectId: ProjectId, place?: Pick<Session, 'screen' | 'selection'>): Promise<void> {
  return inTurn(async () => {
    const stored = await call('openProject', { projectId });
    latest = stored;
    useSession.setState({ ...CLOSED, ...place, stored, project: stored.project, target: stored.target }, true);
  });
}

/** Rejects with the reason when the edit is refused. */
export async function tryEdit(change: Edit): Promise<void> {
  await sendEdit(change);
}

/** Tells the user of a refusal, and says whether the edit was made. */
export async function edit(change: Edit): Promise<boolean> {
  return (await sendEdit(change).catch(reportFailure)) !== undefined;
}

/** As `edit`, and then announces it in a toast with Undo. The toast goes as soon as anything else is the last change. */
export async function editWithUndo(change: Edit, wording: Wording): Promise<boolean> {
  const projectId = currentProjectId();
  const update = await sendEdit(change).catch(reportFailure);
  if (update) announceWithUndo(projectId, update, wording);
  return update !== undefined;
}

export function announceWithUndo(projectId: ProjectId, { revision, patch }: ProjectUpdate, wording: Wording): void {
  const isLast = ({ stored, pending }: Session) =>
    stored?.id === projectId && stored.revision === revision && pending.length === 0;
  if (isEmptyPatch(patch) || !isLast(useSession.getState())) {
    toast(wording);
    return;
  }
  const undo = () => revise(() => call('undo', { projectId, revision })).catch(reportFailure);
  const id = toast(wording, { label: COMMON.undo, run: undo });
  const stopWatching = useSession.subscribe((session) => {
    if (isLast(session)) return;
    dismiss(id);
    stopWatching();
  });
}

export function travel(direction: 'undo' | 'redo'): Promise<unknown> {
  return revise((projectId, revision) => call(direction, { projectId, revision })).catch(reportFailure);
}

/**
 * Runs a call that changes the open project, after those before it, and applies the patch that it answers with.
 * `run` passes the revision on to the service. Unlike an edit, such a call is never rebased.
 */
export function revise<Result extends ProjectUpdate>(
  run: (id: ProjectId, revision: number) => Promise<Result>,
): Promise<Result> {
  const basis = currentBasis();
  return inTurn(() =>
    write(basis, ({ id, revision }) => {
      if (basis.catchUps !== catchUps) throw outdated(basis);
      return run(id, revision);
    }).finally(show),
  );
}

/** Takes in what other windows have done to the open project. A failure is left for the next time. */
export function catchUp(): Promise<void> {
  return inTurn(async () => {
    if (useSession.getState().stored && (await fetchChanges().catch(leaveIfDeleted))) show();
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
    const revision = latest?.id === projectId ? latest.revision : undefined;
    const fileName = await whileBusy(COMMON.writing, (options) =>
      saveDocument(projectId, name, args, { ...options, revision }),
    );
    if (fileName) toast({ message: COMMON.saved, params: { fileName } });
    return fileName !== undefined;
  } catch (failure) {
    if (isRefusal(failure, 'project-changed')) await catchUp();
    reportFailure(failure);
    return false;
  }
}

/** The last revision that the service gave. It outlives the session, for edits still on their way when that closes. */
let latest: OpenedProject | undefined;

async function sendEdit(change: Edit): Promise<ProjectUpdate> {
  dismissSeenFailures();
  const own = { change, basis: currentBasis() };
  const project = previewEdit(currentProject(), editFor(currentProject(), own));
  useSession.setState(({ pending }) => ({ project, pending: [...pending, own] }));
  return inTurn(async () => {
    await breathe();
    return write(own.basis, ({ id, revision, project }) =>
      call('edit', { projectId: id, revision, edit: editFor(project, own) }),
    ).finally(() => show(own));
  });
}

/** The edit as it is to be made to `project`. Refuses one that touches what another window has changed meanwhile. */
function editFor(project: Project, { change, basis }: PendingEdit): Edit {
  const rebased = basis.catchUps === catchUps ? change : rebaseEdit(change, basis.project, project);
  if (!rebased) throw outdated(basis);
  return rebased;
}

const outdated = ({ isDialog }: Basis) => new Refusal(isDialog ? 'dialog-outdated' : 'project-changed');

/** Each time that another window turns out to be ahead, `send` is asked again, with the newer revision. */
async function write<Result extends ProjectUpdate>(
  basis: Basis,
  send: (stored: OpenedProject) => Promise<Result>,
): Promise<Result> {
  const stored = latest;
  if (stored?.id !== basis.projectId) throw new Refusal('project-changed');
  try {
    const update = await send(stored);
    const { patch, revision, canUndo, canRedo } = update;
    if (revision > stored.revision + 1) await fetchChanges();
    else if (revision > stored.revision)
      latest = { ...stored, revision, canUndo, canRedo, project: applyPatch(stored.project, patch) };
    return update;
  } catch (failure) {
    if (isRefusal(failure, 'project-changed') && (await fetchChanges())) return write(basis, send);
    throw failure;
  }
}

/** Says whether there were any. */
async function fetchChanges(): Promise<boolean> {
  const { id, revision } = present(latest);
  const changed = await call('changedSince', { projectId: id, revision });
  if (!changed) return false;
  latest = changed;
  catchUps++;
  return true;
}

function leaveIfDeleted(failure: unknown): void {
  if (!isRefusal(failure, 'project-missing') || !useSession.getState().stored) return;
  closeDialog();
  closeProject();
  reportFailure(failure);
}

/** Puts the latest revision on screen, under the edits that are pending besides the one just `answered`. */
function show(answered?: PendingEdit): void {
  const session = useSession.getState();
  if (!latest || latest.id !== session.stored?.id) return;
  const pending = session.pending.filter((other) => other !== answered);
  useSession.setState({ stored: latest, pending, project: pending.reduce(previewIfPossible, latest.project) });
}

/** A pending edit may depend on one that was refused. It is then left out, since it will be refused too. */
function previewIfPossible(project: Project, own: PendingEdit): Project {
  try {
    return previewEdit(project, editFor(project, own));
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
