/**
 * A browser opens only six connections to one host, so requests that waited for long jobs would shut out an edit.
 * A request therefore keeps its connection briefly. If it is unfinished by then, the page gets a ticket to ask with.
 */
import { setTimeout as delay } from 'node:timers/promises';
import type { Pending, Reply } from '../service/protocol/protocol.ts';
import type { Service } from '../service/service.ts';

interface OpenRequest {
  reply: Promise<Reply>;
  status: Pending;
  expiry: NodeJS.Timeout;
}

const HOLD_MS = 250;
/** A page that has not asked for this long has been closed. */
const ABANDONED_MS = 60_000;

export class Tickets {
  readonly #service: Service;
  readonly #open = new Map<number, OpenRequest>();
  #lastNumber = 0;

  constructor(service: Service) {
    this.#service = service;
  }

  submit(request: Uint8Array): Promise<Reply | Pending> {
    const status: Pending = { ticket: ++this.#lastNumber };
    const abandoned = new AbortController();
    const expiry = setTimeout(() => {
      abandoned.abort();
      this.#open.delete(status.ticket);
    }, ABANDONED_MS).unref();
    const reply = this.#service.answer(request, (progress) => Object.assign(status, { progress }), abandoned.signal);
    this.#open.set(status.ticket, { reply, status, expiry });
    return this.collect(status.ticket);
  }

  async collect(number: number): Promise<Reply | Pending> {
    const ticket = this.#open.get(number);
    if (!ticket) return { refusal: { code: 'job-cancelled' } };
    ticket.expiry.refresh();
    const reply = await Promise.race([ticket.reply, delay(HOLD_MS)]);
    if (!reply) return ticket.status;
    clearTimeout(ticket.expiry);
    this.#open.delete(number);
    return reply;
  }
}
