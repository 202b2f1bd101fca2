/**
 * Shares jobs among a few workers. A worker remembers what it has derived, so jobs prefer to wait for the one that
 * knows their topic, and go to another only when a job on a different topic has kept it for long.
 * A cancelled job is answered at once. Its worker is stopped only if waiting would cost more than starting afresh.
 */

import { Refusal } from '../../../core/language/notices/notices.ts';
import type { ProjectId, ProjectRevision } from '../protocol/answers.ts';
import type { Caller } from '../protocol/handler.ts';
import type { Progress } from '../protocol/protocol.ts';
import type { Order } from './job.ts';
import { Thread } from './thread.ts';

export interface Work {
  topic: string;
  projectId?: ProjectId;
  /** Called when a worker is free, with what that worker holds. */
  order(held: ProjectRevision | undefined): Order;
}

interface QueuedJob extends Work {
  caller: Caller;
  isCancelled?: boolean;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

interface RunningJob {
  job: QueuedJob;
  startedAt: number;
}

const MOST_THREADS = 4;
const PATIENCE_MS = 300;
const GRACE_MS = 1000;

export class Pool {
  readonly #script: string;
  readonly #running = new Map<Thread, RunningJob>();
  readonly #threadOfTopic = new Map<string, Thread>();
  #threads: Thread[] = [];
  #waiting: QueuedJob[] = [];
  #timer?: NodeJS.Timeout;

  constructor(script: string) {
    this.#script = script;
  }

  /** Starts the first worker before it is needed. */
  warmUp(): void {
    this.#startThread();
  }

  run(work: Work, caller: Caller): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (caller.signal.aborted) throw new Refusal('job-cancelled');
      const job = { ...work, caller, resolve, reject };
      caller.signal.addEventListener('abort', () => this.#cancel((other) => other === job, true));
      this.#waiting.push(job);
      this.#dispatch();
    });
  }

  /** The project has changed, so answers about it are no longer wanted. */
  cancelProject(projectId: ProjectId): void {
    this.#cancel((job) => job.projectId === projectId, false);
  }

  /** Cancels everything and stops every worker. A later job starts a new one. */
  async clear(): Promise<void> {
    this.#cancel(() => true, false);
    clearTimeout(this.#timer);
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }

  #cancel(matches: (job: QueuedJob) => boolean, isWorkspaceUseful: boolean): void {
    for (const job of this.#waiting.filter(matches)) job.reject(new Refusal('job-cancelled'));
    this.#waiting = this.#waiting.filter((job) => !matches(job));

    for (const [thread, running] of this.#running) {
      if (!matches(running.job)) continue;
      running.job.isCancelled = true;
      running.job.reject(new Refusal('job-cancelled'));
      const stopIfStillAtIt = () => this.#running.get(thread) === running && thread.stop();
      setTimeout(stopIfStillAtIt, Math.max(GRACE_MS, isWorkspaceUseful ? thread.investedMs : 0)).unref();
    }
  }

  #dispatch(): void {
    this.#threads = this.#threads.filter((thread) => thread.isAlive);
    this.#waiting = this.#waiting.filter((job) => {
      const thread = this.#freeThreadFor(job);
      if (thread) void this.#start(job, thread);
      return !thread;
    });
    clearTimeout(this.#timer);
    if (this.#waiting.length > 0) this.#timer = setTimeout(() => this.#dispatch(), PATIENCE_MS / 3);
  }

  #freeThreadFor({ topic }: QueuedJob): Thread | undefined {
    const known = this.#threadOfTopic.get(topic);
    const preferred = known?.isAlive ? known : (this.#threads[0] ?? this.#startThread());
    const running = this.#running.get(preferred);
    if (!running) return preferred;
    if (running.job.topic === topic || performance.now() - running.startedAt < PATIENCE_MS) return undefined;
    const idle = this.#threads.find((thread) => !this.#running.has(thread));
    return idle ?? (this.#threads.length < MOST_THREADS ? this.#startThread() : undefined);
  }

  #startThread(): Thread {
    const thread = new Thread(this.#script);
    this.#threads.push(thread);
    return thread;
  }

  /** Jobs that wait on the same topic need the same work done, so its progress is theirs too. */
  #tell(job: QueuedJob, progress: Progress): void {
    if (job.isCancelled) return;
    const alike = this.#waiting.filter(({ topic, projectId }) => topic === job.topic && projectId === job.projectId);
    for (const { caller } of [job, ...alike]) caller.reportProgress(progress);
  }

  async #start(job: QueuedJob, thread: Thread): Promise<void> {
    this.#threadOfTopic.set(job.topic, thread);
    this.#running.set(thread, { job, startedAt: performance.now() });
    const attempt = async () => thread.run(job.order(thread.held), (progress) => this.#tell(job, progress));
    await attempt().then(job.resolve, job.reject);
    this.#running.delete(thread);
    this.#dispatch();
  }
}
