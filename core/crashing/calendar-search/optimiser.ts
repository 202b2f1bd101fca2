/**
 * The frontier of a project that its model only approximates: a plan for each of many deadlines, scheduled on the real
 * calendars. Where the model's own plan holds and its proof avoids all that is approximated, that plan is optimal.
 * Elsewhere a local search starts from it.
 *
 * The work is a count of schedules, so results repeat. A large project gets fewer deadlines and less search for each,
 * and a target then gets a search of its own, which improves the frontier.
 */

import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Analysis } from '../analysis.ts';
import { candidateFromModel } from '../analysis.ts';
import type { Candidate, Deadline } from '../candidate.ts';
import { allowanceOf, candidateAt, cheapestOf, meets, normalCandidate } from '../candidate.ts';
import type { Bound, Frontier } from '../frontier.ts';
import { candidatesOn, improved, levelsBetween } from '../frontier.ts';
import { buildingOn, mend, trim, withoutFreeShortening } from '../local-search.ts';
import { searchedCandidate } from '../meet-deadline.ts';
import { isDearer } from '../model/cost-curve.ts';
import { leastTotal, pricerOf } from '../model/total-cost.ts';
import type { Aim, Optimiser } from '../optimiser.ts';
import { keyOf } from '../optimiser.ts';
import { deadlineInModel, endBounds, provenBound } from '../proven.ts';
import { deadlinesBetween } from './deadlines.ts';
import { soonestCandidate } from './soonest.ts';

/** In tasks scheduled. */
const CURVE_WORK = 500_000;
/** Where every day is a deadline, no target gets a search of its own, so the curve gets a second and deeper sweep. */
const SECOND_SWEEP_WORK = 1_000_000;
const TARGET_WORK = 300_000;
/** Trimming may take more than improving, since a shortening that buys nothing is plain to see. */
const TRIMMING_WORK = 3_000_000;
const CANDIDATES_FOR_A_DEADLINE = 25;
const MOST_DEADLINES = 300;
/** Up to this many tasks times days, every day is a deadline. Beyond it a search for each target finds cheaper plans. */
const MOST_TASK_DAYS = 50_000;

export const calendarSearch: Optimiser = async (analysis, known, aim) => {
  if (known.coverage === 'continuous') return known;
  if (aim.kind === 'curve') return searchCurve(analysis, known);
  if (aim.kind === 'deadline') return searchDeadline(analysis, known, aim.deadline);
  if (aim.kind === 'budget') return searchBudget(analysis, known, aim.budget);
  const { duration } = leastTotal(known.points.map(pricerOf(analysis)));
  return searchDeadline(analysis, known, { duration });
};

function searchCurve(analysis: Analysis, known: Frontier): Frontier {
  const allowance = allowanceOf(analysis, CURVE_WORK);
  const normal = normalCandidate(analysis);
  const soonest = soonestCandidate(analysis, normal, allowance / 4);
  const days = Math.ceil((normal.duration - soonest.duration) / analysis.project.units.day);
  const affordsEveryDay = days <= allowanceOf(analysis, MOST_TASK_DAYS);
  const wanted = Math.min(MOST_DEADLINES, Math.max(allowance / CANDIDATES_FOR_A_DEADLINE, affordsEveryDay ? days : 0));
  const { durations, stride } = deadlinesBetween(analysis, normal.duration, soonest.duration, wanted);
  const isThorough = stride <= analysis.project.units.day;

  const bounds = durations.map((duration) => provenBound(analysis, duration));
  const proven = durations.map((duration, at) =>
    provenCandidate(analysis, { duration }, bounds[at], CANDIDATES_FOR_A_DEADLINE),
  );
  const unproven = new Set(durations.filter((_, at) => !proven[at]));
  const found = [normal, ...proven.filter((candidate) => candidate !== undefined)];
  if (!found.some((candidate) => meets(candidate, soonest))) {
    const searched = searchedCandidate(analysis, soonest, soonest, allowance / 4);
    // Trimming that cannot try every lever would leave the end of the curve as dear as it was.
    const trimming = allowanceOf(analysis, TRIMMING_WORK / 4);
    found.push(
      trim(
        { model: analysis, deadline: soonest, allowance: trimming > analysis.levers.length ? trimming : 0 },
        searched,
      ),
    );
  }
  sweep(analysis, found, durations, unproven, allowance / 2);
  const deeper = Math.max(allowanceOf(analysis, SECOND_SWEEP_WORK), 2 * CANDIDATES_FOR_A_DEADLINE * unproven.size);
  if (isThorough) sweep(analysis, found, durations, unproven, deeper);
  const plans = candidatesOn(analysis, improved(analysis, known, found.reverse()));
  for (let at = 1; isThorough && at < plans.length; at++) {
    const search = { model: analysis, deadline: plans[at], allowance: CANDIDATES_FOR_A_DEADLINE };
    plans[at] = buildingOn(search, plans[at - 1], plans[at]);
  }

  const deadlines = durations.map((duration): Aim => ({ kind: 'deadline', deadline: { duration } }));
  return {
    ...improved(analysis, known, plans, [...bounds.filter((bound) => bound !== undefined), ...endBounds(analysis)]),
    coverage: !isThorough ? 'some' : stride === analysis.grain.seconds ? 'all' : 'days',
    searched: [...known.searched, ...(isThorough ? [keyOf({ kind: 'cheapest' }), ...deadlines.map(keyOf)] : [])],
  };
}

