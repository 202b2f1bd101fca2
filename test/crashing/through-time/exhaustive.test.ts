import { describe, expect, it } from 'vitest';
import { boundAt } from '../../../core/crashing/frontier.ts';
import { optimisationOf } from '../../../core/plans/optimisation.ts';
import { exhaustiveSearch } from '../../plans/support/exhaustive.ts';
import { cutThroughTime, mixedProject, seeds } from './support.ts';

describe('the cut through time, against every combination of whole days', { timeout: 600_000 }, () => {
  it('has the least cost of every duration on its curve, proven, and ends where the plans do', async () => {
    let steps = 0;
    for (const project of seeds(250).map((seed) => mixedProject(seed))) {
      const optimisation = optimisationOf(project);
      const { cheapest, costBy } = exhaustiveSearch(project);
      const frontier = await cutThroughTime(optimisation, { kind: 'curve' });
      const normal = frontier.points[0].duration;
      for (const duration of [...cheapest.keys()].flatMap((own) => [own, own - 1]).filter((own) => own < normal)) {
        const cost = frontier.points.find((point) => point.duration <= duration)?.cost ?? Infinity;
        expect([cost, boundAt(frontier, { duration })], project.name).toEqual(
          [0, 1].map(() => expect.closeTo(costBy(duration), 5)),
        );
        steps++;
      }
    }
    expect(steps).toBeGreaterThan(1000);
  });

  it('has the least cost of a date that is asked for alone, in time off too', async () => {
    let dates = 0;
    for (const project of seeds(120).map((seed) => mixedProject(seed + 5000))) {
      const optimisation = optimisationOf(project);
      const reached = [...exhaustiveSearch(project).byFinish];
      const normal = optimisation.frontier.points[0];
      for (const finish of reached.flatMap(([own]) => [own, own - 1]).filter((own) => own < normal.finish)) {
        const least = Math.min(...reached.map(([own, cost]) => (own <= finish ? cost : Infinity)));
        const deadline = { duration: normal.duration, finish };
        const frontier = await cutThroughTime(optimisation, { kind: 'deadline', deadline });
        const cost = frontier.points.find((point) => point.finish <= finish)?.cost ?? Infinity;
        expect([cost, boundAt(frontier, deadline)], project.name).toEqual([0, 1].map(() => expect.closeTo(least, 5)));
        dates++;
      }
    }
    expect(dates).toBeGreaterThan(500);
  });
});
