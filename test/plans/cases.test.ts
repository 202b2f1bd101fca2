import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readProject } from '../../core/formats/read.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import { applyRule } from '../../core/project/rule.ts';
import { applyDurations } from '../../core/schedule/durations.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { casePath, hasCases, readCase } from '../support/shared.ts';
import { answerTo, curveIn, within } from './support/answers.ts';
import { WORKDAY } from './support/projects.ts';

const read = (path: string) => readProject(readCase(path), { fileName: path });

describe.skipIf(!hasCases)('published time-cost cases', () => {
  const answers = hasCases ? JSON.parse(new TextDecoder().decode(readCase('crashing/answers.json'))) : {};
  const continuous = Object.keys(answers).filter((name) => answers[name].kind === 'continuous');

  it.each(continuous)('%s has its direct cost at every duration', async (name) => {
    const optimisation = optimisationOf(await read(`crashing/${name}.csv`));
    for (const [duration, cost] of answers[name].curve) {
      const plan = await answerTo(optimisation, within(duration));
      expect(plan.directCost).toBeCloseTo(cost, 6);
      expect(plan).toMatchObject({ exact: true, duration: duration * WORKDAY });
    }
    await expect(answerTo(optimisation, within(answers[name].shortest_duration - 1))).rejects.toThrow('cannot be met');
  });

  it.each(continuous.filter((name) => answers[name].least_total_cost))('%s has its least total cost', async (name) => {
    const answer = answers[name];
    const terms = {
      overhead: answer.indirect_cost_per_day,
      due: answer.due && { duration: answer.due * WORKDAY },
      penalty: answer.penalty_per_day,
      bonus: answer.bonus_per_day,
    };
    const plan = await answerTo(optimisationOf({ ...(await read(`crashing/${name}.csv`)), terms }), {
      kind: 'cheapest',
    });
    expect(plan.totalCost + (answer.indirect_cost_fixed ?? 0)).toBeCloseTo(answer.least_total_cost, 6);
    expect(answer.best_durations).toContain(plan.duration / WORKDAY);
  });
});

describe.skipIf(!hasCases)('real MS Project files, with estimated crash data', () => {
  it('have no plan that beats the cheapest, whichever is asked for first', async () => {
    const priced = applyRule(await read('mspdi/real/en-software-development.xml'), {
      share: 0.25,
      price: { perDay: 500 },
    });
    const project = {
      ...priced,
      terms: { overhead: 700, due: { date: Date.UTC(2014, 7, 19, 23) / 1000 }, penalty: 1000 },
    };
    const sooner = await answerTo(optimisationOf(project), within(95.75 - 7));
    const cheapest = await answerTo(optimisationOf(project), { kind: 'cheapest' });
    expect(sooner.totalCost).toBe(65_625);
    expect(cheapest.totalCost).toBeLessThanOrEqual(65_625);
  });

  const names = hasCases ? readdirSync(casePath('mspdi/real'), { recursive: true, encoding: 'utf8' }) : [];

  it.each(names.filter((name) => name.endsWith('.xml')))(
    '%s meets each date on its curve',
    { timeout: 60_000 },
    async (name) => {
      const project = applyRule(await read(`mspdi/real/${name}`), { share: 0.3, price: { perDay: 100 } });
      const optimisation = optimisationOf(project);
      const { points } = await curveIn(optimisation);
      expect(optimisation.solution.points[0].duration).toBe(optimisation.schedule.duration);
      for (const { finish, cost } of new Set([points[points.length >> 1], points[points.length - 1]])) {
        const plan = await answerTo(optimisation, { kind: 'finish', date: finish });
        const planned = applyDurations(project, new Map(plan.actions.map(({ uid, to }) => [uid, to])));
        expect(scheduleProject(planned).finish).toBeLessThanOrEqual(finish);
        if (optimisation.grain.isWhole) expect(plan.cost).toBeLessThanOrEqual(cost + 1e-6);
      }
    },
  );
});
