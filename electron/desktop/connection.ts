/** The main process's end of the bridge. */
import { type BrowserWindow, type IpcMainInvokeEvent, ipcMain, type WebContents } from 'electron';
import { z } from 'zod';
import { noticeOf } from '../service/protocol/failures.ts';
import type { Command, MenuState, Progress, Reply } from '../service/protocol/protocol.ts';
import type { Service } from '../service/service.ts';
import { CHANNELS } from './channels.ts';
import { saveDocument } from './documents.ts';
import { isOurPage } from './security.ts';

export function answerRequests(window: BrowserWindow, service: Service, afterEach: () => void): void {
  ipcMain.handle(CHANNELS.request, async (event: IpcMainInvokeEvent, number: unknown, request: unknown) => {
    if (!isOurPage(event.senderFrame) || typeof number !== 'number' || !(request instanceof Uint8Array)) {
      return { refusal: { code: 'request-invalid', params: { reason: CHANNELS.request } } } satisfies Reply;
    }
    const reportProgress = (progress: Progress) =>
      window.isDestroyed() || event.sender.send(CHANNELS.progress, number, progress);
    const reply = await service.answer(request, reportProgress);
    if (!window.isDestroyed()) afterEach();
    if (!('document' in reply)) return reply;
    return saveDocument(window, reply.document).then<Reply, Reply>(
      (savedAs) => ({ json: JSON.stringify(savedAs ?? null) }),
      (error) => ({ refusal: noticeOf(error) }),
    );
  });
}

const menuStateSchema = z.object({
  isProjectOpen: z.boolean(),
  isDialogOpen: z.boolean(),
  canUndo: z.boolean(),
  canRedo: z.boolean(),
});

export function onMenuState(listener: (state: MenuState) => void): void {
  ipcMain.on(CHANNELS.menuState, ({ senderFrame }, given: unknown) => {
    const state = menuStateSchema.safeParse(given).data;
    if (state && isOurPage(senderFrame)) listener(state);
  });
}

/** Returns the function that gives the page a command, which waits until the page listens. */
export function commandSender(): (command: Command) => void {
  const waiting: Command[] = [];
  let send = (command: Command) => void waiting.push(command);
  ipcMain.on(CHANNELS.listening, ({ sender, senderFrame }) => {
    if (!isOurPage(senderFrame)) return;
    send = (command) => void deliver(sender, command);
    waiting.splice(0).forEach(send);
  });
  return (command) => send(command);
}

async function deliver(page: WebContents, command: Command): Promise<void> {
  // A page may open a file picker only after a gesture, and does not see the one made in the menu.
  if (command.kind === 'import-newer') await page.executeJavaScript('', true);
  if (!page.isDestroyed()) page.send(CHANNELS.command, command);
}
