/** What can be done to a whole project, from Home, the header or a native menu. */

import { DAY, HOUR, startOfDay, weekdayOf } from '../../core/calendar/time.ts';
import { PROJECT_EXTENSIONS } from '../../core/formats/input/extensions.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import { AmbiguityDialog } from '../import/AmbiguityDialog.tsx';
import { call, type HandlerArgs, type PickedFile, type ProjectId, pickFile } from '../service/client.ts';
import { queryClient } from '../state/answers.ts';
import { closeDialog, openDialog } from '../state/dialogs.ts';
import { closeProject, openProject, useSession } from '../state/session.ts';
import { dismissFailures, isCancellation, reportFailure, toast } from '../state/toasts.ts';
import { whileBusy } from '../state/work.ts';
import { wallClock } from '../ui/clock.ts';
import { NameDialog } from '../ui/NameDialog.tsx';
import { APP } from './messages.ts';
import { RefusedFileDialog } from './RefusedFileDialog.tsx';

type Choices = HandlerArgs<'importProject'>['choices'];

export const PROJECT_FILES = PROJECT_EXTENSIONS.map((extension) => `.${extension}`).join();
export const PROJECT_LIST = ['projects'];

export async function open(projectId: ProjectId | Promise<ProjectId>): Promise<void> {
  try {
    const id = await projectId;
    closeDialog();
    dismissFailures();
    await openProject(id);
  } catch (failure) {
    reportFailure(failure);
  }
}

export function goHome(): void {
  closeDialog();
  dismissFailures();
  closeProject();
}

export async function pickAndImport(): Promise<void> {
  const file = await pickFile(PROJECT_FILES);
  if (file) await importFile(file);
}

export function importFile(file: PickedFile, chosen?: Choices): Promise<void> {
  return readWithChoices(file, (choices) => openAsNew(file, choices), chosen);
}

export async function openAsNew(file: PickedFile, choices: Choices): Promise<void> {
  await open(await whileBusy(APP.reading, (options) => call('importProject', { file, choices }, options)));
}

/** The names of the files that are being read. A double click, or a second drop, must not make two projects of one. */
const beingRead = new Set<string>();

/** Where a file can be read in two ways, asks which, and reads it again. */
export async function readWithChoices(
  file: PickedFile,
  read: (choices: Choices) => Promise<void>,
  choices: Choices = {},
) {
  if (beingRead.has(file.name)) return;
  beingRead.add(file.name);
  try {
    await read(choices);
  } catch (failure) {
    if (isCancellation(failure)) return;
    const readAgain = (chosen: Choices) => {
      closeDialog();
      void readWithChoices(file, read, { ...choices, ...chosen });
    };
    openDialog((close) =>
      failure instanceof Refusal && failure.code.startsWith('ambiguous-') ? (
        <AmbiguityDialog fileName={file.name} refusal={failure} onChoose={readAgain} onClose={close} />
      ) : (
        <RefusedFileDialog fileName={file.name} failure={failure} onClose={close} />
      ),
    );
  } finally {
    beingRead.delete(file.name);
  }
}

export function startProject(): void {
  const create = (name: string) => open(call('createProject', { name, start: comingMonday() }));
  openDialog((close) => <NameDialog title={APP.newProject} action={APP.create} onName={create} onClose={close} />);
}

export function duplicate(projectId: ProjectId, name: string): Promise<void> {
  return open(call('duplicateProject', { projectId, name }));
}

export async function remove(projectId: ProjectId, name: string): Promise<void> {
  if (!(await changeList('deleteProject', projectId))) return;
  if (isOpen(projectId)) goHome();
  toast(
    { message: APP.deleted, params: { name } },
    { label: APP.restore, run: () => changeList('restoreProject', projectId) },
  );
}

export async function changeList(action: 'deleteProject' | 'restoreProject' | 'purgeProject', projectId: ProjectId) {
  try {
    await call(action, { projectId });
    await refreshList();
    return true;
  } catch (failure) {
    reportFailure(failure);
    return false;
  }
}

export const refreshList = () => queryClient.invalidateQueries({ queryKey: PROJECT_LIST });

const isOpen = (projectId: ProjectId) => useSession.getState().stored?.id === projectId;

function comingMonday() {
  const today = startOfDay(wallClock(Date.now()));
  return today + ((8 - weekdayOf(today)) % 7) * DAY + 8 * HOUR;
}
