/** A file that is given to the open project: a newer version of it, a table of its prices, or another plan after all. */
import { CrashTableDialog } from '../import/CrashTableDialog.tsx';
import { ask, call, type PickedFile, pickFile } from '../service/client.ts';
import { openDialog } from '../state/dialogs.ts';
import { currentProjectId, useSession } from '../state/session.ts';
import { whileBusy } from '../state/work.ts';
import { NewerVersionDialog } from '../versions/NewerVersionDialog.tsx';
import { APP } from './messages.ts';
import { importFile, openAsNew, PROJECT_FILES, readWithChoices } from './projects.tsx';

export async function importNewer(): Promise<void> {
  const file = await pickFile(PROJECT_FILES);
  if (file) await offerToProject(file, 'ask');
}

/** A file that was merely dropped on the window says nothing of what it is for, so a poor match is simply opened. */
export function offerToProject(file: PickedFile, ifPoor: 'ask' | 'open'): Promise<void> {
  const projectId = currentProjectId();
  const isStillOpen = () => useSession.getState().stored?.id === projectId;
  return readWithChoices(file, async (choices) => {
    const preview = await whileBusy(APP.reading, async (options) => {
      const isPriceList = await ask(projectId, 'isPriceList', { bytes: file.bytes }, options);
      return isPriceList ? undefined : call('previewNewer', { projectId, file, choices }, options);
    });
    if (preview?.isPoor && ifPoor === 'open') return openAsNew(file, choices);
    if (!isStillOpen()) return;
    openDialog((close) =>
      preview ? (
        <NewerVersionDialog
          source={{ file, choices }}
          preview={preview}
          onOpenAsNew={() => importFile(file, choices)}
          onClose={close}
        />
      ) : (
        <CrashTableDialog dropped={file} onClose={close} />
      ),
    );
  });
}
