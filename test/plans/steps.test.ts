import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readProject } from '../../core/index.ts';
import { frontierFor, optimisationOf } from '../../core/plans/optimisation.ts';
import { stepBetween, stepPlansTo, stepsOf } from '../../core/plans/steps.ts';
import { planFor } from '../../core/plans/targets.ts';
import { within } from './support/answers.ts';
import { elapsedDays, january, projectOf, task, WORKDAY } from './support/projects.ts';

async function stepsIn(project) {
  const optimisation = optimisationOf(project);
  return stepsOf(optimisation, await frontierFor(optimisation, { kind: 'curve' }));
}

const causesOf = ({ causes }) => causes.map(({ code, params }) => [code, ...(params?.tasks ?? [])].join(' '));
const rowsOf = ({ changes }) => changes.map(({ uid, from, to, cost }) => [uid, from / WORKDAY, to / WORKDAY, cost]);

describe('a step', () => {
  const parallel = projectOf([
    task('a', 10, {
      options: [
        [9, 50],
        [5, 450],
      ],
    }),
    task('b', 7, { options: [[6, 30]] }),
  ]);

  it('gives each task its durations, and says why it ends', async () => {
    const steps = await stepsIn(parallel);
    expect(steps.map(({ ends }) => ends)).toEqual([
      [{ reason: 'price', uids: ['a'] }],
      [{ reason: 'critical', uids: ['b'] }],
      [{ reason: 'shortest', uids: ['b'] }],
    ]);
    expect([steps[1].finish, rowsOf(steps[1])]).toEqual([january(12, 17), [['a', 9, 7, 200]]]);
    expect(steps[2].slope).toBeCloseTo(130);
  });

  it('has rows that add up to its price, with the money that comes back last', async () => {
    const [, step] = await stepsIn(
      await readProject(readFileSync(new URL('../../samples/cafe-refit.csv', import.meta.url))),
    );
    const days = step.shortening / WORKDAY;
    expect([step.changes.map(({ cost }) => cost / days), step.slope]).toEqual([[300, 400, -100], 600]);
  });

  it('goes only as far as a plan within it does', async () => {
    const optimisation = optimisationOf(parallel);
    const stepTo = async (days) => {
      const plan = await planFor(optimisation, within(days));
      return stepPlansTo(optimisation, optimisation.frontier, plan);
    };
    const plans = await stepTo(8);
    expect([plans.number, rowsOf(stepBetween(optimisation, plans))]).toEqual([2, [['a', 9, 8, 100]]]);
    expect(await stepTo(10)).toBeUndefined();
  });

  it('names the either-or choice that no cut explains, and has the cost of its plan', async () => {
    const tasks = [task('a', 10, { options: [[9, 300]] }), task('b', 5, { after: ['a'], options: [[2, 400]] })];
    const steps = await stepsIn(projectOf(tasks, { terms: { discrete: true } }));
    expect(steps.map(({ cost }) => cost)).toEqual([300, 400, 700]);
    expect(steps.map(causesOf)).toEqual([[], ['step-either-or a b'], []]);
    expect(rowsOf(steps[1])).toEqual([
      ['b', 5, 2, 400],
      ['a', 9, 10, -300],
    ]);
  });

  it('gives no time back where tasks cost the same', async () => {
    const chain = ['a', 'b', 'c', 'd'].map((uid, at, all) =>
      task(uid, 8, { after: all.slice(at - 1, at), options: [[5, 300]] }),
    );
    const steps = await stepsIn(
      projectOf([...chain, task('cure', elapsedDays(3), { after: ['d'] }), task('end', 1, { after: ['cure'] })]),
    );
    expect(steps.at(-1).cost).toBeGreaterThan(900);
    expect(steps.flatMap(rowsOf).filter(([, from, to]) => to > from)).toEqual([]);
  });

  it('names the elapsed time that makes a day dear, and joins days that go on alike', async () => {
    const tasks = [
      task('a', 10, { options: [[4, 600]] }),
      task('cure', elapsedDays(2), { after: ['a'] }),
      task('c', 1, { after: ['cure'] }),
    ];
    const steps = await stepsIn(projectOf(tasks));
    // Curing fills a weekend. Moved off it, it takes working days, so the first day sooner needs three.
    expect([steps[0].shortening / WORKDAY, rowsOf(steps[0])]).toEqual([1, [['a', 10, 7, 300]]]);
    expect(causesOf(steps[0])).toEqual(['step-dear', 'step-days-off']);
    expect([steps[1].shortening / WORKDAY, steps[1].slope, causesOf(steps[1])]).toEqual([1, 100, []]);
  });
});
