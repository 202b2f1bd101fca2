import type { MenuItemConstructorOptions as Item } from 'electron';
import type { Translate } from '../../core/language/messages.ts';
import type { ProjectEntry } from '../service/protocol/answers.ts';
import type { Action, Command, MenuState, ScreenName } from '../service/protocol/protocol.ts';
import type { MenuKey } from './messages.ts';

export interface MenuContext {
  text: Translate<MenuKey>;
  recent: Pick<ProjectEntry, 'id' | 'name'>[];
  state: MenuState;
  send(command: Command): void;
  chooseFile(): void;
  showDataFolder(): void;
  showLicences(): void;
}

const SCREENS: ScreenName[] = ['tasks', 'network', 'optimise', 'structure', 'checks'];
const SEPARATOR: Item = { type: 'separator' };

export function menuTemplate(context: MenuContext): Item[] {
  const { text, send, state } = context;
  const isMac = process.platform === 'darwin';
  const role = (name: MenuKey & Item['role']): Item => ({ role: name, label: text(name) });
  const item = (id: MenuKey, click: () => void, accelerator?: string): Item => ({
    id,
    label: text(id),
    click,
    accelerator,
  });
  const action = (kind: Action, accelerator?: string) => item(kind, () => send({ kind }), accelerator);
  // The page ignores these while a dialog is open, since they would change the project underneath it.
  const inProject = (offered: Item, isPossible = true): Item => ({
    ...offered,
    enabled: isPossible && state.isProjectOpen && !state.isDialogOpen,
  });
  const screens = SCREENS.map((screen, index) =>
    inProject(item(screen, () => send({ kind: 'show-screen', screen }), `CmdOrCtrl+${index + 1}`)),
  );

  const file = [
    action('new-project', 'CmdOrCtrl+N'),
    item('open', context.chooseFile, 'CmdOrCtrl+O'),
    recentMenu(context),
    { ...action('home', 'CmdOrCtrl+Shift+H'), enabled: state.isProjectOpen },
    SEPARATOR,
    inProject(action('import-newer')),
    inProject(action('save-project-file', 'CmdOrCtrl+Shift+S')),
    inProject(action('export', 'CmdOrCtrl+E')),
  ];
  const history = [
    inProject(action('undo', 'CmdOrCtrl+Z'), state.canUndo),
    inProject(action('redo', isMac ? 'Cmd+Shift+Z' : 'Ctrl+Y'), state.canRedo),
  ];
  // The role's own shortcut, Ctrl+Plus, needs Shift on most keyboards.
  const zoomIn = { ...role('zoomIn'), accelerator: 'CmdOrCtrl+=' };
  const sizes = [zoomIn, role('zoomOut'), role('resetZoom'), role('togglefullscreen')];
  const help = [item('dataFolder', context.showDataFolder), item('licences', context.showLicences)];

  return [
    ...(isMac ? [{ label: 'Tautline', submenu: [role('about'), SEPARATOR, role('hide'), role('quit')] }] : []),
    { label: text('file'), submenu: isMac ? file : [...file, SEPARATOR, role('quit')] },
    {
      label: text('edit'),
      submenu: [...history, SEPARATOR, role('cut'), role('copy'), role('paste'), role('selectAll')],
    },
    { label: text('view'), submenu: [...screens, SEPARATOR, ...sizes] },
    // On macOS, Cmd+M and Cmd+W work only through a menu.
    ...(isMac ? [{ label: text('window'), submenu: [role('minimize'), role('close')] }] : []),
    { label: text('help'), submenu: isMac ? help : [...help, SEPARATOR, role('about')] },
  ];
}

function recentMenu({ text, recent, send }: MenuContext): Item {
  const submenu = recent.map(({ id, name }) => ({
    label: name.replaceAll('&', '&&'),
    click: () => send({ kind: 'open-project', projectId: id }),
  }));
  return { id: 'recent', label: text('recent'), enabled: submenu.length > 0, submenu };
}
