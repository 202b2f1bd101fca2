/** The shape of a project, checked where one comes from outside: an edit, or a colleague's project file. */

import { z } from 'zod';
import type { Calendar } from '../calendar/calendar.ts';
import { DAY, TIME_UNITS } from '../calendar/time.ts';
import { LANGUAGES } from '../language/locale.ts';
import { type Finding, NOTICES, type NoticeCode } from '../language/notices/notices.ts';
import type { Additions, TaskAddition } from './additions.ts';
import type { CrashData, CrashOption, GivenFigures, Rule, TaskBeforeBuying } from './crash-data.ts';
import type { CustomField, Project } from './project.ts';
import type { Assignment, Resource } from './resource.ts';
import { CONSTRAINT_TYPES, LINK_TYPES, type Progress, type Task } from './task.ts';
import type { Scenario, Target, Terms } from './terms.ts';

/** Names every field, so that one added to the model cannot be dropped here unnoticed. */
type Shape<Model> = { [Key in keyof Required<Model>]: z.ZodType<Model[Key]> };

const AGES = 10_000 * 366 * DAY;

export const localeSchema = z.object({
  language: z.enum(LANGUAGES),
  tag: z.string().regex(/^[a-z]{2,3}(-[A-Z]{2})?$/),
});
export const uidSchema = z.string();
const offset = z.int().min(-AGES).max(AGES);
const moment = offset;
const length = z.int().min(0).max(AGES);
const money = z.number().min(-1e15).max(1e15);
const flag = z.boolean().optional();

const span = z.object({ seconds: offset, unit: z.enum(TIME_UNITS), elapsed: flag, estimated: flag });
const dates = z.object({ start: moment, finish: moment });
const splits = z.array(z.object({ after: offset, gap: length })).optional();

const shifts = z.array(z.object({ from: length.max(DAY), to: length.max(DAY) }));
const week = z.array(shifts.nullable()).length(7);

const calendar = z.object({
  uid: z.string(),
  name: z.string(),
  base: z.string().optional(),
  week,
  exceptions: z.array(z.object({ first: moment, last: moment, name: z.string().optional(), shifts })),
  workWeeks: z.array(z.object({ first: moment, last: moment, week })),
} satisfies Shape<Calendar>);

const option = z.object({
  duration: length,
  extraCost: money,
  givenAs: z.enum(['extra', 'perDay']).optional(),
  name: z.string().optional(),
} satisfies Shape<CrashOption>);

const rule = z.object({
  share: z.number().min(0).max(1),
  price: z.union([z.object({ perDay: money }), z.object({ costShare: z.number() })]),
} satisfies Shape<Rule>);

const figures = { options: z.array(option), unpriced: length.optional() };

const crashFields = {
  ...figures,
  normalCost: money.optional(),
  discrete: flag,
  estimate: flag,
  rule: rule.optional(),
  givenDuration: flag,
  review: z.object({ ...figures, duration: span, cost: money } satisfies Shape<GivenFigures>).optional(),
  locked: flag,
};

const beforeBuying = z.object({
  duration: span,
  cost: money,
  isCostTyped: z.boolean(),
  crash: z.object(crashFields),
} satisfies Shape<TaskBeforeBuying>);

const crash = z.object({ ...crashFields, beforeBuying: beforeBuying.optional() } satisfies Shape<CrashData>);

const assignment = z.object({
  uid: z.string(),
  resource: z.string(),
  units: z.number(),
  work: z.number(),
  delay: offset.optional(),
  length: length.optional(),
  splits,
} satisfies Shape<Assignment>);

const progress = z.object({
  actualStart: moment,
  actualFinish: moment.optional(),
  actualDuration: length,
  resume: moment.optional(),
} satisfies Shape<Progress>);

const link = z.object({
  from: uidSchema,
  type: z.enum(LINK_TYPES),
  lag: z.union([span, z.object({ percent: z.number(), elapsed: flag })]).optional(),
});

