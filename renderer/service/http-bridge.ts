import { decode } from '@msgpack/msgpack';
import type { Bridge, Command, Pending, Progress, Reply } from '../../electron/service/protocol/protocol.ts';
import { useConnection } from './connection.ts';

/** The host answers every post within a moment, if only with a ticket. One that is silent for this long has hung. */
const PATIENCE_MS = 10_000;
const UNREACHABLE: Reply = { refusal: { code: 'service-unreachable' } };

/** The browser host's bridge. Addresses are relative, because the page's own address holds the token. */
export const httpBridge: Bridge = {
  send: (request, onProgress) => exchange(request, onProgress).catch(() => UNREACHABLE),
  async listen(onCommand) {
    for (const command of await post<Command[]>('commands').catch(() => [])) onCommand(command);
  },
  // A browser has no native menu.
  setMenuState() {},
};

async function exchange(request: Uint8Array, onProgress: (progress: Progress) => void): Promise<Reply> {
  let answer = await post<Reply | Pending>('requests', new Blob([request as Uint8Array<ArrayBuffer>]));
  while ('ticket' in answer) {
    if (answer.progress !== undefined) onProgress(answer.progress);
    answer = await post<Reply | Pending>(`tickets/${answer.ticket}`);
  }
  return answer;
}

async function post<Answer>(path: string, body?: Blob): Promise<Answer> {
  const lose = () => useConnection.setState({ isLost: true });
  // The request is not given up, since the host may yet act on it.
  const timer = setTimeout(lose, PATIENCE_MS);
  try {
    const response = await fetch(path, { method: 'POST', body });
    const answer = decode(await response.arrayBuffer()) as Answer;
    useConnection.setState({ isLost: false });
    return answer;
  } catch (failure) {
    lose();
    throw failure;
  } finally {
    clearTimeout(timer);
  }
}
