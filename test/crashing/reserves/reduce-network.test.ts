import { describe, expect, it } from 'vitest';
import type { CrashProblem } from '../../../core/crashing/model/problem.ts';
import { reduceNetwork } from '../../../core/crashing/reserves/reduce-network.ts';
import { uncrossedArcs } from '../../../core/crashing/reserves/uncrossed-arcs.ts';
import { problemOf, TRAP } from '../solver/support/problems.ts';
import { explainCut, explainedSteps } from './support.ts';

const reducedAt = (problem: CrashProblem, index: number) => reduceNetwork(problem, explainCut(problem, index));

function isConnected(events: number[], arcs: { from: number; to: number }[]): boolean {
  const reached = new Set(events.slice(0, 1));
  for (const event of reached) {
    for (const { from, to } of arcs) {
      if ((from === event && events.includes(to)) || (to === event && events.includes(from))) reached.add(from).add(to);
    }
  }
  return reached.size === events.length;
}

describe('reduceNetwork', () => {
  it('contracts saturated arcs at the start, and with them an arc that was never shortened', () => {
    const problem = problemOf([
      [0, 1, 2],
      [0, 2, 5],
      [1, 2, 3, [1, 1]],
      [2, 3, 4, [1, 9]],
      [1, 3, 1],
    ]);
    expect(reducedAt(problem, 0)).toEqual({
      events: [[0, 1, 2], [3]],
      arcs: [{ from: 0, to: 1, along: [3], against: [] }],
      contracted: [0, 1, 2],
    });
  });

  it('contracts two saturated arcs that guard each other, which leaves an antiparallel quasi-arc', () => {
    const problem = problemOf([
      [0, 1, 5, [2, 1]],
      [0, 2, 5, [2, 1]],
      [1, 3, 5],
      [1, 4, 5, [2, 1]],
      [2, 3, 5, [2, 1]],
      [2, 4, 5],
      [3, 5, 5, [2, 2]],
      [4, 5, 5, [2, 2]],
    ]);
    const { events, arcs } = reducedAt(problem, 0);
    expect(events).toEqual([[0], [1, 3], [2, 4], [5]]);
    expect(arcs).toContainEqual({ from: 1, to: 2, along: [3], against: [4] });
  });

  it('keeps the start and the finish apart after the last step', () => {
    expect(reducedAt(TRAP, 3).events).toHaveLength(2);
  });
});

describe('in the steps of random networks', () => {
  const steps = explainedSteps(300);

  it('the reduced network holds each critical arc once, and the whole cut', () => {
    for (const { problem, explanation } of steps) {
      const { arcs, contracted } = reduceNetwork(problem, explanation);
      const left = arcs.flatMap(({ along, against }) => [...along, ...against]);
      const critical = [...explanation.critical.keys()].filter((arc) => explanation.critical[arc]);
      expect([...left, ...contracted].sort((one, other) => one - other)).toEqual(critical);
      expect(left).toEqual(expect.arrayContaining([...explanation.shortened, ...explanation.lengthened]));
    }
  });

  it('no finite cut with connected sides crosses a contracted arc, by trying every cut', () => {
    let cuts = 0;
    for (const { problem, goal, explanation } of steps) {
      const { arcs } = problem.network;
      const inner = [...explanation.early.keys()].filter(
        (at) => explanation.criticalEvents[at] && at !== 0 && at !== goal,
      );
      if (inner.length > 7) continue;
      const critical = arcs.filter((_, arc) => explanation.critical[arc]);
      const saturated = critical.filter(
        (arc) => arc.kind !== 'task' || explanation.saturated.includes(arcs.indexOf(arc)),
      );
      const uncrossed = uncrossedArcs(problem, explanation).map((arc) => arcs[arc]);
      for (let choice = 0; choice < 2 ** inner.length; choice++) {
        const near = [0, ...inner.filter((_, bit) => (choice >> bit) & 1)];
        const far = [goal, ...inner.filter((event) => !near.includes(event))];
        if (saturated.some(({ from, to }) => near.includes(from) && far.includes(to))) continue;
        if (!isConnected(near, critical) || !isConnected(far, critical)) continue;
        expect(uncrossed.filter(({ from, to }) => near.includes(from) !== near.includes(to))).toEqual([]);
        cuts++;
      }
    }
    expect(cuts).toBeGreaterThan(2000);
  });
});
