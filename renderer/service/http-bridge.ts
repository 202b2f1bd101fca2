import { decode } from '@msgpack/msgpack';
import type { Bridge, Command, Pending, Reply } from '../../electron/service/protocol/protocol.ts';

const UNREACHABLE: Reply = { refusal: { code: 'service-unreachable' } };

/** The browser host's bridge. Addresses are relative, because the page's own address holds the token. */
export const httpBridge: Bridge = {
  send: (request, onProgress) => exchange(request, onProgress).catch(() => UNREACHABLE),
  async listen(onCommand) {
    for (const command of await post<Command[]>('commands')) onCommand(command);
  },
  // A browser has no native menu.
  setProjectOpen() {},
};

async function exchange(request: Uint8Array, onProgress: (share: number) => void): Promise<Reply> {
  let answer = await post<Reply | Pending>('requests', new Blob([request as Uint8Array<ArrayBuffer>]));
  while ('ticket' in answer) {
    if (answer.progress !== undefined) onProgress(answer.progress);
    answer = await post<Reply | Pending>(`tickets/${answer.ticket}`);
  }
  return answer;
}

async function post<Answer>(path: string, body?: Blob): Promise<Answer> {
  const response = await fetch(path, { method: 'POST', body });
  return decode(await response.arrayBuffer()) as Answer;
}
