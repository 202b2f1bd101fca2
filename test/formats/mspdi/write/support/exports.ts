import { expect } from 'vitest';
import { HOUR } from '../../../../../core/calendar/time.ts';
import { decodeText } from '../../../../../core/formats/input/encodings.ts';
import { readProjectXml } from '../../../../../core/formats/mspdi/read/read.ts';
import { writeProjectXml } from '../../../../../core/formats/mspdi/write/write.ts';
import { recogniseCrashFields } from '../../../../../core/notation/crash-fields/crash-fields.ts';
import { normalCostOfProject } from '../../../../../core/project/costs.ts';
import { outlineOf, taskOf } from '../../../../../core/project/outline.ts';
import type { PlanChange } from '../../../../../core/project/plan.ts';
import type { Project } from '../../../../../core/project/project.ts';
import { normalCostOf } from '../../../../../core/project/task.ts';
import { applyPlan } from '../../../../../core/schedule/apply-plan.ts';
import { scheduleProject } from '../../../../../core/schedule/schedule.ts';
import { seeded } from '../../../../support/random.ts';
import { beyondThePlan, newlyBroken, parse } from './relations.ts';

export const textOf = (bytes: Uint8Array) => decodeText(bytes).text;
export const bytesOf = (text: string) => new TextEncoder().encode(text);
export const read = (bytes: Uint8Array) => recogniseCrashFields(readProjectXml(textOf(bytes), 'plan'));

export function datesOf(project: Project) {
  return scheduleProject(project).tasks.map(({ start, finish }, index) => ({
    name: project.tasks[index].name,
    start,
    finish,
  }));
}

/** The change that gives one task a shorter duration, for so much more. */
export function shorten({ tasks }: Pick<Project, 'tasks'>, uid: string, hours: number, cost: number): PlanChange {
  return { kind: 'duration', uid, from: taskOf(tasks, uid).duration.seconds, to: hours * HOUR, cost };
}

/** Takes whole hours, up to half of what remains, from about half of the open tasks. */
export function randomPlan({ tasks }: Project, seed: number): PlanChange[] {
  const random = seeded(seed);
  return tasks.flatMap(({ uid, duration, progress, inactive }, index) => {
    const room = Math.floor((duration.seconds - (progress?.actualDuration ?? 0)) / HOUR / 2);
    if (room < 1 || inactive || outlineOf(tasks).isSummary(index) || random.chance(0.5)) return [];
    const [from, to] = [duration.seconds, duration.seconds - random.between(1, room) * HOUR];
    return [{ kind: 'duration', uid, from, to, cost: random.between(0, 99_999) / 100 }];
  });
}

/** Exports the plan, and holds the result to all that an export promises. */
export function expectFaithfulExport(original: Uint8Array, project: Project, plan: PlanChange[]): Uint8Array {
  const { bytes, findings } = writeProjectXml({ project, original, plan });
  const [before, after] = [parse(textOf(original)), parse(textOf(bytes))];
  // A summary that moves gets its computed dates, while a task under it that does not move keeps its stale ones.
  const keepsStaleDates = findings.some(({ code }) => code === 'export-stale-dates');
  const isExcused = (relation: string) => keepsStaleDates && /^summary (start|finish)/.test(relation);
  expect(newlyBroken(before, after).filter((relation) => !isExcused(relation))).toEqual([]);
  expect(JSON.stringify(beyondThePlan(after), null, 1)).toBe(JSON.stringify(beyondThePlan(before), null, 1));

  const again = read(bytes);
  const [normal, planned] = [datesOf(project), datesOf(applyPlan(project, { changes: plan }))];
  expect(datesOf(again)).toEqual(planned);
  const { indexOf } = outlineOf(project.tasks);
  for (const { uid, cost } of plan) {
    const index = indexOf.get(uid) ?? -1;
    expect(again.tasks[index].cost ?? 0).toBeCloseTo(normalCostOf(project.tasks[index]) + cost, 2);
  }
  const extraCost = plan.reduce((sum, { cost }) => sum + cost, 0);
  expect(normalCostOfProject(again)).toBeCloseTo(normalCostOfProject(project) + extraCost, 2);
  project.tasks.forEach(({ name, stored }, index) => {
    if (stored?.start === undefined) return;
    const stays = normal[index].start === planned[index].start && normal[index].finish === planned[index].finish;
    const { start, finish } = stays && !plan.some(({ uid }) => indexOf.get(uid) === index) ? stored : planned[index];
    expect({ name, ...again.tasks[index].stored }).toMatchObject({ name, start, finish });
  });
  return bytes;
}

export function storedDatesOf({ tasks }: Project) {
  return tasks.map(({ name, stored }) => ({ name, start: stored?.start, finish: stored?.finish }));
}

/** What the planner states, without the UIDs, which an export may have to choose. */
export function statedIn({ name, start, currency, tasks }: Project) {
  const { indexOf, isSummary } = outlineOf(tasks);
  const rows = tasks.map(
    ({ name, level, duration, cost = 0, links, constraint, deadline, manual, inactive }, index) => ({
      ...{ name, level, constraint, deadline, manual, inactive },
      ...(!isSummary(index) && { duration, cost }),
      links: links
        .map((link) => ({ ...link, from: indexOf.get(link.from) }))
        .sort((a, b) => Number(a.from) - Number(b.from)),
    }),
  );
  return { name, start, currency, rows };
}
