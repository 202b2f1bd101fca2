import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { previewEdit } from '../../core/editing/apply-edit.ts';
import { writeProjectXml } from '../../core/formats/mspdi/write/write.ts';
import { withSubtaskCosts } from '../../core/formats/read.ts';
import { writeProjectAs } from '../../core/formats/registry.ts';
import { normalCostOfProject, normalCostsOf } from '../../core/project/costs.ts';
import type { Project } from '../../core/project/project.ts';
import type { Task, Uid } from '../../core/project/task.ts';
import { applyPlan } from '../../core/schedule/apply-plan.ts';
import { bytesOf, shorten, textOf } from '../formats/mspdi/write/support/exports.ts';
import { assignment, element, linkFrom, planFile, task } from '../formats/mspdi/write/support/plans.ts';
import { parse, records, value } from '../formats/mspdi/write/support/relations.ts';
import { read } from '../formats/support/tables.ts';
import { seeded } from '../support/random.ts';

const HEALTH_CENTRE = new Uint8Array(readFileSync(new URL('../../samples/health-centre.xml', import.meta.url)));
const PHASE = 'id,name,duration,level,cost\nP,Phase,,1,350\nA,Dig,2,2,100\nB,Pour,3,2,200\nC,Roof,4,1,40';

const without = (project: Project, ...uids: Uid[]) => previewEdit(project, { kind: 'deleteTasks', uids });
const changed = (project: Project, change: { uid: Uid; level?: number; cost?: number }) =>
  previewEdit(project, { kind: 'changeTasks', changes: [change] });
const totalsOf = ({ tasks }: Project) => normalCostsOf(tasks).totals;
const piles = ({ tasks }: Project) => tasks.find(({ name }) => name === 'Drive the piles') as Task;

describe('the normal cost', () => {
  it('falls by the cost of a deleted task', async () => {
    const project = await read(HEALTH_CENTRE);
    const after = previewEdit(project, { kind: 'deleteTasks', uids: [piles(project).uid] });
    expect(normalCostOfProject(project) - normalCostOfProject(after)).toBe(96_000);
  });

  it('counts what a summary costs beyond its subtasks, and leaves its cost as the file has it', async () => {
    const project = await read(PHASE);
    expect(project.tasks[0].cost).toBe(350);
    expect(normalCostOfProject(project)).toBe(390);
    expect(totalsOf(without(project, 'A'))).toEqual([250, 200, 40]);
  });

  it('leaves a summary that loses every subtask its own cost, until it is priced anew', async () => {
    const emptied = without(await read(PHASE), 'A', 'B');
    expect(emptied.tasks.map(({ cost }) => cost)).toEqual([50, 40]);
    expect(normalCostOfProject(changed(emptied, { uid: 'P', cost: 350 }))).toBe(390);
  });

  it('keeps the cost of a task that becomes a summary, that of its crash data too', async () => {
    const project = await read(PHASE);
    const tasks = project.tasks.with(1, { ...project.tasks[1], crash: { normalCost: 900, options: [] } });
    expect(totalsOf(changed(project, { uid: 'B', level: 3 }))).toEqual([350, 300, 200, 40]);
    expect(totalsOf(changed({ ...project, tasks }, { uid: 'B', level: 3 }))).toEqual([1150, 1100, 200, 40]);
  });

  it('takes the fixed cost of a summary that states no total for its own', async () => {
    const tasks = [task(1, 40, [4, 8], { FixedCost: 5000 }), task(2, 40, [4, 8], { OutlineLevel: 2, Cost: 10_000 })];
    expect(totalsOf(await read(planFile(8, { Tasks: tasks })))).toEqual([150, 100]);
  });

  it('stays the plan’s in an export where a summary’s own assignment gets shorter', async () => {
    const original = bytesOf(
      planFile(13, {
        Tasks: [
          task(1, 64, [4, 13], { Type: 1, Summary: 1, Work: 'PT64H0M0S', Cost: 640_000 }),
          task(2, 40, [4, 8], { OutlineLevel: 2 }),
          task(3, 24, [11, 13], { OutlineLevel: 2 }, linkFrom(2)),
        ],
        Resources: [element('Resource', { UID: 1, Name: 'Foreman', Type: 1, StandardRate: 100 })],
        Assignments: [assignment(1, 64, [4, 13], { ResourceUID: 1, Cost: 640_000 })],
      }),
    );
    const project = await read(original);
    const { bytes } = writeProjectXml({ project, original, plan: [shorten(project, '2', 24, 500)] });
    const root = parse(textOf(bytes));
    const [summary, foreman] = [records(root, 'Task')[0], records(root, 'Assignment')[0]];
    expect(Number(value(summary, 'FixedCost') ?? 0) + Number(value(foreman, 'Cost'))).toBe(640_000);
    expect(normalCostOfProject(await read(bytes))).toBe(6900);
  });
});

