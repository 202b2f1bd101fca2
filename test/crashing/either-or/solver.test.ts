import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import { analyse } from '../../../core/crashing/analysis.ts';
import { justAbove } from '../../../core/crashing/either-or/ask.ts';
import { optionNetworkOf, relaxationAt } from '../../../core/crashing/either-or/option-network.ts';
import { answer } from '../../../core/crashing/either-or/solver/answer.ts';
import { type Question, valueAt } from '../../../core/crashing/either-or/solver/mode-network.ts';
import { isFaithful, shortestInModel } from '../../../core/crashing/proven.ts';
import type { Project } from '../../../core/project/project.ts';
import { plainModel } from '../../benchmarks/either-or/plain-model.ts';
import { generate, tableFrom } from '../../benchmarks/solver/projects.ts';
import { exhaustiveSearch } from '../../plans/support/exhaustive.ts';
import { WORKDAY } from '../../plans/support/projects.ts';
import { randomProject } from '../../plans/support/random-project.ts';
import { eitherOrProject, tangledTable, withEitherOr } from './support.ts';

const unhurried = { secondsLeft: () => 600 };
const NO_ELIMINATION = -1;

/** Asks the solver directly. Questions count in ticks, which are days unless the project has odd durations. */
function solverFor(project: Project) {
  const analysis = analyse(project);
  const options = optionNetworkOf(analysis);
  const { network, tick } = options;
  const solve = async (question: Question, mostWork?: number, caller = unhurried) => {
    const relaxation = relaxationAt(options, question.latest * tick);
    const { times, bound, isComplete } = await answer(network, question, relaxation, caller, mostWork);
    return { bound, value: times ? valueAt(network, question, times) : Infinity, isComplete };
  };
  return {
    analysis,
    solve,
    normal: analysis.solution.points[0].duration / tick,
    shortest: shortestInModel(analysis) / tick,
  };
}

const by = (ticks: number) => ({ soonest: ticks, latest: ticks, price: 0 });
const proven = (value: number) => ({ bound: expect.closeTo(value), value: expect.closeTo(value), isComplete: true });

describe('the search of a subnetwork, where elimination is not allowed', { timeout: 600_000 }, () => {
  it('matches exhaustive search, for a deadline and for a price of time', async () => {
    for (let seed = 1; seed <= 25; seed++) {
      const project = withEitherOr(randomProject(seed, { tasks: 7, range: 3 }), seed);
      const { solve, normal } = solverFor(project);
      const { costBy, shortest, cheapest } = exhaustiveSearch(project);
      for (let days = normal; days >= shortest / WORKDAY - 1; days--) {
        expect(await solve(by(days), NO_ELIMINATION), `seed ${seed}`).toEqual(proven(costBy(days * WORKDAY)));
      }
      const least = Math.min(...[...cheapest].map(([duration, cost]) => cost + (45 * duration) / WORKDAY));
      const priced = { soonest: 0, latest: normal, price: 45 };
      expect(await solve(priced, NO_ELIMINATION), `seed ${seed}`).toEqual(proven(least));
    }
  });

  it('matches elimination of the whole network, with summaries, dates, milestones and ceilings', async () => {
    let deadlines = 0;
    for (let seed = 1; seed <= 16; seed++) {
      const plain = withEitherOr(randomProject(seed, { tasks: 30, features: ['summaries', 'earliest dates'] }), seed);
      const milestone = seed % 2 ? plain.tasks.at(-3).uid : undefined;
      const { analysis, solve, normal, shortest } = solverFor({ ...plain, terms: { ...plain.terms, milestone } });
      for (let days = shortest; days < normal && isFaithful(analysis); days += 3, deadlines++) {
        const name = `seed ${seed}, ${days} days`;
        const { value } = await solve(by(days));
        expect(await solve(by(days), NO_ELIMINATION), name).toEqual(proven(value));
        expect(await solve({ ...by(days), ceiling: justAbove(value) }, NO_ELIMINATION), name).toEqual(proven(value));
        const { bound, isComplete } = await solve({ ...by(days), ceiling: value - 1 }, NO_ELIMINATION);
        expect([isComplete, bound > value - 1.001, bound < value + 0.001], name).toEqual([true, true, true]);
      }
    }
    expect(deadlines).toBeGreaterThan(30);
  });

  it('matches HiGHS on the textbook programme, and claims no more when it is stopped early', async () => {
    const highs = await loadHighs();
    let stopped = 0;
    for (const width of [3, 4, 5]) {
      const project = await eitherOrProject(tangledTable(width, 4), { overhead: 50 * width });
      const least = highs.solve(plainModel(project), { output_flag: false, mip_rel_gap: 0 }).ObjectiveValue;
      const { solve, normal } = solverFor(project);
      const question = { soonest: 0, latest: normal, price: 50 * width };
      expect(await solve(question, NO_ELIMINATION)).toEqual(proven(least));
      for (const checks of [0, 5, 20, 60]) {
        let left = checks;
        const { bound, value, isComplete } = await solve(question, NO_ELIMINATION, { secondsLeft: () => left-- });
        expect([bound < least + 0.001, value > least - 0.001]).toEqual([true, true]);
        if (!isComplete) stopped++;
      }
    }
    expect(stopped).toBeGreaterThan(3);
  });
});

describe('a sketch of a plan for 1,000 tasks', () => {
  it('comes within 1% of the least cost, where the first plan does not', { timeout: 600_000 }, async () => {
    const { solve, normal, shortest } = solverFor(await eitherOrProject(tableFrom(generate('square', 1000))));
    const question = by(Math.round((normal + shortest) / 2));
    const best = await solve(question);
    expect(best.isComplete).toBe(true);
    expect((await solve(question, undefined, { secondsLeft: () => 0 })).value).toBeGreaterThan(1.03 * best.value);
    expect((await solve({ ...question, effort: 'sketch' })).value).toBeLessThan(1.01 * best.value);
  });
});
