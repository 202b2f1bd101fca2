import { explainStep } from '../../../core/crashing/reserves/explain-step.ts';
import { timingsOf } from '../../../core/crashing/reserves/timing.ts';
import { arcDurationsAt } from '../../../core/crashing/solver/durations.ts';
import { solve } from '../../../core/crashing/solver/solve.ts';
import { randomProblems, webProblem } from '../solver/support/problems.ts';

/** The solver's step of this index. One past the last gives the shortest plan, with no cut. */
export function explainCut(problem, index: number, solution = solve(problem)) {
  const { duration, shortening } = solution.steps[index] ?? { ...solution.points.at(-1), shortening: 0 };
  const [before, after] = [duration + shortening, duration].map((time) => arcDurationsAt(solution, time));
  return explainStep(problem, timingsOf(problem, { before, after }));
}

/** Every step of `count` random problems and half as many webs, with its explanation. */
export function explainedSteps(count: number) {
  const webs = Array.from({ length: count / 2 }, (_, seed) => webProblem(seed));
  return [...randomProblems(count), ...webs].flatMap((problem) => {
    const solution = solve(problem);
    const goal = problem.goal ?? problem.network.events - 1;
    return solution.steps.map((step, index) => {
      return { problem, goal, solution, step, index, explanation: explainCut(problem, index, solution) };
    });
  });
}
