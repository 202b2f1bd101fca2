/** What surrounds the page: the menu bar, and the theme of the title bar. */
import { app, Menu, nativeTheme, shell } from 'electron';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import { translator } from '../../core/language/messages.ts';
import { dataFolder, INSTALLED } from '../service/installation.ts';
import { commandToOpen } from '../service/outside-file.ts';
import type { Command, MenuState } from '../service/protocol/protocol.ts';
import type { Overview } from '../service/service.ts';
import { chooseFile } from './documents.ts';
import { menuTemplate } from './menu.ts';
import { MENU_MESSAGES } from './messages.ts';

const MOST_RECENT = 10;

let shown = '';

interface Situation extends Overview {
  state: MenuState;
}

export function refreshFrame({ settings, projects, state }: Situation, send: (command: Command) => void): void {
  const recent = projects
    .filter(({ deletedAt }) => !deletedAt)
    .slice(0, MOST_RECENT)
    .map(({ id, name }) => ({ id, name }));
  // Replacing the menu closes it under the user's hand, so it is replaced only for a change.
  const wanted = JSON.stringify([settings, recent, state]);
  if (wanted === shown) return;
  shown = wanted;

  const language = settings.language === 'system' ? app.getLocale() : settings.language;
  const text = translator(MENU_MESSAGES, language.startsWith('ru') ? RUSSIAN : ENGLISH);
  async function show(path: string) {
    const failure = await shell.openPath(path);
    if (failure) send({ kind: 'refused', notice: { code: 'file-unopened', params: { path } } });
  }
  const template = menuTemplate({
    text,
    recent,
    state,
    send,
    async chooseFile() {
      const path = await chooseFile(text);
      if (path) send(await commandToOpen(path));
    },
    showDataFolder: () => show(dataFolder()),
    // Other programs cannot read inside the archive, so the build leaves this file beside it.
    showLicences: () => show(INSTALLED.licences.replace('app.asar', 'app.asar.unpacked')),
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  nativeTheme.themeSource = settings.theme;
}
