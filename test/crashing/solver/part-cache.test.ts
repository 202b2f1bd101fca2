import { describe, expect, it } from 'vitest';
import type { CrashProblem } from '../../../core/crashing/model/problem.ts';
import { PartCache } from '../../../core/crashing/solver/part-cache.ts';
import { solve } from '../../../core/crashing/solver/solve.ts';
import { arcsOf } from '../../../core/decomposition/parts.ts';
import { nestedProblem, randomProblems, TRAP } from './support/problems.ts';

function repriced(problem: CrashProblem, activity: number, cost: number): CrashProblem {
  const { duration } = problem.network.arcs[activity];
  const curve = [
    { duration, cost: 0 },
    { duration: duration - 1, cost },
  ];
  return { ...problem, curves: problem.curves.with(activity, curve) };
}

describe('a cache of parts', () => {
  it('solves nothing again when nothing has changed', () => {
    const cache = new PartCache();
    expect(solve(TRAP, { cache }).effort.partsSolved).toBe(1);
    expect(solve(structuredClone(TRAP), { cache }).effort.partsSolved).toBe(0);
  });

  it('solves again only the parts that contain an edited task, and gives the same steps', () => {
    let spared = 0;
    for (let seed = 0; seed < 100; seed++) {
      const cache = new PartCache();
      const problem = nestedProblem(seed);
      const activity = seed % problem.curves.length;
      const before = solve(problem, { cache });
      const edited = repriced(problem, activity, 2.5);
      const { effort, decomposition, steps } = solve(edited, { cache });
      const containing = decomposition.parts.filter(
        ({ kind }, part) => kind !== 'arc' && arcsOf(decomposition, part).includes(activity),
      );
      expect(effort.partsSolved, `seed ${seed}`).toBe(containing.length);
      expect(steps).toEqual(solve(edited).steps);
      spared += before.effort.modulesSolved - effort.modulesSolved;
    }
    expect(spared).toBeGreaterThan(50);
  });

  it('stays right when an edit needs another scale of prices', () => {
    const cache = new PartCache();
    const dear = repriced(TRAP, 1, 1e9);
    expect(solve(TRAP, { cache }).priceScale).toBeGreaterThan(solve(dear, { cache }).priceScale);
    expect(solve(dear, { cache }).steps).toEqual(solve(dear).steps);
  });

  it('confuses no two projects', () => {
    const cache = new PartCache();
    for (const problem of randomProblems(200)) expect(solve(problem, { cache }).steps).toEqual(solve(problem).steps);
  });
});
