/**
 * The time-cost curve of a project that its model does not state exactly: a scheduled plan for each of many deadlines.
 *
 * Invariant: each plan is sooner and no cheaper than the one before it. The work is bounded, so a large project gets
 * fewer deadlines, and less search for each.
 */
import type { Seconds } from '../calendar/time.ts';
import type { Analysis } from '../crashing/analysis.ts';
import { isDearer } from '../crashing/model/cost-curve.ts';
import { cheapestOf, provenTrial, searchedTrial } from './meet-deadline.ts';
import { isFaithful, isModelsEnd } from './proven.ts';
import { mend, trim } from './search.ts';
import { soonestTrial } from './soonest.ts';
import { dueDuration } from './total-cost.ts';
import { allowanceOf, type DatedPoint, type Deadline, isSooner, meets, normalTrial, type Trial } from './trial.ts';

export interface Frontier {
  /** From the normal plan to the soonest. */
  trials: Trial[];
  /** It may finish before the last of those, but only within the project's time off. It has not been trimmed. */
  soonest: Trial;
  /** Every whole grain was a deadline. */
  complete: boolean;
  /** At each of them the model's own plan held and was proven. */
  exact: boolean;
}

/** In tasks scheduled. */
const WORK = 400_000;
const TRIALS_TO_PROVE = 3;
const TRIALS_TO_SEARCH = 25;
const FEWEST_DEADLINES = 8;
const MOST_DEADLINES_SEARCHED = 200;

const known = new WeakMap<Analysis, Frontier>();

export function frontierOf(analysis: Analysis): Frontier {
  const frontier = known.get(analysis) ?? buildFrontier(analysis);
  known.set(analysis, frontier);
  return frontier;
}

/** The frontier's plans that meet a deadline. */
export function knownToMeet(analysis: Analysis, deadline: Deadline): Trial[] {
  const { trials, soonest } = frontierOf(analysis);
  return [...trials, soonest].filter((trial) => meets(trial, deadline));
}

/** The best that can be done towards a deadline that no plan meets. A date may gain where the duration does not. */
export function nearestTo(analysis: Analysis, { finish }: Deadline, shortest: DatedPoint): DatedPoint {
  if (finish === undefined || isFaithful(analysis)) return shortest;
  const { soonest } = frontierOf(analysis);
  if (soonest.finish >= shortest.finish) return shortest;
  return searchedTrial(analysis, soonest, soonest, allowanceOf(analysis, WORK));
}

function buildFrontier(analysis: Analysis): Frontier {
  const normal = normalTrial(analysis);
  const allowance = allowanceOf(analysis, WORK);
  const soonest = soonestTrial(analysis, normal, allowance / 4);
  return provenFrontier(analysis, normal, soonest, allowance) ?? searchedFrontier(analysis, normal, soonest, allowance);
}

/** Succeeds where all that the model approximates stays off the critical paths. */
function provenFrontier(analysis: Analysis, normal: Trial, soonest: Trial, allowance: number): Frontier | undefined {
  const { durations, complete } = deadlinesBetween(analysis, normal, soonest, allowance / TRIALS_TO_PROVE);
  const agrees = normal.duration === analysis.solution.points[0].duration && isModelsEnd(analysis, soonest);
  if (!complete || !agrees || !analysis.grain.isWhole) return undefined;
  const trials = [normal];
  for (const duration of [soonest.duration, ...durations]) {
    const trial = provenTrial(analysis, { duration }, TRIALS_TO_PROVE);
    if (!trial) return undefined;
    trials.push(trial);
  }
  return { trials: undominated(trials), soonest, complete, exact: true };
}

/** From the soonest upwards and then down again, so that each deadline can start from the plan on either side. */
function searchedFrontier(analysis: Analysis, normal: Trial, soonest: Trial, allowance: number): Frontier {
  const most = Math.min(MOST_DEADLINES_SEARCHED, allowance / TRIALS_TO_SEARCH);
  const { durations, complete } = deadlinesBetween(analysis, normal, soonest, most);
  const trials = [searchedTrial(analysis, soonest, soonest, allowance / 4)];
  const share = allowance / 2 / (durations.length + 1);
  for (const duration of [soonest.duration, ...durations]) {
    trials.push(searchedTrial(analysis, { duration }, trials[trials.length - 1], share));
  }
  let longer = normal;
  for (const duration of [...durations].reverse()) {
    const search = { model: analysis, deadline: { duration }, allowance: share };
    const mended = mend(search, longer);
    if (mended) trials.push(trim(search, mended));
    longer = cheapestOf(trials.filter((trial) => meets(trial, search.deadline)));
  }
  return { trials: undominated([normal, ...trials]), soonest, complete, exact: false };
}

/** Rising, and without either end. Too many are thinned evenly, and the due date is kept, as a likely cheapest. */
function deadlinesBetween(analysis: Analysis, normal: Trial, soonest: Trial, wanted: number) {
  const [longest, shortest] = [normal.duration, soonest.duration];
  const most = Math.max(FEWEST_DEADLINES, Math.floor(wanted));
  const grain = analysis.grain.seconds;
  const count = Math.max(0, Math.ceil((longest - shortest) / grain) - 1);
  const { day } = analysis.project.units;
  const finest = Math.ceil(count / most) * grain;
  const stride = finest > Math.max(grain, day / 2) ? Math.ceil(finest / day) * day : finest;

  const durations = new Set<Seconds>();
  for (let duration = longest - stride; count > 0 && duration > shortest; duration -= stride) durations.add(duration);
  const due = dueDuration(analysis);
  if (due !== undefined && due > shortest && due < longest) durations.add(due);
  return { durations: [...durations].sort((one, other) => one - other), complete: count <= most };
}

/** The normal plan stays, even beside a sooner one that is free. */
export function undominated([normal, ...others]: Trial[]): Trial[] {
  const kept = [normal];
  for (const trial of others.sort((one, other) => other.duration - one.duration || other.finish - one.finish)) {
    while (kept.length > 1 && !isDearer(trial.cost, kept[kept.length - 1].cost)) kept.pop();
    if (isSooner(trial, kept[kept.length - 1])) kept.push(trial);
  }
  return kept;
}
