import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import { costAt } from '../../../core/crashing/model/cost-curve.ts';
import type { CrashProblem } from '../../../core/crashing/model/problem.ts';
import { arcDurationsAt } from '../../../core/crashing/solver/durations.ts';
import { partCurve } from '../../../core/crashing/solver/part-curve.ts';
import { solve } from '../../../core/crashing/solver/solve.ts';
import { linearProgram } from './support/linear-program.ts';
import { chainProblem, deepModulesProblem, deepProblem, problemOf, randomProblems, TRAP } from './support/problems.ts';
import { normalDurations, relaxed } from './support/times.ts';

const goalOf = ({ goal, network }: CrashProblem) => goal ?? network.events - 1;
const cornersOf = (problem: CrashProblem) => solve(problem).points.map(({ duration, cost }) => [duration, cost]);

describe('solve', () => {
  it('gives time back to a task when that is cheaper', () => {
    expect(solve(TRAP).steps).toMatchObject([
      { duration: 13, slope: 1, shortened: [2], lengthened: [] },
      { duration: 11, slope: 7, shortened: [0, 4], lengthened: [2] },
      { duration: 10, slope: 8, shortened: [0, 4], lengthened: [], cost: 24 },
    ]);
  });

  it('ends a step at an option, and joins steps of one slope into one segment of the curve', () => {
    const problem = problemOf([
      [0, 1, 9, [2, 3], [1, 5]],
      [1, 2, 9, [1, 3]],
    ]);
    expect(solve(problem).steps).toMatchObject([
      { shortened: [0], duration: 16 },
      { shortened: [1], duration: 15 },
      { shortened: [0], duration: 14 },
    ]);
    expect(cornersOf(problem)).toEqual([
      [18, 0],
      [15, 9],
      [14, 14],
    ]);
  });

  it('leaves a contiguous task alone where shortening it would delay the project', () => {
    // Task 0 pushes the finish of task 2, and task 3 follows its start.
    const problem = problemOf(
      [
        [0, 2, 10, [2, 5]],
        [0, 1, 0],
        [1, 2, 4, [3, 1]],
        [1, 3, 9],
        [2, 3, 0],
      ],
      [2],
    );
    const solution = solve(problem);
    expect(cornersOf(problem)).toEqual([
      [15, 0],
      [13, 10],
    ]);
    expect(arcDurationsAt(solution, 13)).toEqual(new Float64Array(normalDurations(problem.network)).with(0, 8));
    expect(solution.blockingPath).toEqual([
      { arc: 0, backwards: false },
      { arc: 2, backwards: true },
      { arc: 3, backwards: false },
    ]);
  });

  it('has one point where nothing can be shortened, or there is nothing at all', () => {
    expect(
      cornersOf(
        problemOf([
          [0, 1, 4],
          [0, 1, 3, [2, 1]],
        ]),
      ),
    ).toEqual([[4, 0]]);
    expect(cornersOf(problemOf([]))).toEqual([[0, 0]]);
  });

  it('reports progress that rises to 1', () => {
    const shares: number[] = [];
    solve(deepModulesProblem(5), { onProgress: (share) => shares.push(share) });
    expect(shares.length).toBeGreaterThan(5);
    expect(shares).toEqual([...shares].sort((one, other) => one - other));
    expect(shares.at(-1)).toBe(1);
  });

  it('solves a chain of 100,000 tasks and deep nesting without overflowing the stack', () => {
    expect(solve(chainProblem(100_000)).points.at(-1)).toEqual({ duration: 200_000, cost: 5_000_050_000 });
    expect(solve(deepProblem(20_000)).points.at(-1)).toEqual({ duration: 40_003, cost: 200_010_000 });
    expect(solve(deepModulesProblem(10_000)).points.at(-1)).toEqual({ duration: 40_003, cost: 2 });
  });

  it('gives each part the curve that it has on its own', () => {
    const solution = solve(
      problemOf([
        [0, 1, 5, [2, 3]],
        [0, 1, 4, [2, 1]],
        [1, 2, 7, [1, 2]],
      ]),
    );
    const parallel = solution.decomposition.parts.findIndex(({ kind }) => kind === 'parallel');
    expect(partCurve(solution, parallel)).toEqual([
      { duration: 5, cost: 0 },
      { duration: 4, cost: 3 },
      { duration: 3, cost: 7 },
    ]);
    expect(partCurve(solution, solution.decomposition.root)).toEqual(solution.points);
  });
});

