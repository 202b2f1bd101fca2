/**
 * The time-cost curve of a project with either-or tasks: every plan that no other beats in both time and cost.
 *
 * It is first sketched without any search, so that it is whole whenever time runs out. Then it is proven from the
 * normal plan downwards, each deadline lying just short of the plan before it: one search for each step.
 */
import type { Seconds } from '../../calendar/time.ts';
import { frontierOf, undominated } from '../../plans/frontier.ts';
import { allowanceOf, normalTrial, type Trial } from '../../plans/trial.ts';
import type { Analysis } from '../analysis.ts';
import { soonestWithin } from './budget.ts';
import { cheapestOfAll } from './cheapest.ts';
import { nearestChoices, statedChoices } from './choices.ts';
import type { Clock } from './clock.ts';
import { attemptDeadline, isProven } from './deadline.ts';

interface Staircase {
  /** From the normal plan to the soonest. */
  trials: Trial[];
  exact: boolean;
  timedOut: boolean;
  /** The distance between deadlines, where they were too many to try each. */
  stride?: Seconds;
}

const FEWEST_SKETCHED = 8;
const MOST_SKETCHED = 256;
const MOST_DEADLINES = 1000;
/** In tasks scheduled, over all deadlines. */
const SEARCHING_WORK = 400_000;

const known = new WeakMap<Analysis, Staircase>();

/** The plans of the curve, if it has been asked for. */
export const knownSteps = (analysis: Analysis): Trial[] => known.get(analysis)?.trials ?? [];

export async function staircaseOf(analysis: Analysis, clock: Clock): Promise<Staircase> {
  const staircase = known.get(analysis) ?? (await buildStaircase(analysis, clock));
  known.set(analysis, staircase);
  return staircase;
}

async function buildStaircase(analysis: Analysis, clock: Clock): Promise<Staircase> {
  const { overhead, penalty, bonus } = analysis.project.terms;
  const normal = normalTrial(analysis);
  const soonest = await soonestWithin(analysis, Infinity, clock.part(0.25));
  const range = [normal.duration, soonest.trial.duration] as const;
  const trials = [normal, soonest.trial, ...(await sketch(analysis, ...range, clock.part(0.4)))];
  if (overhead || penalty || bonus) trials.push((await cheapestOfAll(analysis, clock.part(0.4))).trial);

  const proven = await prove(analysis, ...range, clock);
  return {
    ...proven,
    trials: undominated([...trials, ...proven.trials]),
    exact: proven.exact && soonest.bound >= soonest.trial.duration,
    timedOut: proven.timedOut || soonest.timedOut,
  };
}

/** Ever more finely, for as long as there is time. */
async function sketch(analysis: Analysis, longest: Seconds, shortest: Seconds, clock: Clock): Promise<Trial[]> {
  const { tick } = statedChoices(analysis);
  if (statedChoices(analysis) !== nearestChoices(analysis)) return frontierOf(analysis).trials;
  const sketched = new Map<Seconds, Trial | undefined>();
  for (let parts = FEWEST_SKETCHED; parts <= MOST_SKETCHED; parts *= 2) {
    for (let part = 1; part < parts && (parts === FEWEST_SKETCHED || clock.secondsLeft() > 0); part++) {
      const duration = Math.floor((shortest + ((longest - shortest) * part) / parts) / tick) * tick;
      if (sketched.has(duration)) continue;
      sketched.set(duration, (await attemptDeadline(analysis, { duration }, clock.part(0), 0)).trial);
    }
  }
  return [...sketched.values()].filter((trial) => trial !== undefined);
}

async function prove(analysis: Analysis, longest: Seconds, shortest: Seconds, clock: Clock): Promise<Staircase> {
  const stride = strideFor(analysis, longest - shortest);
  const step = stride ?? analysis.grain.seconds;
  const allowance = allowanceOf(analysis, SEARCHING_WORK / Math.max(1, (longest - shortest) / step));
  const result: Staircase = { trials: [], exact: !stride && analysis.grain.isWhole, timedOut: false, stride };
  for (let reached = longest; reached > shortest; ) {
    if (clock.secondsLeft() <= 0) return { ...result, exact: false, timedOut: true };
    const duration = Math.max(shortest, (Math.ceil(reached / step) - 1) * step);
    const reply = await attemptDeadline(analysis, { duration }, clock.part(duration === shortest ? 1 : 0.3), allowance);
    if (reply.trial) result.trials.push(reply.trial);
    result.exact &&= isProven(reply);
    result.timedOut ||= reply.timedOut;
    reached = reply.trial?.duration ?? duration;
    clock.report((longest - reached) / (longest - shortest));
  }
  return result;
}

/** A continuous task makes a step of every grain. */
function strideFor({ ladders, grain, project }: Analysis, range: Seconds): Seconds | undefined {
  if (range <= MOST_DEADLINES * grain.seconds || ladders.every((ladder) => !ladder.grain)) return undefined;
  return Math.ceil(range / MOST_DEADLINES / project.units.day) * project.units.day;
}
