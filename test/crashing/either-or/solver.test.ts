import { describe, expect, it } from 'vitest';
import { analyse } from '../../../core/crashing/analysis.ts';
import { optionNetworkOf, relaxationAt } from '../../../core/crashing/either-or/option-network.ts';
import { answer } from '../../../core/crashing/either-or/solver/answer.ts';
import { valueAt } from '../../../core/crashing/either-or/solver/mode-network.ts';
import { exhaustiveSearch } from '../../plans/support/exhaustive.ts';
import { WORKDAY } from '../../plans/support/projects.ts';
import { randomProject } from '../../plans/support/random-project.ts';
import { withEitherOr } from './support.ts';

const unhurried = { secondsLeft: () => 600 };

describe('HiGHS, where elimination is not allowed', () => {
  it('matches exhaustive search, for a deadline and for a price of time', { timeout: 600_000 }, async () => {
    for (let seed = 1; seed <= 25; seed++) {
      const project = withEitherOr(randomProject(seed, { tasks: 7, range: 3 }), seed);
      const options = optionNetworkOf(analyse(project));
      const { costBy, shortest, cheapest } = exhaustiveSearch(project);
      const normal = options.analysis.schedule.duration / WORKDAY;
      const valueFor = async (question) => {
        const relaxation = relaxationAt(options, question.latest * WORKDAY);
        const { times, bound, isComplete } = await answer(options.network, question, relaxation, unhurried, -1);
        expect(isComplete, `seed ${seed}`).toBe(true);
        return { bound, value: times ? valueAt(options.network, question, times) : Infinity };
      };
      const both = (value) => ({ bound: expect.closeTo(value), value: expect.closeTo(value) });

      for (let days = normal; days >= shortest / WORKDAY - 1; days--) {
        const found = await valueFor({ soonest: days, latest: days, price: 0 });
        expect(found, `seed ${seed}`).toEqual(both(costBy(days * WORKDAY)));
      }
      const least = Math.min(...[...cheapest].map(([duration, cost]) => cost + (45 * duration) / WORKDAY));
      const priced = { soonest: 0, latest: normal, price: 45 };
      expect(await valueFor(priced), `seed ${seed}`).toEqual(both(least));
    }
  });
});
