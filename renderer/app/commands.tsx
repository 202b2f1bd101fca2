/** Commands from the native menu and from the keyboard. A browser has only the second. */
import { ExportDialog } from '../export/ExportDialog.tsx';
import { type Command, onCommand } from '../service/client.ts';
import { openDialog, useDialog } from '../state/dialogs.ts';
import { save, showScreen, travel, useSession } from '../state/session.ts';
import { reportFailure } from '../state/toasts.ts';
import { letterOf } from '../ui/keys.ts';
import { importNewer } from './newer-version.tsx';
import { goHome, importFile, open, pickAndImport, startProject } from './projects.tsx';
import { SCREENS } from './screens.ts';

export function listenForCommands(): () => void {
  const stopListening = onCommand(obey);
  addEventListener('keydown', obeyKey);
  return () => {
    stopListening();
    removeEventListener('keydown', obeyKey);
  };
}

export function openExport(): void {
  openDialog((close) => <ExportDialog onClose={close} />);
}

function obey(command: Command): unknown {
  switch (command.kind) {
    case 'home':
      return goHome();
    case 'new-project':
      return startProject();
    case 'open-project':
      return open(command.projectId);
    case 'open-file':
      return importFile(command.file);
    case 'refused':
      return reportFailure(command.notice);
    default:
      // A dialog does not hold back the native menu, which would change the project underneath it.
      return useSession.getState().stored && !useDialog.getState().render && obeyInProject(command);
  }
}

function obeyInProject(command: Command): unknown {
  switch (command.kind) {
    case 'undo':
    case 'redo':
      return travel(command.kind);
    case 'show-screen':
      return showScreen(command.screen);
    case 'import-newer':
      return importNewer();
    case 'save-project-file':
      return save('projectFile', { target: useSession.getState().target });
    default:
      return openExport();
  }
}

function obeyKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented || useDialog.getState().render)
    return;
  const action = shortcutOf(event);
  if (!action) return;
  event.preventDefault();
  action();
}

function shortcutOf(event: KeyboardEvent): (() => unknown) | undefined {
  const key = letterOf(event);
  if (key === 'o') return pickAndImport;
  if (key === 'e') return () => obey({ kind: 'export' });
  if (key === 'z' || key === 'y') {
    const isTyping = document.activeElement?.matches('input:read-write, textarea');
    return isTyping ? undefined : () => obey({ kind: key === 'y' || event.shiftKey ? 'redo' : 'undo' });
  }
  const screen = SCREENS[Number(key) - 1];
  return screen && (() => obey({ kind: 'show-screen', screen: screen.name }));
}
