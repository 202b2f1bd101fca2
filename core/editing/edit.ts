import { z } from 'zod';
import { projectSchema, taskSchema, uidSchema } from '../project/schema.ts';

const task = taskSchema.shape;
const project = projectSchema.shape;

/** A field that is left out stays as it is; `null` clears it. */
const taskChangeSchema = z.object({
  uid: uidSchema,
  id: task.id.optional(),
  name: task.name.optional(),
  level: task.level.optional(),
  duration: task.duration.optional(),
  links: task.links.optional(),
  cost: task.cost.nullable(),
  crash: task.crash.nullable(),
  constraint: task.constraint.nullable(),
  deadline: task.deadline.nullable(),
  manual: task.manual.nullable(),
  inactive: task.inactive.nullable(),
});

const singleEditSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('changeTasks'), changes: z.array(taskChangeSchema) }),
  z.object({ kind: z.literal('insertTasks'), at: z.int().min(0), count: z.int().min(1).max(200_000) }),
  z.object({ kind: z.literal('deleteTasks'), uids: z.array(uidSchema) }),
  z.object({ kind: z.literal('removeLinks'), links: z.array(z.object({ from: uidSchema, to: uidSchema })) }),
  z.object({
    kind: z.literal('changeProject'),
    name: project.name.trim().min(1).optional(),
    start: project.start.optional(),
    statusDate: project.statusDate.nullable(),
    currency: project.currency.nullable(),
    calendars: project.calendars.optional(),
    terms: project.terms.optional(),
    scenarios: project.scenarios.optional(),
  }),
]);

export const editSchema = z.union([
  singleEditSchema,
  z.object({ kind: z.literal('together'), edits: z.array(singleEditSchema) }),
]);

export type TaskChange = z.infer<typeof taskChangeSchema>;
export type SingleEdit = z.infer<typeof singleEditSchema>;

/** One step of the undo history: a single edit, or several that are made and undone together. */
export type Edit = z.infer<typeof editSchema>;