describe('a project stored without the records of its subtasks’ costs', () => {
  const asStored = (project: Project, ...deleted: Uid[]): Project => ({
    ...project,
    tasks: project.tasks.filter(({ uid }) => !deleted.includes(uid)).map((each) => ({ ...each, stored: undefined })),
  });

  it('gets them from its original, though it was edited since', async () => {
    const whole = await read(HEALTH_CENTRE);
    const project = await withSubtaskCosts({ project: asStored(whole, piles(whole).uid), original: HEALTH_CENTRE });
    expect(normalCostOfProject(project)).toBe(normalCostOfProject(whole) - 96_000);
  });

  it('leaves only its own cost to a summary that had lost every subtask', async () => {
    const project = asStored(await read(PHASE), 'A', 'B');
    expect(totalsOf(await withSubtaskCosts({ project, original: bytesOf(PHASE) }))).toEqual([50, 40]);
  });

  it('is taken to be up to date where there is no original, or one that cannot be read', async () => {
    const project = asStored(await read(PHASE));
    expect(normalCostOfProject(project)).toBe(390);
    for (const original of [undefined, bytesOf('%PDF-')]) {
      expect(normalCostOfProject(without(await withSubtaskCosts({ project, original }), 'A'))).toBe(290);
    }
  });
});

describe('after random changes', () => {
  /** The oracle keeps what each task costs by itself, in cents, and adds up by looking at the levels. */
  function expectedTotals({ tasks }: Project, cents: Map<Uid, number>): number[] {
    return tasks.map(({ uid, level }, index) => {
      const end = tasks.findIndex((other, at) => at > index && other.level <= level);
      const beneath = tasks.slice(index + 1, end < 0 ? undefined : end).filter(({ inactive }) => !inactive);
      return beneath.reduce((sum, each) => sum + (cents.get(each.uid) ?? 0), cents.get(uid) ?? 0);
    });
  }

  function randomTable(random: ReturnType<typeof seeded>, cents: Map<Uid, number>): string {
    let level = 0;
    const tasks = Array.from({ length: 12 }, (_, index) => {
      level = random.between(1, level + 1);
      cents.set(`${index + 1}`, random.chance(0.3) ? 0 : random.between(1, 999_999));
      return { uid: `${index + 1}`, level };
    });
    const totals = expectedTotals({ tasks } as Project, cents);
    const rows = tasks.map(({ uid, level }, index) => `${uid},9,${level},${(totals[index] / 100).toFixed(2)}`);
    return ['id,duration,level,cost', ...rows].join('\n');
  }

  function changedAtRandom(project: Project, random: ReturnType<typeof seeded>, cents: Map<Uid, number>): Project {
    const { tasks } = project;
    const index = random.between(0, tasks.length - 1);
    const { uid, level, duration } = tasks[index];
    const isSummary = tasks[index + 1]?.level > level;
    const amount = random.between(0, 99_999);
    switch (random.between(0, isSummary ? 2 : 5)) {
      case 0:
        return index === 0 ? project : without(project, uid);
      case 1: {
        const longer = previewEdit(project, { kind: 'insertTasks', at: index, count: 1 });
        cents.set(longer.tasks[index].uid, 0);
        return longer;
      }
      case 2:
        return changed(project, { uid, level: Math.max(1, level + random.pick([-1, 1])) });
      case 3:
        cents.set(uid, amount);
        return changed(project, { uid, cost: amount / 100 });
      case 4:
        return { ...project, tasks: tasks.with(index, { ...tasks[index], inactive: true }) };
      default:
        cents.set(uid, (cents.get(uid) ?? 0) + amount);
        return applyPlan(project, { changes: [shorten(project, uid, duration.seconds / 3600 - 1, amount / 100)] });
    }
  }

  it.each(Array.from({ length: 60 }, (_, seed) => seed))('every total and export agree: seed %i', async (seed) => {
    const [random, cents] = [seeded(seed), new Map<Uid, number>()];
    const table = await read(randomTable(random, cents));
    const original = seed % 2 === 0 ? writeProjectXml({ project: table }).bytes : undefined;
    let project = original ? await read(original) : table;
    for (let step = 0; step < 8; step++) project = changedAtRandom(project, random, cents);

    const expected = expectedTotals(project, cents);
    const whole = project.tasks.reduce((sum, { uid, inactive }) => sum + (inactive ? 0 : (cents.get(uid) ?? 0)), 0);
    const xml = writeProjectXml({ project, original }).bytes;
    const csv = (await writeProjectAs('csv', { project })).bytes;
    for (const each of [project, await read(xml), await read(csv)]) {
      expect(totalsOf(each).map((cost) => Math.round(cost * 100))).toEqual(expected);
      expect(Math.round(normalCostOfProject(each) * 100)).toBe(whole);
    }
    const written = records(parse(textOf(xml)), 'Task').map((each) => Math.round(Number(value(each, 'Cost'))));
    expect(written).toEqual([whole, ...expected]);
  });
});
