import { describe, expect, it } from 'vitest';
import { arcDurationsAt } from '../../../core/crashing/solver/durations.ts';
import { solve } from '../../../core/crashing/solver/solve.ts';
import { RESERVE_STAR, TRAP } from '../solver/support/problems.ts';
import { relaxed } from '../solver/support/times.ts';
import { explainCut, explainedSteps } from './support.ts';

describe('explainStep', () => {
  it('shows a cut that crosses an arc backwards', () => {
    expect(explainCut(TRAP, 1)).toMatchObject({
      durations: [5, 8, 3, 8, 5],
      early: [0, 5, 8, 13],
      sides: ['start', 'finish', 'start', 'finish'],
      shortened: [0, 4],
      lengthened: [2],
      saturated: [1, 2, 3],
      reserveSubnetworks: [],
    });
  });

  it('finds a limit that equals no single reserve', () => {
    const solution = solve(RESERVE_STAR);
    const explanation = explainCut(RESERVE_STAR, 0);
    expect(explanation.reserves.slice(3, 7)).toEqual([11, 3, 3, 5]);
    expect(explanation.reserveSubnetworks).toEqual([{ arcs: [3, 4, 5, 6], events: [3], limit: 13 }]);
    expect(solution.steps[0].shortening).toBe(13);
    expect(explanation.turningCritical).toEqual([3, 6]);
  });

  it('shows the shortest plan after the last step', () => {
    const solution = solve(TRAP);
    const explanation = explainCut(TRAP, solution.steps.length);
    expect(explanation).toMatchObject({ durations: [2, 8, 5, 8, 2], shortened: [], turningCritical: [] });
  });
});

describe('each step of a random network', () => {
  const steps = explainedSteps(300);

  it('has the times of a critical-path pass', () => {
    for (const { problem, goal, step, explanation } of steps) {
      const remaining = relaxed(problem.network, explanation.durations, goal, true);
      expect(explanation.early).toEqual(relaxed(problem.network, explanation.durations));
      expect(explanation.late).toEqual(remaining.map((length) => step.duration + step.shortening - length));
    }
  });

  it('changes exactly the critical arcs that join its two sides', () => {
    for (const { problem, goal, step, explanation } of steps) {
      const { arcs } = problem.network;
      const { sides, critical, shortened, lengthened } = explanation;
      const crossing = (tail: string, head: string) =>
        [...arcs.keys()].filter(
          (arc) => critical[arc] && sides[arcs[arc].from] === tail && sides[arcs[arc].to] === head,
        );
      expect([sides[0], sides[goal]]).toEqual(['start', 'finish']);
      expect([shortened, lengthened]).toEqual([crossing('start', 'finish'), crossing('finish', 'start')]);
      expect(shortened).toEqual(step.shortened);
    }
  });

  it('is as long as the least limit, unless a task reaches a corner first', () => {
    let limited = 0;
    for (const { problem, solution, step, explanation } of steps) {
      const least = Math.min(...explanation.reserveSubnetworks.map(({ limit }) => limit ?? Infinity));
      expect(step.shortening).toBeLessThanOrEqual(least);
      expect(explanation.turningCritical.length > 0).toBe(step.shortening === least);
      const after = arcDurationsAt(solution, step.duration);
      const isAtCorner = (arc) => problem.curves[arc].some(({ duration }) => duration === after[arc]);
      if ([...step.shortened, ...step.lengthened].some(isAtCorner)) continue;
      expect(step.shortening).toBe(least);
      limited++;
    }
    expect(limited).toBeGreaterThan(100);
  });
});
