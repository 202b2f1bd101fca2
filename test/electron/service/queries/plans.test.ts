import { describe, expect, it } from 'vitest';
import { createWorkspace } from '../../../../electron/service/jobs/workspace.ts';
import { analysisOf } from '../../../../electron/service/queries/analysis.ts';
import { plansQueries } from '../../../../electron/service/queries/plans.ts';
import { within } from '../../../plans/support/answers.ts';
import { projectOf, task, WORKDAY } from '../../../plans/support/projects.ts';

const job = { reportProgress() {} };
const tasks = [
  task('a', 6, { options: [[4, 200]] }),
  task('b', 4, { after: ['a'], options: [[2, 600]] }),
  task('aside', 8, { options: [[7, 50]] }),
];

describe('the queries about plans', () => {
  it('give a plan with its dates and risks, as plain JSON', async () => {
    const plan = await plansQueries.plan.run(createWorkspace(projectOf(tasks)), { target: within(8) }, job);
    expect(plan).toMatchObject({ cost: 200, risk: { critical: ['aside'] }, schedule: { duration: 8 * WORKDAY } });
    expect(JSON.parse(JSON.stringify(plan))).toEqual(plan);
  });

  it('say what a lock or other terms would cost, without changing the project', async () => {
    const workspace = createWorkspace(projectOf(tasks));
    const costWith = async (overrides: object) =>
      (await plansQueries.plan.run(workspace, { target: within(8), ...overrides }, job)).totalCost;
    expect(await costWith({ locked: ['a'] })).toBe(600);
    expect(await costWith({ terms: { overhead: 10 } })).toBe(280);
    expect(await costWith({})).toBe(200);
  });

  it('take the locks that they are given in place of the project’s', async () => {
    const workspace = createWorkspace(
      projectOf([task('a', 6, { options: [[4, 200]], crash: { options: [], locked: true } }), ...tasks.slice(1)]),
    );
    const costWith = async (overrides: object) =>
      (await plansQueries.plan.run(workspace, { target: within(8), ...overrides }, job)).cost;
    expect(await costWith({})).toBe(600);
    expect(await costWith({ terms: { overhead: 10 } })).toBe(600);
    expect(await costWith({ locked: [] })).toBe(200);
    expect(await costWith({ locked: ['b'] })).toBe(200);
  });

  it('share one analysis of a revision, and solve only what an edit touches in the next', () => {
    const workspace = createWorkspace(projectOf(tasks));
    const analysis = analysisOf(workspace);
    expect(analysisOf(workspace, job, { locked: [] })).toBe(analysis);

    const edited = [tasks[0], tasks[1], task('aside', 8, { options: [[7, 60]] })];
    // The root, in which `aside` runs beside the chain. The chain itself is known.
    expect(analysisOf(createWorkspace(projectOf(edited))).solution.effort.partsSolved).toBe(1);
  });
});
