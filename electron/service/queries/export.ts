import { z } from 'zod';
import { formatMoment } from '../../../core/calendar/time.ts';
import { type FieldChange, type WrittenXml, writeProjectXml } from '../../../core/formats/mspdi/write/write.ts';
import type { Finding } from '../../../core/language/notices/notices.ts';
import { markedExport } from '../../../core/plans/marks.ts';
import { applyPlan } from '../../../core/schedule/apply-plan.ts';
import { plannedDates } from '../../../core/schedule/schedule.ts';
import { defineQuery, type Workspace } from './query.ts';
import { planSchema, requireCurrent } from './shown-plan.ts';

/** Without a plan, the project is exported with its normal durations. */
const exportSchema = z.object({ plan: planSchema.optional(), crashFields: z.boolean() });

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
  exportPreview: defineQuery(exportSchema, (workspace, args) =>
    previewOf(markedExport(write(workspace, args), workspace.project, args.plan?.changes)),
  ),
};

export const exportDocuments = {
  projectXml: defineQuery(exportSchema, (workspace, args) => {
    const { project } = workspace;
    const { bytes } = write(workspace, args);
    // The project's new finish tells the plan's file from the original, and from the other plans' files.
    const suffix = args.plan ? ` ${formatMoment(plannedDates(applyPlan(project, args.plan)).finish).slice(0, 10)}` : '';
    return { fileName: `${project.name}${suffix}.xml`, bytes };
  }),
};

function write({ project, original }: Workspace, { plan, crashFields }: z.infer<typeof exportSchema>): WrittenXml {
  requireCurrent(project, plan);
  return writeProjectXml({ project, original, plan: plan?.changes, crashFields });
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