export const taskSchema = z.object({
  uid: uidSchema,
  id: z.string(),
  name: z.string(),
  level: z.int().min(1),
  duration: span.extend({ seconds: length }),
  links: z.array(link),
  cost: money.optional(),
  crash: crash.optional(),
  constraint: z.object({ type: z.enum(CONSTRAINT_TYPES), date: moment.optional() }).optional(),
  deadline: moment.optional(),
  manual: dates.optional(),
  inactive: flag,
  bridged: flag,
  external: flag,
  progress: progress.optional(),
  calendar: z.string().optional(),
  ignoresResourceCalendars: flag,
  fixed: z.enum(['duration', 'work']).optional(),
  assignments: z.array(assignment).optional(),
  splits,
  levellingDelay: offset.optional(),
  baseline: dates.partial().optional(),
  stored: dates.extend({ totalSlack: offset, subtaskCost: money }).partial().optional(),
  fields: z.record(z.string(), z.union([z.number(), z.string()])).optional(),
} satisfies Shape<Task>);

export const termsSchema = z.object({
  overhead: money.min(0).optional(),
  due: z.union([z.object({ duration: length }), z.object({ date: moment })]).optional(),
  penalty: money.min(0).optional(),
  bonus: money.min(0).optional(),
  milestone: uidSchema.optional(),
  from: moment.optional(),
  unit: z.enum(['day', 'hour', 'minute']).optional(),
  autoSchedule: flag,
  discrete: flag,
  timeLimit: z.number().min(0).optional(),
} satisfies Shape<Terms>);

export const targetSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('duration'), duration: length }),
  z.object({ kind: z.literal('finish'), date: moment }),
  z.object({ kind: z.literal('budget'), budget: money.min(0) }),
  z.object({ kind: z.literal('cheapest') }),
]) satisfies z.ZodType<Target>;

const scenario = z.object({
  id: z.string(),
  name: z.string(),
  target: targetSchema,
  terms: termsSchema,
  locked: z.array(uidSchema),
} satisfies Shape<Scenario>);

const resource = z.object({
  uid: z.string(),
  name: z.string(),
  kind: z.enum(['work', 'material', 'cost']),
  calendar: z.string().optional(),
  maxUnits: z.number(),
} satisfies Shape<Resource>);

const customField = z.object({
  id: z.string(),
  name: z.string(),
  alias: z.string().optional(),
  kind: z.enum(['duration', 'cost', 'number', 'text']),
} satisfies Shape<CustomField>);

const param = z.union([
  z.string(),
  z.number(),
  z.array(z.string()),
  z.object({ date: moment }),
  z.object({ dateTime: moment }),
  z.object({ days: z.number() }),
  z.object({ money }),
]);

const finding = z.object({
  code: z.custom<NoticeCode>((code) => typeof code === 'string' && Object.hasOwn(NOTICES, code)),
  params: z.record(z.string(), param).optional(),
  uid: uidSchema.optional(),
  level: z.enum(['note', 'warning']),
} satisfies Shape<Finding>);

export const projectSchema = z.object({
  name: z.string(),
  origin: z.enum(['xml', 'table', 'new']),
  start: moment,
  fromFinish: moment.optional(),
  statusDate: moment.optional(),
  startIsFloor: z.boolean(),
  honourConstraints: z.boolean(),
  criticalSlack: offset.optional(),
  multipleCriticalPaths: flag,
  units: z.object({ day: length.min(1), week: length.min(1), month: length.min(1) }),
  currency: z.object({ code: z.string().optional(), symbol: z.string() }).optional(),
  calendar: z.string(),
  calendars: z.array(calendar).min(1),
  tasks: z.array(taskSchema),
  resources: z.array(resource),
  customFields: z.array(customField),
  terms: termsSchema,
  scenarios: z.array(scenario),
  findings: z.array(finding),
} satisfies Shape<Project>);

/** The fields of `schema`, each of which may be left out or be `null`. */
function overridesOf<Fields extends Record<string, z.ZodType>>(schema: z.ZodObject<Fields>) {
  const fields = Object.entries(schema.shape).map(([key, field]) => [key, field.nullish()]);
  return z.object(Object.fromEntries(fields) as { [Key in keyof Fields]: z.ZodOptional<z.ZodNullable<Fields[Key]>> });
}

const taskAddition = z.object({
  uid: uidSchema,
  fields: overridesOf(taskSchema.omit({ uid: true })).optional(),
  follows: uidSchema.nullish(),
  deleted: z.literal(true).optional(),
} satisfies Shape<TaskAddition>);

/** Additions may clear a field that a project needs, so check the project that they make as well. */
export const additionsSchema: z.ZodType<Additions> = overridesOf(projectSchema).extend({
  tasks: z.array(taskAddition),
});
