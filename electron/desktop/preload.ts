/** All that the page can reach: three functions, and no object of Electron's. */
import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge, Progress } from '../service/protocol/protocol.ts';
import { CHANNELS } from './channels.ts';

const watchers = new Map<number, (progress: Progress) => void>();
let lastNumber = 0;

ipcRenderer.on(CHANNELS.progress, (_event, number: number, progress: Progress) => watchers.get(number)?.(progress));

const bridge: Bridge = {
  send(request, onProgress) {
    const number = ++lastNumber;
    watchers.set(number, onProgress);
    return ipcRenderer.invoke(CHANNELS.request, number, request).finally(() => watchers.delete(number));
  },
  listen(onCommand) {
    ipcRenderer.on(CHANNELS.command, (_event, command) => onCommand(command));
    ipcRenderer.send(CHANNELS.listening);
  },
  setMenuState: (state) => ipcRenderer.send(CHANNELS.menuState, state),
};

contextBridge.exposeInMainWorld('tautline', bridge);
