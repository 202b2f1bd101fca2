/** Carries a project's model to the either-or solver, and its answers back. */

import type { Seconds } from '../../calendar/time.ts';
import { remembered } from '../../project/remembered.ts';
import type { Arc } from '../../synthesis/network/arrow-network.ts';
import type { Analysis } from '../analysis.ts';
import type { Levels } from '../candidate.ts';
import { arcSaving, levelSaving } from '../model/lever.ts';
import type { Model } from '../model/model.ts';
import { proofAt } from '../proof/proof-at.ts';
import { shortestInModel } from '../proven.ts';
import { greatestCommonDivisor } from '../solver/prices.ts';
import type { Relaxation } from './solver/answer.ts';
import { mergeArcs, unbeaten } from './solver/merge.ts';
import {
  longestOf,
  type Mode,
  type ModeArc,
  type ModeNetwork,
  modeWithin,
  type Ticks,
  type Times,
} from './solver/mode-network.ts';

export interface OptionNetwork {
  analysis: Analysis;
  network: ModeNetwork;
  /** Every duration in the network is a whole number of these. */
  tick: Seconds;
  /** No question need begin earlier. It is 0 unless a lead can put a milestone before the project's start. */
  soonest: Ticks;
}

export const optionNetworkOf = remembered(buildNetwork);

function buildNetwork(analysis: Analysis): OptionNetwork {
  const { problem, grain, levers, solution } = analysis;
  const { network, goal = network.events - 1 } = problem;
  const { times } = proofAt(solution, Infinity);
  const leverOf = new Map(levers.map(({ arc }, lever) => [arc, lever]));
  const modeArcs = network.arcs.map((arc, index) => modeArcOf(analysis, arc, index, leverOf.get(index)));
  const tick = grain.isWhole ? grain.seconds : tickOf(analysis, modeArcs);
  for (const mode of modeArcs.flatMap(({ modes }) => modes)) mode.duration = Math.ceil(mode.duration / tick);

  const [finish, end] = [network.events - 1, network.events];
  const latest = new Float64Array(end + 1).fill(Infinity);
  latest[0] = 0;
  latest[finish] = Math.floor(times[finish] / tick);
  for (const { event, time } of network.latest) latest[event] = Math.min(latest[event], Math.floor(time / tick));

  const kept = new Set([0, goal, finish, end, ...network.latest.map(({ event }) => event)]);
  modeArcs.push({ from: goal, to: end, modes: [{ duration: 0, cost: 0 }], carriers: [] });
  const soonest = Math.min(0, Math.floor(shortestInModel(analysis) / tick));
  return { analysis, network: { arcs: mergeArcs(modeArcs, kept), end, latest }, tick, soonest };
}

/** In seconds, until the tick is known. */
function modeArcOf({ levers, problem }: Model, arc: Arc, index: number, lever: number | undefined): ModeArc {
  const modeArc = { from: arc.from, to: arc.to, contiguous: arc.kind === 'task' && arc.contiguous, carriers: [index] };
  const curve = problem.curves[index];
  if (lever === undefined || !curve) return { ...modeArc, modes: [{ duration: arc.duration, cost: 0 }] };
  const { points, grain } = levers[lever];
  if (grain) return { ...modeArc, modes: curve.map((corner) => ({ ...corner })), continuous: lever };

  const modes = points.map(({ duration, cost }, level) => ({
    duration: arc.duration - arcSaving(levers[lever], duration),
    cost,
    choice: { lever, level },
  }));
  return { ...modeArc, modes: modeArc.contiguous ? modes : unbeaten(modes) };
}

function tickOf({ grain }: Model, modeArcs: readonly ModeArc[]): Seconds {
  return modeArcs
    .flatMap(({ modes }) => modes)
    .reduce((tick, { duration }) => greatestCommonDivisor(tick, duration), grain.seconds);
}

/** The convex plan for `duration`, and the flow that proves it. */
export function relaxationAt({ analysis, network, tick }: OptionNetwork, duration: Seconds): Relaxation {
  const { times, flows, scale, deadline } = proofAt(analysis.solution, duration);
  const { arcs } = analysis.problem.network;
  const leavingStart = [...arcs.keys()].filter((arc) => arcs[arc].from === 0);
  const flowOf = (carriers: number[]) => (carriers.reduce((sum, arc) => sum + flows[arc], 0) * tick) / scale;
  return {
    times: Float64Array.from([...times, deadline], (time) => Math.ceil(time / tick)),
    flows: network.arcs.map(({ to, carriers }) => flowOf(to === network.end ? leavingStart : carriers)),
  };
}

export function levelsFrom({ analysis: { levers }, network, tick }: OptionNetwork, times: Times): Levels {
  const levels = new Int32Array(levers.length);
  const chosen: (Mode | undefined)[] = [];
  for (const modeArc of network.arcs) {
    const room = times[modeArc.to] - times[modeArc.from];
    if (modeArc.continuous === undefined) chosen.push(modeWithin(modeArc, room));
    else
      levels[modeArc.continuous] = levelSaving(
        levers[modeArc.continuous],
        Math.max(0, longestOf(modeArc) - room) * tick,
      );
  }
  for (const mode of chosen) {
    if (mode?.parts) chosen.push(...mode.parts);
    if (mode?.choice) levels[mode.choice.lever] = mode.choice.level;
  }
  return levels;
}
