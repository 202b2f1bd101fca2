import { describe, expect, it } from 'vitest';
import { checkProof } from '../../../core/crashing/proof/check-proof.ts';
import { proofAt } from '../../../core/crashing/proof/proof-at.ts';
import { arcMoves, priceScaleOf } from '../../../core/crashing/solver/prices.ts';
import { solve } from '../../../core/crashing/solver/solve.ts';
import { problemOf, type Row } from './support/problems.ts';

const DAY = 8 * 3600;

type Segment = [days: number, cost: number];

const curvesOf = (segments: Segment[]) =>
  segments.map(([days, cost]) => [
    { duration: 200 * DAY, cost: 0 },
    { duration: (200 - days) * DAY, cost },
  ]);

function pricesOf(segments: Segment[]): number[] {
  const curves = curvesOf(segments);
  return curves.map((curve) => arcMoves(0, curve, priceScaleOf(curves))[0].price);
}

describe('prices', () => {
  it('tie exactly where slopes do, although the slopes are not whole', () => {
    const [third, odd, sum] = pricesOf([
      [3, 100],
      [97, 100],
      [3 * 97, 10_000],
    ]);
    expect(third + odd).toBe(sum);
    const [tenth, fifth, both] = pricesOf([
      [1, 0.1],
      [1, 0.2],
      [1, 0.3],
    ]);
    expect(tenth + fifth).toBe(both);
  });

  it('stay whole and safe when the denominators do not all fit', () => {
    const prices = pricesOf(Array.from({ length: 150 }, (_, days) => [days + 1, 1_000_003]));
    expect(prices.every(Number.isInteger)).toBe(true);
    expect(Number.isSafeInteger(prices.reduce((sum, price) => sum + price))).toBe(true);
    expect(prices[0] / prices[148]).toBeCloseTo(149, 8);
  });

  it('give a free segment the least price above nothing', () => {
    expect(
      pricesOf([
        [1, 0],
        [1, 0],
      ]),
    ).toEqual([1, 1]);
  });

  it.each([1e-6, 1, 1e9, 1e15])('give proven plans where a day costs about %d', (size) => {
    const ends = [
      [0, 1],
      [0, 2],
      [1, 2],
      [1, 3],
      [2, 3],
    ];
    const problem = problemOf(
      ends.map(([from, to], arc): Row => [from, to, 9 * (to - from), [7, (size * (arc + 2)) / 7]]),
    );
    const solution = solve(problem);
    expect(solution.points.length).toBeGreaterThan(2);
    for (const { duration } of solution.points)
      expect(checkProof(problem, proofAt(solution, duration))).toBeUndefined();
  });
});
