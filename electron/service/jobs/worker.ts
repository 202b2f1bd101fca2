/** A worker thread. It carries out one order at a time, and keeps its workspace between them. */
import { parentPort } from 'node:worker_threads';
import { applyPatch } from '../../../core/project/patch.ts';
import type { Project } from '../../../core/project/project.ts';
import { noticeOf, validated } from '../protocol/failures.ts';
import type { Progress } from '../protocol/protocol.ts';
import type { Job, Query, Workspace } from '../queries/query.ts';
import { DOCUMENTS, QUERIES } from '../queries/registry.ts';
import type { WorkspaceUpdate } from '../store/library.ts';
import { fromStored } from '../store/versions.ts';
import { importFile } from './import-file.ts';
import { type Order, PROGRESS_INTERVAL_MS, type Report } from './job.ts';
import { createWorkspace } from './workspace.ts';

let workspace: Workspace | undefined;

parentPort?.on('message', async (order: Order) => {
  try {
    report({ result: await carryOut(order) });
  } catch (error) {
    report({ refusal: noticeOf(error) });
  }
});

function report(message: Report): void {
  parentPort?.postMessage(message);
}

async function carryOut(order: Order): Promise<unknown> {
  if (order.kind === 'import') return importFile(order.args);
  workspace = updated(workspace, order.update);
  const query: Query<unknown, unknown> = order.kind === 'query' ? QUERIES[order.name] : DOCUMENTS[order.name];
  const job = startJob();
  if (order.kind === 'document' && order.whole) {
    job.versioned = { ...order.whole, versions: order.whole.versions.map(fromStored) };
  }
  const result = await query.run(workspace, validated(query.args, order.args), job);
  return order.kind === 'query' ? JSON.stringify(result ?? null) : result;
}

function updated(held: Workspace | undefined, update: WorkspaceUpdate): Workspace {
  if ('json' in update) return createWorkspace(JSON.parse(update.json), update.original);
  if (!held) throw new Error('The worker was sent patches before a project');
  if (update.patches.length === 0) return held;
  return createWorkspace(update.patches.reduce<Project>(applyPatch, held.project), held.original);
}

/** No timer fires during a search, so each better plan is sent at once. The main thread thins them out. */
function startJob(): Job {
  const progress: Progress = { share: 0 };
  let reportedAt = -Infinity;
  return {
    reportProgress(share) {
      progress.share = share;
      if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
      reportedAt = performance.now();
      report({ progress });
    },
    reportPlan(best) {
      progress.best = best;
      report({ progress });
    },
  };
}
