/**
 * The plans and bounds of a range of deadlines, from one network.
 *
 * Where that network would be too large, it keeps only the tasks that have least slack in the best plans known. The
 * others then hold nothing back, so the bounds stay true, but the plans may come later than their cuts.
 */

import { DAY, HOUR, type Moment } from '../../calendar/time.ts';
import { candidateFromModel } from '../analysis.ts';
import { normalRules } from '../model/level-rules.ts';
import { earliestMoments } from '../model/timed-problem.ts';
import { boundsProvenBy } from '../proof/check-timed-proof.ts';
import { type Attempt, cutsOf, nextCut, readPlan } from './attempt.ts';
import { boundBefore } from './deadlines.ts';
import type { Cut, Cuts } from './network/cuts.ts';
import type { Deadlines } from './network/windows.ts';
import { rounded, withOnly } from './problem/smaller.ts';
import type { StatedProblem } from './problem/state-problem.ts';
import { type Search, toleranceAt } from './search.ts';
import { slackUnder } from './slack.ts';
import { tightenAll } from './tighten.ts';

/** In tasks scheduled, for the plans of one range. */
const READING_WORK = 6_000_000;
/** Leaving tasks out takes time to choose them, and gives no proof, so a smaller network is allowed. */
const SHARE_FOR_A_PART = 0.7;

export interface Tracing extends Deadlines {
  /** Stop at the first cut that costs more than that of the loosest deadline. */
  onlyWhileFree?: boolean;
  /** The problem may ask more of a plan than the project does, so its flow proves nothing. */
  isPlansOnly?: boolean;
  /** How far the cut of the loosest deadline has come. */
  onRound?(share: number): void;
  onCut?(goal: Moment): void;
}

/** Gives the last plan that was read, if any plan is soon enough. */
export function trace(search: Search, problem: StatedProblem, tracing: Tracing): Attempt | undefined {
  const whole = cutsOf(search, problem, tracing);
  if (whole === undefined) {
    const soonest = Math.max(earliestMoments(problem)[problem.goal], tracing.loosest + 1);
    search.prove([boundBefore(search.analysis, soonest, Infinity)]);
    return undefined;
  }
  if (typeof whole === 'object') return follow(search, problem, whole, tracing);
  const [part, cuts] = criticalPart(search, problem, tracing, whole);
  return cuts && follow(search, part, cuts, tracing);
}

/** Reads the plans of the cuts in turn, and gives the last. */
export function follow(search: Search, problem: StatedProblem, cuts: Cuts, tracing: Tracing): Attempt | undefined {
  const goalOf = ({ allowed }: Cut) => allowed[problem.goal];
  const leastGain = ((tracing.loosest - tracing.tightest) * problem.worked.length) / READING_WORK;
  const roughGain = Math.max(leastGain, Math.min(search.isTooLarge ? 2 * DAY : DAY / 2, 4 * leastGain));
  let last: Attempt | undefined;
  let isAnyUnattained = false;
  for (let cut = nextCut(search, cuts, tracing.onRound), next = cut; cut; cut = next) {
    next = nextCut(search, cuts);
    // The next plan is as cheap, and sooner.
    if (next?.cost === cut.cost) continue;
    // Where plans cost more than their cuts, no proof is lost by reading fewer.
    const isAttained = last && last.candidate.cost <= last.cut.cost + toleranceAt(last.cut.cost);
    isAnyUnattained ||= isAttained === false;
    if (last && next && goalOf(last.cut) - goalOf(cut) < (isAttained ? leastGain : roughGain)) continue;
    last = readPlan(search, problem, cuts, cut);
    tracing.onCut?.(goalOf(cut));
    if (tracing.onlyWhileFree) break;
  }
  if (tracing.isPlansOnly) return last;
  search.proveDated(boundsProvenBy(problem, cuts.proof(tracing.loosest)) ?? []);
  if (isAnyUnattained && !search.isTooLarge) search.proveDated(tightenAll(search, cuts, tracing.loosest));
  return last;
}

function criticalPart(search: Search, problem: StatedProblem, deadlines: Deadlines, wholeArcs: number) {
  const { analysis } = search;
  search.isTooLarge = true;
  const slacks = [deadlines.loosest, deadlines.tightest].map((due) => {
    const duration = normalRules(analysis).time.between(analysis.schedule.start, due);
    const { levels } = search.bestBy({ duration, finish: due }) ?? candidateFromModel(analysis, duration);
    return slackUnder(search, levels, problem.start);
  });
  const slackOf = problem.worked.map((_, task) =>
    Math.min(...slacks.map(({ early, lateStarts }) => lateStarts[task] - early[task].start)),
  );
  const tasks = problem.worked.flatMap((_, task) => task).sort((one, other) => slackOf[one] - slackOf[other] || 0);
  const hourly = rounded(problem, (task) => slacks[0].early[task].start, HOUR, Math.floor);

  const mostArcs = SHARE_FOR_A_PART * search.mostArcs;
  // The tasks with least slack have the widest windows, so their share of the arcs is above their share of the tasks.
  for (let share = Math.min(0.5, search.mostArcs / wholeArcs / 2); ; ) {
    const part = withOnly(hourly, new Set(tasks.slice(0, Math.floor(share * tasks.length))));
    const cuts = cutsOf(search, part, deadlines, mostArcs);
    if (typeof cuts !== 'number') return [part, cuts] as const;
    share *= (0.85 * mostArcs) / cuts;
  }
}
