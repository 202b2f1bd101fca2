import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { MenuItem, OpenDialogOptions } from 'electron';
import { _electron, type ElectronApplication } from 'playwright-core';
import { scratchFolder } from '../../support/scratch.ts';
import type { App, AppOptions } from './app.ts';
import { attend, localeOf, viewportOf } from './page.ts';

type Electron = typeof import('electron');

export interface DesktopApp extends App {
  /** Chooses an item of the native menu by its id, role or label, once it is enabled. */
  menu(name: string): Promise<void>;
  /** Does `action`, and answers the system's file dialog with `path`, or cancels it. Gives what the dialog was asked. */
  answerDialog(path: string | undefined, action: () => Promise<unknown>): Promise<OpenDialogOptions>;
  exited: Promise<void>;
  /** Presses modifiers and a key. Unlike the page's keyboard, this reaches the native menu. */
  shortcut(...keys: string[]): Promise<void>;
  /** Ends the app as a power cut would. */
  kill(): Promise<void>;
  /** Runs `work` in the main process. It travels as text, so it can use nothing but its arguments. */
  inMain<Result, Argument>(
    work: (electron: Electron, argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Result>;
}

/** Chromium's own sandbox cannot start as root. */
export const DESKTOP_FLAGS = ['--disable-gpu', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];

export async function openOnDesktop(executablePath: string, options: AppOptions = {}): Promise<DesktopApp> {
  const { file, dataFolder = scratchFolder() } = options;
  const application = await _electron.launch({
    executablePath,
    args: [...DESKTOP_FLAGS, `--lang=${localeOf(options)}`, ...(file ? [file] : [])],
    env: { ...process.env, TAUTLINE_DATA: dataFolder, LANGUAGE: localeOf(options).replace('-', '_') },
    colorScheme: options.dark ? 'dark' : 'light',
    // Shorter than a test's own limit, so that a start that hangs is reported with the app's output.
    timeout: 60_000,
  });
  let isRunning = true;
  const exited = once(application.process(), 'exit').then(() => {
    isRunning = false;
  });
  const inMain = mainOf(application);
  const attended = attend(await application.firstWindow());
  if (options.width ?? options.height) await attended.page.setViewportSize(viewportOf(options));
  await attended.page.waitForLoadState();

  return {
    ...attended,
    dataFolder,
    inMain,
    exited,
    async menu(name) {
      await eventually(() => inMain(chooseInMenu, name), `The menu does not offer ${name}.`);
    },
    async answerDialog(path, action) {
      await inMain(answerFileDialogs, path);
      await action();
      return eventually(() => inMain(() => globalThis.askedOfDialog), 'The app opened no file dialog.');
    },
    shortcut: (...keys) => inMain(pressInWindow, keys),
    async kill() {
      application.process().kill('SIGKILL');
      await exited;
    },
    async save(action) {
      const folder = scratchFolder();
      await inMain(answerSaveDialogs, folder);
      await action();
      const isFinished = (name: string) => !name.startsWith('.');
      return join(folder, await eventually(() => readdirSync(folder).find(isFinished), 'The app saved nothing.'));
    },
    // Playwright's own close() never returns on older Electrons.
    async close() {
      if (!isRunning) return;
      await inMain(({ app }) => void setImmediate(() => app.quit()));
      await exited;
    },
  };
}

/** Older Electrons are not handed to `evaluate`, so the module is fetched there. */
function mainOf(application: ElectronApplication): DesktopApp['inMain'] {
  return (work, argument) =>
    application.evaluate(`(${work})(process.mainModule.require('electron'), ${JSON.stringify(argument)})`);
}

function pressInWindow({ BrowserWindow }: Electron, keys: string[]): void {
  const [{ webContents }] = BrowserWindow.getAllWindows();
  for (const type of ['keyDown', 'keyUp'])
    webContents.sendInputEvent({ type, keyCode: keys.at(-1), modifiers: keys.slice(0, -1) });
}

function answerSaveDialogs({ dialog }: Electron, folder: string): void {
  const showSaveDialog = async (_window: unknown, { defaultPath }: { defaultPath: string }) => ({
    canceled: false,
    filePath: `${folder}/${defaultPath.split(/[\\/]/).at(-1)}`,
  });
  Object.assign(dialog, { showSaveDialog });
}

function answerFileDialogs({ dialog }: Electron, path?: string): void {
  globalThis.askedOfDialog = undefined;
  const answer = async (...given: unknown[]) => {
    globalThis.askedOfDialog = given.at(-1);
    return { canceled: !path, filePath: path ?? '', filePaths: path ? [path] : [] };
  };
  Object.assign(dialog, { showOpenDialog: answer, showSaveDialog: answer });
}

/** Says whether the item could be chosen. An item with a role acts on the window and the page that it is given. */
function chooseInMenu({ BrowserWindow, Menu }: Electron, name: string): boolean {
  const within = (items: MenuItem[]): MenuItem[] =>
    items.flatMap((item) => [item, ...within(item.submenu?.items ?? [])]);
  const item = within(Menu.getApplicationMenu().items).find(
    ({ id, role, label }) => id === name || label === name || role === name.toLowerCase(),
  );
  const [window] = BrowserWindow.getAllWindows();
  if (item?.enabled) item.click({}, window, window.webContents);
  return item?.enabled === true;
}

async function eventually<Result>(attempt: () => Result | Promise<Result>, failure: string): Promise<Result> {
  for (let tries = 0; tries < 600; tries++) {
    const result = await attempt();
    if (result) return result;
    await setTimeout(100);
  }
  throw new Error(failure);
}
