/** The system's dialogs that open and save a file. */
import { basename, dirname, extname, join } from 'node:path';
import { app, BrowserWindow, dialog, type OpenDialogOptions } from 'electron';
import { PROJECT_EXTENSIONS } from '../../core/formats/input/extensions.ts';
import type { Translate } from '../../core/language/messages.ts';
import type { Document } from '../service/queries/query.ts';
import { plainFileName, withExtension, writeWhole } from '../service/saved-file.ts';
import type { MenuKey } from './messages.ts';
import { printed } from './print.ts';

let lastFolder: string | undefined;

/** Since Electron 43, a dialog that is not given a folder opens in Downloads every time. */
const startingFolder = () => lastFolder ?? app.getPath('documents');

export async function chooseFile(text: Translate<MenuKey>): Promise<string | undefined> {
  const filters = [
    { name: text('projectFiles'), extensions: [...PROJECT_EXTENSIONS] },
    { name: text('allFiles'), extensions: ['*'] },
  ];
  const options: OpenDialogOptions = { defaultPath: startingFolder(), filters, properties: ['openFile'] };
  const window = BrowserWindow.getFocusedWindow();
  const { filePaths } = await (window ? dialog.showOpenDialog(window, options) : dialog.showOpenDialog(options));
  const path = filePaths.at(0);
  if (path) lastFolder = dirname(path);
  return path;
}

/** The path comes from the system's dialog alone, which also asks before a file is replaced. */
export async function saveDocument(window: BrowserWindow, document: Document): Promise<string | undefined> {
  const name = plainFileName(document.fileName);
  const extension = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(startingFolder(), name),
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return undefined;
  const path = withExtension(filePath, extname(name));
  await writeWhole(path, document.printAsPdf ? await printed(document.bytes) : document.bytes);
  lastFolder = dirname(path);
  return basename(path);
}
