import { z } from 'zod';
import { Refusal } from '../../../core/language/notices/notices.ts';
import { outlineOf } from '../../../core/project/outline.ts';
import type { Plan, PlanChange } from '../../../core/project/plan.ts';
import type { Project } from '../../../core/project/project.ts';
import { projectSchema, uidSchema } from '../../../core/project/schema.ts';

const [money, seconds] = [z.number(), z.number()];

const changeSchema = z.object({
  kind: z.literal('duration'),
  uid: uidSchema,
  from: z.int().nonnegative(),
  to: z.int().nonnegative(),
  cost: money,
  option: z.string().optional(),
  estimate: z.boolean().optional(),
});

const notice = projectSchema.shape.findings.element.omit({ level: true });

/** A stored finding has no use for the marks on money and days, so its schema would drop them. */
const reasonParam = z.union([
  z.object({ money, estimate: z.boolean().optional() }),
  z.object({ days: z.number(), hoursInDay: z.number().optional() }),
  notice.shape.params.unwrap().valueType,
]);

/** The plan that is on screen. Exports and reports are handed it, so that they cannot write another. */
export const planSchema: z.ZodType<Plan> = z.object({
  duration: seconds,
  finish: z.number(),
  cost: money,
  directCost: money,
  indirectCost: money,
  totalCost: money,
  changes: z.array(changeSchema),
  status: z.enum(['optimal', 'feasible']),
  bound: money,
  boundsTotal: z.boolean().optional(),
  amongEstimates: z.boolean().optional(),
  durationBound: seconds.optional(),
  reasons: z.array(notice.extend({ params: z.record(z.string(), reasonParam).optional() })),
  saved: seconds,
  totalSaving: money,
});

/** Refuses a plan that was made before an edit to one of its tasks. */
export function requireCurrent({ tasks }: Project, plan?: Plan): void {
  const { indexOf } = outlineOf(tasks);
  const isCurrent = ({ uid, from }: PlanChange) => tasks[indexOf.get(uid) ?? -1]?.duration.seconds === from;
  if (plan && !plan.changes.every(isCurrent)) throw new Refusal('plan-out-of-date');
}
