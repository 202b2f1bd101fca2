/**
 * Shares jobs among a few workers. A worker remembers what it has derived, so jobs prefer to wait for the one that
 * knows their topic, and go to another only when a job on a different topic has kept it for long.
 * A cancelled job is answered at once. Its worker is stopped only if waiting would cost more than starting afresh.
 */
import { Refusal } from '../../../core/language/notices/notices.ts';
import type { ProjectId } from '../protocol/answers.ts';
import type { Caller } from '../protocol/handler.ts';
import type { Order, Version } from './job.ts';
import { Thread } from './thread.ts';

export interface Work {
  topic: string;
  projectId?: ProjectId;
  /** Called when a worker is free, with what that worker holds. */
  order(held: Version | undefined): Order;
}

interface Ticket extends Work {
  caller: Caller;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

interface Shift {
  ticket: Ticket;
  startedAt: number;
}

const MOST_THREADS = 4;
const PATIENCE_MS = 300;
const GRACE_MS = 1000;

export class Pool {
  readonly #script: string;
  readonly #shifts = new Map<Thread, Shift>();
  readonly #threadOfTopic = new Map<string, Thread>();
  #threads: Thread[] = [];
  #waiting: Ticket[] = [];
  #timer?: NodeJS.Timeout;

  constructor(script: string) {
    this.#script = script;
  }

  /** Starts the first worker before it is needed. */
  warmUp(): void {
    this.#hire();
  }

  run(work: Work, caller: Caller): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (caller.signal.aborted) throw new Refusal('job-cancelled');
      const ticket = { ...work, caller, resolve, reject };
      caller.signal.addEventListener('abort', () => this.#cancel((other) => other === ticket, true));
      this.#waiting.push(ticket);
      this.#dispatch();
    });
  }

  /** The project has changed, so answers about it are no longer wanted. */
  cancelProject(projectId: ProjectId): void {
    this.#cancel((ticket) => ticket.projectId === projectId, false);
  }

  /** Cancels everything and stops every worker. A later job starts a new one. */
  async clear(): Promise<void> {
    this.#cancel(() => true, false);
    clearTimeout(this.#timer);
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }

  #cancel(matches: (ticket: Ticket) => boolean, isWorkspaceUseful: boolean): void {
    for (const ticket of this.#waiting.filter(matches)) ticket.reject(new Refusal('job-cancelled'));
    this.#waiting = this.#waiting.filter((ticket) => !matches(ticket));

    for (const [thread, shift] of this.#shifts) {
      if (!matches(shift.ticket)) continue;
      shift.ticket.reject(new Refusal('job-cancelled'));
      const stopIfStillAtIt = () => this.#shifts.get(thread) === shift && thread.stop();
      setTimeout(stopIfStillAtIt, Math.max(GRACE_MS, isWorkspaceUseful ? thread.investedMs : 0)).unref();
    }
  }

  #dispatch(): void {
    this.#threads = this.#threads.filter((thread) => thread.isAlive);
    this.#waiting = this.#waiting.filter((ticket) => {
      const thread = this.#freeThreadFor(ticket);
      if (thread) void this.#start(ticket, thread);
      return !thread;
    });
    clearTimeout(this.#timer);
    if (this.#waiting.length > 0) this.#timer = setTimeout(() => this.#dispatch(), PATIENCE_MS / 3);
  }

  #freeThreadFor({ topic }: Ticket): Thread | undefined {
    const known = this.#threadOfTopic.get(topic);
    const preferred = known?.isAlive ? known : (this.#threads[0] ?? this.#hire());
    const shift = this.#shifts.get(preferred);
    if (!shift) return preferred;
    if (shift.ticket.topic === topic || performance.now() - shift.startedAt < PATIENCE_MS) return undefined;
    const idle = this.#threads.find((thread) => !this.#shifts.has(thread));
    return idle ?? (this.#threads.length < MOST_THREADS ? this.#hire() : undefined);
  }

  #hire(): Thread {
    const thread = new Thread(this.#script);
    this.#threads.push(thread);
    return thread;
  }

  async #start(ticket: Ticket, thread: Thread): Promise<void> {
    this.#threadOfTopic.set(ticket.topic, thread);
    this.#shifts.set(thread, { ticket, startedAt: performance.now() });
    const attempt = async () => thread.run(ticket.order(thread.held), ticket.caller.reportProgress);
    await attempt().then(ticket.resolve, ticket.reject);
    this.#shifts.delete(thread);
    this.#dispatch();
  }
}
