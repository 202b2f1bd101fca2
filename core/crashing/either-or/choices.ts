/** Carries a project's model to the either-or solver, and its answers back. */
import type { Seconds } from '../../calendar/time.ts';
import { isFaithful, isStatedExactly, shortestInModel } from '../../plans/proven.ts';
import type { Rungs } from '../../plans/trial.ts';
import type { Arc } from '../../synthesis/network/arrow-network.ts';
import type { Analysis } from '../analysis.ts';
import { rungSaving } from '../model/lever.ts';
import type { Model } from '../model/model.ts';
import { proofAt } from '../proof/proof-at.ts';
import { greatestCommonDivisor } from '../solver/prices.ts';
import type { Relaxation } from './solver/answer.ts';
import { type Leg, type LegNetwork, longestOf, type Mode, modeWithin, type Ticks, type Times } from './solver/legs.ts';
import { mergeLegs, unbeaten } from './solver/merge.ts';

export interface Choices {
  analysis: Analysis;
  network: LegNetwork;
  /** Every duration in the network is a whole number of these. */
  tick: Seconds;
  /** No question need begin earlier. It is 0 unless a lead can put a milestone before the project's start. */
  soonest: Ticks;
}

const known = { stated: new WeakMap<Analysis, Choices>(), nearest: new WeakMap<Analysis, Choices>() };

/** The model as it is. */
export const nearestChoices = (analysis: Analysis) => choicesOf(analysis, 'nearest');

/** Without what the model only approximates, so that its least cost bounds that of the real project. */
export const statedChoices = (analysis: Analysis) => choicesOf(analysis, isFaithful(analysis) ? 'nearest' : 'stated');

function choicesOf(analysis: Analysis, kind: keyof typeof known): Choices {
  const choices = known[kind].get(analysis) ?? buildChoices(analysis, kind === 'stated');
  known[kind].set(analysis, choices);
  return choices;
}

function buildChoices(analysis: Analysis, isStatedOnly: boolean): Choices {
  const { problem, precedence, grain, ladders, solution } = analysis;
  const { network, goal = network.events - 1 } = problem;
  const { times } = proofAt(solution, Infinity);
  const span = times.reduce((most, time) => Math.max(most, Math.abs(time)), grain.seconds);
  const neverBinds = { duration: -2 * Math.ceil(span / grain.seconds) * grain.seconds, cost: 0 };
  const ladderOf = new Map(ladders.map(({ activity }, ladder) => [activity, ladder]));
  const legs = network.arcs.map((arc, index): Leg => {
    if (isStatedOnly && !isStatedExactly(analysis, arc)) {
      return { from: arc.from, to: arc.to, modes: [{ ...neverBinds }], carriers: [] };
    }
    return legOf(analysis, arc, index, arc.kind === 'task' ? ladderOf.get(arc.activity) : undefined);
  });
  const isWhole = grain.isWhole && (isStatedOnly || isFaithful(analysis));
  const tick = isWhole ? grain.seconds : tickOf(analysis, legs);
  for (const mode of legs.flatMap(({ modes }) => modes)) mode.duration = Math.ceil(mode.duration / tick);

  const [finish, end] = [network.events - 1, network.events];
  const latest = new Float64Array(end + 1).fill(Infinity);
  latest[0] = 0;
  latest[finish] = Math.floor(times[finish] / tick);
  const dated = network.latest.filter(({ activity }) => !isStatedOnly || !precedence.approximations.has(activity));
  for (const { event, time } of dated) latest[event] = Math.min(latest[event], Math.floor(time / tick));

  const kept = new Set([0, goal, finish, end, ...dated.map(({ event }) => event)]);
  legs.push({ from: goal, to: end, modes: [{ duration: 0, cost: 0 }], carriers: [] });
  const soonest = Math.min(0, Math.floor(shortestInModel(analysis) / tick));
  return { analysis, network: { legs: mergeLegs(legs, kept), end, latest }, tick, soonest };
}

/** In seconds, until the tick is known. */
function legOf({ ladders, problem }: Model, arc: Arc, index: number, ladder: number | undefined): Leg {
  const leg = { from: arc.from, to: arc.to, contiguous: arc.kind === 'task' && arc.contiguous, carriers: [index] };
  const curve = ladder === undefined ? undefined : problem.curves[ladders[ladder].activity];
  if (ladder === undefined || !curve) return { ...leg, modes: [{ duration: arc.duration, cost: 0 }] };
  const { points, grain, pace } = ladders[ladder];
  if (grain) return { ...leg, modes: curve.map((corner) => ({ ...corner })), continuous: ladder };

  const modes = points.map(({ duration, cost }, rung) => ({
    duration: arc.duration - Math.round((points[0].duration - duration) * pace),
    cost,
    choice: { ladder, rung },
  }));
  return { ...leg, modes: leg.contiguous ? modes : unbeaten(modes) };
}

function tickOf({ grain }: Model, legs: readonly Leg[]): Seconds {
  return legs
    .flatMap(({ modes }) => modes)
    .reduce((tick, { duration }) => greatestCommonDivisor(tick, duration), grain.seconds);
}

/** The convex plan for `duration`, and the flow that proves it. */
export function relaxationAt({ analysis, network, tick }: Choices, duration: Seconds): Relaxation {
  const { times, flows, scale, deadline } = proofAt(analysis.solution, duration);
  const { arcs } = analysis.problem.network;
  const leavingStart = [...arcs.keys()].filter((arc) => arcs[arc].from === 0);
  const flowOf = (carriers: number[]) => (carriers.reduce((sum, arc) => sum + flows[arc], 0) * tick) / scale;
  return {
    times: Float64Array.from([...times, deadline], (time) => Math.ceil(time / tick)),
    flows: network.legs.map(({ to, carriers }) => flowOf(to === network.end ? leavingStart : carriers)),
  };
}

export function rungsAt({ analysis: { ladders }, network, tick }: Choices, times: Times): Rungs {
  const rungs = new Int32Array(ladders.length);
  const chosen: (Mode | undefined)[] = [];
  for (const leg of network.legs) {
    const room = times[leg.to] - times[leg.from];
    if (leg.continuous === undefined) chosen.push(modeWithin(leg, room));
    else if (room < longestOf(leg)) {
      const ladder = ladders[leg.continuous];
      rungs[leg.continuous] = rungSaving(ladder, Math.round(((longestOf(leg) - room) * tick) / ladder.pace));
    }
  }
  for (const mode of chosen) {
    if (mode?.parts) chosen.push(...mode.parts);
    if (mode?.choice) rungs[mode.choice.ladder] = mode.choice.rung;
  }
  return rungs;
}
