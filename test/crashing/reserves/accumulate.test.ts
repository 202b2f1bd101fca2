import { describe, expect, it } from 'vitest';
import type { CrashProblem } from '../../../core/crashing/model/problem.ts';
import { accumulate } from '../../../core/crashing/reserves/accumulate.ts';
import type { ReserveSubnetwork, StepExplanation } from '../../../core/crashing/reserves/explanation.ts';
import { problemOf, RESERVE_STAR } from '../solver/support/problems.ts';
import { relaxed } from '../solver/support/times.ts';
import { explainCut, explainedSteps } from './support.ts';

const firstAccumulation = (problem: CrashProblem) => accumulate(problem, explainCut(problem, 0), 0);

/** A full critical-path pass over a subnetwork whose end events keep their times. */
function reservesOf(
  { network }: CrashProblem,
  step: StepExplanation,
  subnetwork: ReserveSubnetwork,
  durations: number[],
) {
  const [origin, end] = [network.events, network.events + 1];
  const isInner = (event: number) => subnetwork.events.includes(event);
  const arcs = subnetwork.arcs.map((index) => {
    const { from, to } = network.arcs[index];
    const duration = durations[index] + (isInner(from) ? 0 : step.early[from]) - (isInner(to) ? 0 : step.early[to]);
    return { ...network.arcs[index], from: isInner(from) ? from : origin, to: isInner(to) ? to : end, duration };
  });
  const own = { events: end + 1, arcs, latest: [] };
  const lengths = arcs.map(({ duration }) => duration);
  const [early, remaining] = [relaxed(own, lengths, origin), relaxed(own, lengths, end, true)];
  return arcs.map(({ from, to, duration }) => 0 - early[from] - duration - remaining[to]);
}

describe('the accumulative method', () => {
  it('goes on past a reserve that touches 0 and recovers', () => {
    const { iterations, complete } = firstAccumulation(RESERVE_STAR);
    expect(iterations.map(({ added, total }) => [added, total])).toEqual([
      [11, 11],
      [2, 13],
    ]);
    expect(complete).toBe(true);
    expect(iterations[0].crossings[0]).toMatchObject({ arc: 3, forwards: true });
    expect(iterations[0].crossings[0].reserves[0]).toEqual({ arc: 3, reserve: 0 });
  });

  it('caps the replay where each iteration adds only a day', () => {
    const problem = problemOf([
      [0, 1, 1],
      [0, 2, 200, [190, 1]],
      [1, 4, 300],
      [1, 3, 200],
      [2, 3, 2],
      [3, 4, 99],
      [3, 5, 1],
      [2, 5, 150],
      [4, 6, 200, [190, 1]],
      [5, 6, 151],
    ]);
    const { iterations, complete } = firstAccumulation(problem);
    expect(iterations.map(({ added }) => added)).toEqual(Array(20).fill(1));
    expect(complete).toBe(false);
  });
});

describe('on the reserve subnetworks of random networks', () => {
  const replays = explainedSteps(300).flatMap(({ problem, explanation }) =>
    explanation.reserveSubnetworks.map((subnetwork, index) => {
      return { problem, explanation, subnetwork, ...accumulate(problem, explanation, index) };
    }),
  );

  it('the accumulated limit equals the one that ends the steps', () => {
    for (const { subnetwork, iterations, complete } of replays) {
      expect(complete).toBe(true);
      expect(iterations.at(-1)?.total ?? null).toBe(subnetwork.limit);
    }
    expect(replays.filter(({ iterations }) => iterations.length > 1).length).toBeGreaterThan(20);
  });

  it('levelling after each crossing equals a full critical-path pass', () => {
    let levelled = 0;
    for (const { problem, explanation, subnetwork, iterations } of replays) {
      const [durations, reserves] = [[...explanation.durations], [...explanation.reserves]];
      for (const { added, crossings } of iterations) {
        for (const crossing of crossings) {
          durations[crossing.arc] += crossing.forwards ? added : -added;
          for (const { arc, reserve } of crossing.reserves) reserves[arc] = reserve;
          expect(subnetwork.arcs.map((arc) => reserves[arc])).toEqual(
            reservesOf(problem, explanation, subnetwork, durations),
          );
          levelled += crossing.reserves.length - 1;
        }
      }
    }
    expect(levelled).toBeGreaterThan(1000);
  });
});
