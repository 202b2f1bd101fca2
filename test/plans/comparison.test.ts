import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { deleteTasks, insertTasks } from '../../core/editing/rows.ts';
import { readProject } from '../../core/index.ts';
import { comparisonOf, lockCost } from '../../core/plans/comparison.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import { underScenario } from '../../core/project/scenario.ts';
import { within } from './support/answers.ts';
import { january, projectOf, task, WORKDAY } from './support/projects.ts';

const tasks = [task('dig', 6, { options: [[4, 200]] }), task('pour', 4, { after: ['dig'], options: [[2, 600]] })];

async function scenarioUnder(terms, scenario) {
  const scenarios = [{ id: 'one', name: 'One', terms: {}, locked: [], ...scenario }];
  const comparison = await comparisonOf(optimisationOf(projectOf(tasks, { terms, scenarios })));
  const [{ plan, differences }] = comparison.scenarios;
  return { plan, codes: differences.map(({ code }) => code), cheapest: comparison.cheapest };
}

describe('a scenario', () => {
  it('that aims at a milestone is listed with the project’s finish', async () => {
    const { plan, codes } = await scenarioUnder({}, { target: within(4), terms: { milestone: 'dig' } });
    expect(plan).toMatchObject({ finish: january(13, 17), projectFinish: january(13, 17), duration: 8 * WORKDAY });
    expect(codes).toEqual(['scenario-milestone']);
  });

  it('has both dates where the present terms aim at a milestone', async () => {
    const { plan, codes } = await scenarioUnder({ milestone: 'dig' }, { target: within(7) });
    expect([plan.finish, plan.projectFinish, codes]).toEqual([january(7, 17), january(12, 17), ['scenario-finish']]);
  });

  it('that was saved under other terms is priced under the present ones, and says so', async () => {
    const { plan, codes, cheapest } = await scenarioUnder(
      { overhead: 500 },
      { target: { kind: 'cheapest' }, terms: { overhead: 150 } },
    );
    expect([plan.cost, plan.totalCost, cheapest.totalCost]).toEqual([200, 200 + 8 * 500, 800 + 6 * 500]);
    expect(codes).toEqual(['scenario-terms']);
  });

  it('under the present terms and locks is not marked', async () => {
    const { codes } = await scenarioUnder({ overhead: 500 }, { target: within(9), terms: { overhead: 500 } });
    expect(codes).toEqual([]);
  });
});

it('a lock on the café’s plastering adds 200 to its least total cost', async () => {
  const cafe = await readProject(readFileSync(new URL('../../samples/cafe-refit.csv', import.meta.url)));
  const [free, locked] = [[], ['4']].map((uids) =>
    optimisationOf(underScenario(cafe, { terms: { overhead: 500 }, locked: uids })),
  );
  expect(await lockCost(locked, free, { kind: 'cheapest' })).toEqual({ cost: 200 });
});

it('says that a scenario’s milestone was deleted, even when a new task takes its uid', async () => {
  const tasks = [task('dig', 5, { options: [[3, 200]] }), task('new-1', 1, { name: 'Handover', after: ['dig'] })];
  const scenario = { id: 's', name: 'Early', target: { kind: 'cheapest' }, terms: { milestone: 'new-1' }, locked: [] };
  const project = insertTasks(deleteTasks(projectOf(tasks, { scenarios: [scenario] }), ['new-1']), 1, 1);
  expect((await comparisonOf(optimisationOf(project))).scenarios).toEqual([
    { id: 's', differences: [], refusal: { code: 'scenario-milestone-gone', params: { task: 'Handover' } } },
  ]);
});
