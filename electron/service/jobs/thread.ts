import { Worker } from 'node:worker_threads';
import { Refusal } from '../../../core/language/notices/notices.ts';
import type { ProjectRevision } from '../protocol/answers.ts';
import type { Progress } from '../protocol/protocol.ts';
import { type Order, PROGRESS_INTERVAL_MS, type Report } from './job.ts';

interface Running {
  resolve(result: unknown): void;
  reject(refusal: Refusal): void;
  /** The latest, which is passed on at intervals, so that a job that has only just begun to wait hears of it too. */
  progress?: Progress;
}

/** Beyond this a worker dies alone, instead of taking the machine's memory. */
const HEAP_MEGABYTES = 4096;

/** The main thread's side of one worker. */
export class Thread {
  /** The project revision in the worker's workspace. */
  held?: ProjectRevision;
  /** The time spent on that revision, which is what stopping the worker would throw away. */
  investedMs = 0;
  isAlive = true;
  readonly #worker: Worker;
  #running?: Running;

  constructor(script: string) {
    this.#worker = new Worker(script, { resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES } });
    this.#worker.on('message', (report: Report) => this.#receive(report));
    this.#worker.on('error', (error) => this.#die(error.message));
    this.#worker.on('exit', (code) => this.#die(`exit ${code}`));
  }

  async run(order: Order, reportProgress: (progress: Progress) => void): Promise<unknown> {
    if (order.kind !== 'import') {
      const isSameRevision = 'patches' in order.update && order.update.patches.length === 0;
      if (!isSameRevision) this.investedMs = 0;
      this.held = order.update.version;
    }
    const startedAt = performance.now();
    const reporting = setInterval(() => {
      if (this.#running?.progress) reportProgress(this.#running.progress);
    }, PROGRESS_INTERVAL_MS);
    try {
      return await new Promise((resolve, reject) => {
        this.#running = { resolve, reject };
        this.#worker.postMessage(order);
      });
    } finally {
      clearInterval(reporting);
      this.investedMs += performance.now() - startedAt;
    }
  }

  async stop(): Promise<void> {
    this.#die('stopped');
    await this.#worker.terminate();
  }

  #receive(report: Report): void {
    if (!this.#running) return;
    if ('progress' in report) this.#running.progress = report.progress;
    else if ('result' in report) this.#running.resolve(report.result);
    else this.#running.reject(new Refusal(report.refusal.code, report.refusal.params, report.refusal.uid));
  }

  #die(reason: string): void {
    this.isAlive = false;
    this.#running?.reject(new Refusal('job-died', { reason }));
  }
}