/**
 * Adds plans for the unproven among the rising `durations` to `found`, in which the preferred of two equals comes first. It goes up from
 * the soonest and then down again, so that each deadline can start from the plan on either side.
 */
function sweep(
  analysis: Analysis,
  found: Candidate[],
  durations: Seconds[],
  unproven: Set<Seconds>,
  allowance: number,
): void {
  const share = allowance / unproven.size;
  const cheapestBy = (duration: Seconds) => cheapestOf(found.filter((candidate) => meets(candidate, { duration })));
  for (const duration of unproven) found.push(searchedCandidate(analysis, { duration }, cheapestBy(duration), share));
  for (let at = durations.length - 1; at >= 0; at--) {
    const search = { model: analysis, deadline: { duration: durations[at] }, allowance: share };
    const mended = unproven.has(durations[at]) && mend(search, cheapestBy(durations[at + 1] ?? Infinity));
    // It is preferred, so that neighbouring plans differ little and the steps between them are plain.
    if (mended) found.unshift(trim(search, mended));
  }
}

/** The model's own plan, if it holds and costs no more than the bound. */
function provenCandidate(analysis: Analysis, deadline: Deadline, bound: Bound | undefined, allowance: number) {
  if (!bound) return undefined;
  const candidate = candidateFromModel(analysis, deadlineInModel(analysis, deadline.duration));
  if (!meets(candidate, deadline) || isDearer(candidate.cost, bound.cost)) return undefined;
  return withoutFreeShortening({ model: analysis, deadline, allowance }, candidate);
}

function searchDeadline(analysis: Analysis, known: Frontier, deadline: Deadline): Frontier {
  const bound = provenBound(analysis, deadline.duration);
  const found = candidateBy(analysis, known, deadline, bound, TARGET_WORK);
  return improved(analysis, known, found ? [found] : [], bound ? [bound] : []);
}

function candidateBy(analysis: Analysis, known: Frontier, deadline: Deadline, bound: Bound | undefined, work: number) {
  const trimming = { model: analysis, deadline, allowance: allowanceOf(analysis, TRIMMING_WORK) };
  const proven = provenCandidate(analysis, deadline, bound, trimming.allowance);
  const sooner = candidatesOn(analysis, known).find((candidate) => meets(candidate, deadline));
  if (proven || !sooner) return proven;
  const between = candidateAt(analysis, levelsBetween(analysis, known, deadline.duration));
  const start = cheapestOf([sooner, between].filter((candidate) => meets(candidate, deadline)));
  // Between the deadlines of a thorough curve, the plan on the line needs no search, and so it agrees with that curve.
  const isOnCurve = start === between && known.coverage !== 'some';
  return trim(trimming, isOnCurve ? start : searchedCandidate(analysis, deadline, start, allowanceOf(analysis, work)));
}

/** More search may bring a plan within the budget. It bisects between the last point that is and the next. */
function searchBudget(analysis: Analysis, known: Frontier, budget: Money): Frontier {
  const grain = analysis.grain.seconds;
  const index = known.points.findLastIndex(({ cost }) => !isDearer(cost, budget));
  const longest = known.points[index].duration;
  const attempt = (duration: Seconds, work: number) =>
    candidateBy(analysis, known, { duration }, provenBound(analysis, duration), work);
  let best = known.searched.includes(keyOf({ kind: 'deadline', deadline: { duration: longest } }))
    ? undefined
    : attempt(longest, TARGET_WORK);
  let [passed, failed] = [0, Math.floor((longest - (known.points[index + 1]?.duration ?? longest)) / grain) + 1];
  while (failed - passed > 1) {
    const grains = Math.floor((passed + failed) / 2);
    const found = attempt(longest - grains * grain, TARGET_WORK / 4);
    if (found && !isDearer(found.cost, budget)) [best, passed] = [found, grains];
    else failed = grains;
  }
  const durations = [best?.duration ?? longest, (best?.duration ?? longest) - 1];
  return improved(
    analysis,
    known,
    best ? [best] : [],
    durations.flatMap((duration) => provenBound(analysis, duration) ?? []),
  );
}
