import { describe, expect, it } from 'vitest';
import { costAt } from '../../../../core/crashing/model/cost-curve.ts';
import { readProject } from '../../../../core/index.ts';
import { createWorkspace } from '../../../../electron/service/jobs/workspace.ts';
import { exportDocuments } from '../../../../electron/service/queries/export.ts';
import { plansQueries } from '../../../../electron/service/queries/plans.ts';
import { withEitherOr } from '../../../crashing/either-or/support.ts';
import { within } from '../../../plans/support/answers.ts';
import { projectOf, task, WORKDAY } from '../../../plans/support/projects.ts';
import { randomProject } from '../../../plans/support/random-project.ts';

const job = { reportProgress() {} };
const tasks = [
  task('a', 6, { options: [[4, 200]] }),
  task('b', 4, { after: ['a'], options: [[2, 600]] }),
  task('aside', 8, { options: [[7, 50]] }),
];

describe('the queries about plans', () => {
  it('give a plan with its dates and risks, as plain JSON', async () => {
    const plan = await plansQueries.scheduledPlan.run(createWorkspace(projectOf(tasks)), { target: within(8) }, job);
    expect(plan).toMatchObject({ cost: 200, risk: { critical: ['aside'] }, schedule: { duration: 8 * WORKDAY } });
    expect(JSON.parse(JSON.stringify(plan))).toEqual(plan);
  });

  it('say what the locks cost, in the target’s own measure', async () => {
    const locked = [task('a', 6, { options: [[4, 200]], crash: { options: [], locked: true } }), ...tasks.slice(1)];
    const workspace = createWorkspace(projectOf(locked, { terms: { overhead: 150 } }));
    const costOf = (target) => plansQueries.lockCost.run(workspace, { target }, job);
    expect(await costOf(within(8))).toMatchObject({ cost: 400 });
    expect(await costOf({ kind: 'budget', budget: 300 })).toMatchObject({ duration: WORKDAY });
    // Without the lock two days are bought for 200, and save 300 of overhead.
    expect(await costOf({ kind: 'cheapest' })).toMatchObject({ cost: 100 });
  });

  it('share one frontier for a revision, and give a new edition when a search improves it', async () => {
    const project = withEitherOr(randomProject(3, { tasks: 30 }), 3);
    const workspace = createWorkspace({ ...project, terms: { timeLimit: 0, unit: 'hour' } });
    const curve = () => plansQueries.curve.run(workspace, {}, job);
    const first = await curve();
    expect((await curve()).edition).toBe(first.edition);

    const duration = first.points[0].duration - WORKDAY;
    const plan = await plansQueries.plan.run(workspace, { target: { kind: 'duration', duration } }, job);
    expect(plan.cost).toBeLessThan(costAt(first.points, duration));
    expect(plan.edition).not.toBe(first.edition);
    expect(await curve()).toMatchObject({ edition: plan.edition });
    expect(costAt((await curve()).points, duration)).toBeCloseTo(plan.cost);
  });
});

describe('an export', () => {
  const project = projectOf(tasks, { terms: { milestone: 'a' } });
  const exported = (plan, workspace = createWorkspace(project)) =>
    exportDocuments.projectXml.run(workspace, { plan, crashFields: false }, job);

  it('writes the plan that it is handed, even where a search would now find another', async () => {
    const dear = { changes: [{ kind: 'duration', uid: 'b', from: 4 * WORKDAY, to: 3 * WORKDAY, cost: 300 }] };
    const again = await readProject((await exported(dear)).bytes);
    expect(again.tasks.map(({ duration }) => duration.seconds / WORKDAY)).toEqual([6, 3, 8]);
  });

  it('is named after the project’s finish, and not the milestone’s', async () => {
    const plan = await plansQueries.plan.run(createWorkspace(project), { target: within(4) }, job);
    expect((await exported(plan)).fileName).toBe('Test 2027-01-13.xml');
  });

  it('refuses a plan from before an edit', async () => {
    const plan = await plansQueries.plan.run(createWorkspace(project), { target: within(4) }, job);
    const edited = createWorkspace(projectOf([task('a', 9, { options: [[4, 200]] })]));
    expect(() => exported(plan, edited)).toThrow('The project has changed');
  });
});
