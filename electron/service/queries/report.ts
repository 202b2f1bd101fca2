import { z } from 'zod';
import { translator } from '../../../core/language/messages.ts';
import type { Project } from '../../../core/project/project.ts';
import { localeSchema } from '../../../core/project/schema.ts';
import { decisionOf } from '../../../core/report/decision.ts';
import { REPORT_FORMATS, REPORT_TABLES } from '../../../core/report/kinds.ts';
import { REPORT } from '../../../core/report/messages.ts';
import { writeReport } from '../../../core/report/write-report.ts';
import { optimisationIn, searchOf } from './optimisation.ts';
import { defineQuery } from './query.ts';
import { planSchema, requireCurrent } from './shown-plan.ts';

const reportSchema = z.object({
  format: z.enum(REPORT_FORMATS),
  table: z.enum(REPORT_TABLES).optional(),
  plan: planSchema.optional(),
  isTargetMissed: z.boolean().optional(),
  locale: localeSchema,
});

export const reportDocuments = {
  report: defineQuery(reportSchema, async (workspace, { format, table, plan, isTargetMissed, locale }, job) => {
    requireCurrent(workspace.project, plan);
    const optimise = (variant: Project) => optimisationIn(workspace, job, variant);
    const optimisation = optimisationIn(workspace, job);
    const decision = await decisionOf(optimisation, plan, locale, { ...searchOf(job, optimisation), optimise });
    const kind = translator(REPORT, locale)(table === 'curve' ? 'curveSheet' : (table ?? 'report'));
    return {
      fileName: `${workspace.project.name} - ${kind}.${format}`,
      bytes: await writeReport({ ...decision, isTargetMissed }, format, table),
      printAsPdf: format === 'pdf',
    };
  }),
};
