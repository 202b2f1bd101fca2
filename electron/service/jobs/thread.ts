import { Worker } from 'node:worker_threads';
import { Refusal } from '../../../core/language/notices/notices.ts';
import type { ProjectRevision } from '../protocol/answers.ts';
import type { Order, Report } from './job.ts';

interface Running {
  resolve(result: unknown): void;
  reject(refusal: Refusal): void;
  reportProgress(share: number): void;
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

  async run(order: Order, reportProgress: Running['reportProgress']): Promise<unknown> {
    if (order.kind !== 'import') {
      const isSameRevision = 'patches' in order.update && order.update.patches.length === 0;
      if (!isSameRevision) this.investedMs = 0;
      this.held = order.update.version;
    }
    const startedAt = performance.now();
    try {
      return await new Promise((resolve, reject) => {
        this.#running = { resolve, reject, reportProgress };
        this.#worker.postMessage(order);
      });
    } finally {
      this.investedMs += performance.now() - startedAt;
    }
  }

  async stop(): Promise<void> {
    this.#die('stopped');
    await this.#worker.terminate();
  }

  #receive(report: Report): void {
    if ('progress' in report) this.#running?.reportProgress(report.progress);
    else if ('result' in report) this.#running?.resolve(report.result);
    else this.#running?.reject(new Refusal(report.refusal.code, report.refusal.params, report.refusal.uid));
  }

  #die(reason: string): void {
    this.isAlive = false;
    this.#running?.reject(new Refusal('job-died', { reason }));
  }
}
