import loadHighs from 'highs';
import { expect, it } from 'vitest';
import type { Precedence } from '../../core/synthesis/network/precedence.ts';
import { type Synthesis, synthesise } from '../../core/synthesis/synthesise.ts';
import { earliestStarts } from '../support/precedence.ts';
import { seeded } from '../support/random.ts';
import { mixedPrecedence } from './support/classes.ts';

const highs = await loadHighs();

/** Constraints on the durations `d…` and on free times `t…`, with the project's finish and the pinned one limited. */
function ofTaskList({ activities, relations }: Precedence, finish: number, pin: number, pinned: number) {
  const endOf = (letter: string, activity: number) => `t${letter}${activity}`;
  return [
    ...activities.flatMap(({ earliestStart, earliestFinish, latestStart, latestFinish }, activity) => [
      `tF${activity} - tS${activity} - d${activity} = 0`,
      `tS${activity} >= ${earliestStart}`,
      `tF${activity} >= ${earliestFinish ?? -1e4}`,
      `tS${activity} <= ${latestStart ?? 1e4}`,
      `tF${activity} <= ${Math.min(latestFinish ?? finish, finish)}`,
    ]),
    ...relations.map(({ from, to, type, lag }) => `${endOf(type[1], to)} - ${endOf(type[0], from)} >= ${lag}`),
    `tF${pin} <= ${pinned}`,
  ];
}

function ofNetwork({ network: { events, arcs, latest }, pinned: event }: Synthesis, finish: number, pinned: number) {
  return [
    't0 = 0',
    ...arcs.map((arc) =>
      arc.kind === 'task'
        ? `t${arc.to} - t${arc.from} - d${arc.activity} ${arc.contiguous ? '=' : '>='} 0`
        : `t${arc.to} - t${arc.from} >= ${arc.duration}`,
    ),
    ...latest.map((bound) => `t${bound.event} <= ${bound.time}`),
    `t${events - 1} <= ${finish}`,
    `t${event} <= ${pinned}`,
  ];
}

/** The most that the durations can be worth, or undefined where the limits cannot be met. */
function optimum({ activities }: Precedence, slopes: number[], constraints: string[]) {
  const times = new Set(constraints.join(' ').match(/t\w+/g));
  const { Status, ObjectiveValue } = highs.solve(
    [
      `Maximize\n${slopes.map((slope, activity) => `${slope} d${activity}`).join(' + ')}`,
      `Subject To\n${constraints.join('\n')}`,
      `Bounds\n${[...times].map((time) => `${time} free`).join('\n')}`,
      ...activities.map(({ shortest, duration }, activity) => `${shortest} <= d${activity} <= ${duration}`),
      'End',
    ].join('\n'),
  );
  expect(['Optimal', 'Infeasible']).toContain(Status);
  return Status === 'Optimal' ? Math.round(ObjectiveValue) : undefined;
}

it('the network and the task list have the same cheapest plan for a deadline', () => {
  let feasible = 0;
  for (let seed = 1; seed <= 150; seed++) {
    const precedence = mixedPrecedence(seed);
    const { activities } = precedence;
    const random = seeded(-seed);
    const slopes = activities.map(() => random.between(1, 50));
    const finishes = earliestStarts(precedence).map((start, activity) => start + activities[activity].duration);
    const pin = random.between(0, activities.length - 1);
    const [finish, pinned] = [Math.max(...finishes) - random.between(0, 6), finishes[pin] - random.between(0, 1)];
    const wanted = optimum(precedence, slopes, ofTaskList(precedence, finish, pin, pinned));
    if (wanted !== undefined) feasible++;
    const synthesis = synthesise(precedence, { pin, effort: seed % 3 ? 'full' : 'quick', simple: seed % 4 === 0 });
    expect(optimum(precedence, slopes, ofNetwork(synthesis, finish, pinned)), `seed ${seed}`).toBe(wanted);
  }
  expect(feasible).toBeGreaterThan(40);
});
