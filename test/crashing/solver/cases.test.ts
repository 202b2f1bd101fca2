import { describe, expect, it } from 'vitest';
import { STANDARD_UNITS } from '../../../core/calendar/time.ts';
import { analyse } from '../../../core/crashing/analysis.ts';
import { costAt } from '../../../core/crashing/model/cost-curve.ts';
import { readProject } from '../../../core/formats/read.ts';
import { hasCases, readCase } from '../../support/shared.ts';
import { explainCut } from '../reserves/support.ts';

const DAY = STANDARD_UNITS.day;
const solutionOf = async (path: string) => analyse(await readProject(readCase(path), { fileName: path })).solution;

describe.skipIf(!hasCases)('published cases', () => {
  it('every continuous case has its known cost at every whole duration', async () => {
    const answers: Record<string, { kind: string; curve: number[][] }> = JSON.parse(
      new TextDecoder().decode(readCase('crashing/answers.json')),
    );
    const continuous = Object.entries(answers).filter(([, { kind }]) => kind === 'continuous');
    expect(continuous.length).toBeGreaterThanOrEqual(7);
    for (const [name, { curve }] of continuous) {
      const { points } = await solutionOf(`crashing/${name}.csv`);
      expect([points[0].duration / DAY, points[points.length - 1].duration / DAY]).toEqual([
        curve[0][0],
        curve.at(-1)?.[0],
      ]);
      for (const [days, cost] of curve) expect(curve[0][1] + costAt(points, days * DAY), name).toBeCloseTo(cost, 4);
    }
  });

  it("the dissertation's reserve subnetwork allows one step of 13 days", async () => {
    const solution = await solutionOf('method/reserve-limit.csv');
    expect(solution.steps).toMatchObject([{ duration: 47 * DAY, shortening: 13 * DAY, cost: 26 }]);
    expect(explainCut(solution.problem, 0, solution).reserveSubnetworks).toMatchObject([{ limit: 13 * DAY }]);
  });
});