describe('on random networks', () => {
  const solutions = randomProblems(240).map((problem) => solve(problem));

  it('the curve equals that of HiGHS at every duration, and nothing shorter is feasible', async () => {
    const highs = await loadHighs();
    const compared = solutions.slice(0, 90);
    for (const count of ['modulesSolved', 'arcsDeleted', 'arcsContracted', 'antiparallelMerges'] as const) {
      expect(compared.filter(({ effort }) => effort[count] > 0).length, count).toBeGreaterThan(10);
    }
    for (const { problem, points } of compared) {
      const normal = relaxed(problem.network, normalDurations(problem.network));
      const shortest = points[points.length - 1].duration;
      const solveAt = (deadline: number) =>
        highs.solve(linearProgram(problem, deadline, { finishBy: normal.at(-1) }), { output_flag: false });
      expect(points[0].duration).toBe(normal[goalOf(problem)]);
      for (let deadline = points[0].duration; deadline >= shortest; deadline--) {
        expect(costAt(points, deadline)).toBeCloseTo(solveAt(deadline).ObjectiveValue, 6);
      }
      expect(solveAt(shortest - 1).Status).toBe('Infeasible');
    }
  });

  it('a plan is whole, meets its duration, costs what the curve says and makes no event later', () => {
    for (const solution of solutions) {
      const { problem, points } = solution;
      const normal = relaxed(problem.network, normalDurations(problem.network));
      for (let deadline = points[0].duration; deadline >= points[points.length - 1].duration; deadline--) {
        const plan = [...arcDurationsAt(solution, deadline).entries()];
        const times = relaxed(problem.network, arcDurationsAt(solution, deadline));
        const cost = plan.reduce(
          (sum, [arc, days]) => sum + costAt(problem.curves[arc] ?? [{ duration: days, cost: 0 }], days),
          0,
        );
        expect(plan.every(([, days]) => Number.isInteger(days))).toBe(true);
        expect(times[goalOf(problem)]).toBe(deadline);
        expect(cost).toBeCloseTo(costAt(points, deadline), 9);
        expect(times.every((time, event) => time <= normal[event])).toBe(true);
      }
    }
  });

  it('no shortening buys nothing, even a free one', () => {
    let free = 0;
    for (const solution of solutions) {
      const { network, curves } = solution.problem;
      for (const { duration } of solution.steps) {
        const durations = arcDurationsAt(solution, duration);
        network.arcs.forEach((arc, index) => {
          if (durations[index] === arc.duration) return;
          if (costAt(curves[index] ?? [], durations[index]) === 0) free++;
          expect(relaxed(network, durations.with(index, durations[index] + 1))[goalOf(solution.problem)]).toBe(
            duration + 1,
          );
        });
      }
    }
    expect(free).toBeGreaterThan(100);
  });

  it('the blocking path leads to the goal, and its limits add up to the shortest duration', () => {
    for (const { problem, points, blockingPath } of solutions) {
      let [event, length] = [0, 0];
      for (const { arc: index, backwards } of blockingPath) {
        const arc = problem.network.arcs[index];
        const shortest = problem.curves[index]?.at(-1) ?? arc;
        expect(backwards ? arc.to : arc.from).toBe(event);
        event = backwards ? arc.from : arc.to;
        length += backwards ? -arc.duration : shortest.duration;
      }
      expect([event, length]).toEqual([goalOf(problem), points[points.length - 1].duration]);
    }
  });

  it('the cases include lengthening, contiguous tasks, leads, latest times, interim goals and lags that are cut', () => {
    const cutsALag = ({ problem, steps }) =>
      steps.some(({ shortened }) => shortened.some((arc) => problem.network.arcs[arc].kind === 'lag'));
    expect(solutions.filter(cutsALag).length).toBeGreaterThan(10);
    const having = (test: (problem: CrashProblem) => boolean) =>
      solutions.filter(({ problem }) => test(problem)).length;
    expect(
      solutions.filter(({ steps }) => steps.some(({ lengthened }) => lengthened.length > 0)).length,
    ).toBeGreaterThan(10);
    expect(having(({ network }) => network.arcs.some((arc) => arc.kind === 'task' && arc.contiguous))).toBeGreaterThan(
      20,
    );
    expect(having(({ network }) => network.arcs.some(({ duration }) => duration < 0))).toBeGreaterThan(20);
    expect(having(({ network }) => network.latest.length > 0)).toBeGreaterThan(20);
    expect(having(({ goal }) => goal !== undefined)).toBeGreaterThan(20);
  });
});
