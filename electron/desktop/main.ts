import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { app } from 'electron';
import { z } from 'zod';
import { dataFolder, INSTALLED } from '../service/installation.ts';
import { commandToOpen } from '../service/outside-file.ts';
import { Service } from '../service/service.ts';
import { answerRequests, commandSender, onMenuState } from './connection.ts';
import { refreshFrame } from './frame.ts';
import { secureApplication } from './security.ts';
import { openWindow } from './window.ts';

const handoverSchema = z.object({ paths: z.array(z.string()) });

app.setPath('userData', profileFolder());
const paths = pathsOnCommandLine();
if (app.requestSingleInstanceLock({ paths })) void start();
else app.quit();

async function start(): Promise<void> {
  const send = commandSender();
  const open = async (path: string) => send(await commandToOpen(path));
  secureApplication();
  // On macOS this may come before the app is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void open(path);
  });
  paths.forEach(open);

  await app.whenReady();
  const service = new Service(dataFolder());
  let state = { isProjectOpen: false, isDialogOpen: false, canUndo: false, canRedo: false };
  const refresh = () => refreshFrame({ ...service.overview(), state }, send);
  refresh();
  const window = openWindow();
  answerRequests(window, service, refresh);
  onMenuState((given) => {
    state = given;
    refresh();
  });
  app.setAboutPanelOptions({
    applicationName: app.name,
    applicationVersion: app.getVersion(),
    iconPath: INSTALLED.icon,
  });

  app.on('second-instance', (_event, _arguments, _folder, handover) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    handoverSchema.safeParse(handover).data?.paths.forEach(open);
  });
  window.on('closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    // A worker can take seconds to stop, and a start in that time must get a window of its own.
    app.releaseSingleInstanceLock();
    void service.close().finally(() => app.exit());
  });
}

/** Run from a checkout, the first argument that is not a switch is the app itself. */
function pathsOnCommandLine(): string[] {
  const names = process.argv.slice(1).filter((argument) => !argument.startsWith('-'));
  return names.slice(process.defaultApp ? 1 : 0).map((name) => resolve(name));
}

/** Chromium quits silently if it cannot write its profile, and then nothing could say that the disk is at fault. */
function profileFolder(): string {
  const folder = join(dataFolder(), 'profile');
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'last-version'), app.getVersion());
    return folder;
  } catch {
    return mkdtempSync(join(tmpdir(), 'tautline-'));
  }
}
