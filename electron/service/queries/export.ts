import { z } from 'zod';
import { formatMoment, type Moment } from '../../../core/calendar/time.ts';
import { type FieldChange, type WrittenXml, writeProjectXml } from '../../../core/formats/mspdi/write/write.ts';
import type { Finding } from '../../../core/language/notices/notices.ts';
import { planFor } from '../../../core/plans/plan-for.ts';
import { targetSchema } from '../../../core/project/schema.ts';
import { analysisOf } from './analysis.ts';
import { defineQuery, type Job, type Workspace } from './query.ts';

/** Without a target, the project is exported with its normal durations. */
const exportSchema = z.object({ target: targetSchema.optional(), crashFields: z.boolean() });

export interface ExportPreview {
  /** The project's own first, then those of tasks that change, then those of tasks that only move. */
  changes: FieldChange[];
  /** Changes past the most that are listed. */
  unlisted: number;
  changedTasks: number;
  movedTasks: number;
  findings: Finding[];
}

const MOST_LISTED = 300;

export const exportQueries = {
  exportPreview: defineQuery(exportSchema, async (workspace, args, job) =>
    previewOf(await write(workspace, args, job)),
  ),
};

export const exportDocuments = {
  projectXml: defineQuery(exportSchema, async (workspace, args, job) => {
    const { bytes, finish } = await write(workspace, args, job);
    // The plan's date tells its file from the original, and from the other plans' files.
    const suffix = finish === undefined ? '' : ` ${formatMoment(finish).slice(0, 10)}`;
    return { fileName: `${workspace.project.name}${suffix}.xml`, bytes };
  }),
};

async function write(
  workspace: Workspace,
  { target, crashFields }: z.infer<typeof exportSchema>,
  job: Job,
): Promise<WrittenXml & { finish?: Moment }> {
  const { project, original } = workspace;
  const chosen = target && (await planFor(analysisOf(workspace, job), target));
  const plan = chosen?.actions.map(({ uid, from, to, cost }) => ({ kind: 'duration' as const, uid, from, to, cost }));
  return { ...writeProjectXml({ project, original, plan, crashFields }), finish: chosen?.finish };
}

function previewOf({ changes, findings }: WrittenXml): ExportPreview {
  const isMove = ({ uid, field }: FieldChange) => uid !== undefined && (field === 'start' || field === 'finish');
  const changed = new Set(changes.filter((change) => !isMove(change)).map(({ uid }) => uid));
  const moves = changes.filter(({ uid }) => !changed.has(uid));
  const ordered = changes.filter(({ uid }) => changed.has(uid)).concat(moves);
  changed.delete(undefined);
  return {
    changes: ordered.slice(0, MOST_LISTED),
    unlisted: Math.max(0, ordered.length - MOST_LISTED),
    changedTasks: changed.size,
    movedTasks: new Set(moves.map(({ uid }) => uid)).size,
    findings: findings.slice(0, MOST_LISTED),
  };
}
