import { describe, expect, it } from 'vitest';
import type { Precedence } from '../../core/synthesis/network/precedence.ts';
import { type SynthesisOptions, synthesise } from '../../core/synthesis/synthesise.ts';
import { earliestStarts } from '../support/precedence.ts';
import { seeded } from '../support/random.ts';
import { faultsOfShape } from './support/checker.ts';
import { mixedPrecedence } from './support/classes.ts';
import { eventTimes } from './support/times.ts';

function byTaskList(precedence: Precedence, durations: number[], pin: number) {
  const { activities } = precedence;
  const starts = earliestStarts(precedence, durations);
  const finishes = starts.map((start, activity) => start + durations[activity]);
  const late = activities.flatMap(({ latestStart = Infinity, latestFinish = Infinity }, activity) =>
    [starts[activity] - latestStart, finishes[activity] - latestFinish].filter(Number.isFinite),
  );
  const ofTasks = finishes.filter((_, activity) => !activities[activity].junction);
  return { finishes: ofTasks, late, pinned: finishes[pin], finish: Math.max(...finishes) };
}

function byNetwork(precedence: Precedence, durations: number[], options: SynthesisOptions) {
  const { network, pinned } = synthesise(precedence, options);
  expect(faultsOfShape(precedence, network)).toEqual([]);
  const times = eventTimes(network, durations);
  const pushesFinish = (activity: number) =>
    network.arcs.some((arc) => {
      if (arc.kind !== 'lag') return false;
      if ('bound' in arc.cause) return arc.cause.activity === activity && arc.cause.bound === 'earliestFinish';
      const { to, type } = precedence.relations[arc.cause.relation];
      return to === activity && type[1] === 'F' && durations[activity] > 0;
    });
  const finishes = network.arcs.flatMap((arc) => {
    if (arc.kind !== 'task') return [];
    return pushesFinish(arc.activity) ? times[arc.to] : times[arc.from] + durations[arc.activity];
  });
  const late = network.latest.map(({ event, time }) => times[event] - time);
  return { finishes, late, pinned: times[pinned], finish: times.at(-1) };
}

describe.each<SynthesisOptions>([{ effort: 'quick' }, { effort: 'full' }, { simple: true }])('with %o', (options) => {
  it('the network gives the dates of the task list at any allowed durations', () => {
    for (let seed = 1; seed <= 500; seed++) {
      const precedence = mixedPrecedence(seed);
      const random = seeded(-seed);
      const durations = precedence.activities.map(({ shortest, duration }) => random.between(shortest, duration));
      const pin = random.between(0, durations.length - 1);
      expect(byNetwork(precedence, durations, { ...options, pin }), `seed ${seed}`).toEqual(
        byTaskList(precedence, durations, pin),
      );
    }
  });
});
