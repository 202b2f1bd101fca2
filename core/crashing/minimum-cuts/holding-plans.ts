/**
 * The fast path for a project that the working-time model only approximates. Where the model's plan holds on the real
 * calendars and costs no more than the bound that its flow proves, that plan is the cheapest.
 *
 * A curve is followed grain by grain for as long as that lasts. Cost: one schedule for each grain, plus the checks.
 */

import type { Seconds } from '../../calendar/time.ts';
import type { Money } from '../../project/crash-data.ts';
import { type Analysis, candidateFromModel } from '../analysis.ts';
import { allowanceOf, type Candidate, type Deadline, meets } from '../candidate.ts';
import { type Bound, boundUntilNextTick, type Frontier, improved } from '../frontier.ts';
import { costAt, isDearer } from '../model/cost-curve.ts';
import { keyOf, type Optimiser } from '../optimiser.ts';
import { deadlineInModel, endBounds, provenBound, shortestInModel, statedSolution } from '../proven.ts';
import { withoutFreeShortening } from '../tidy.ts';

/** In tasks scheduled. */
const CURVE_WORK = 10_000_000;
const TIDYING_WORK = 1_000_000;
/** In arcs. */
const CHECKING_WORK = 200_000;

export const holdingPlans: Optimiser = async (analysis, known, aim) => {
  if (known.coverage === 'continuous' || !analysis.grain.isWhole) return known;
  if (aim.kind === 'deadline') return withPlanFor(analysis, known, aim.deadline);
  return known.searched.includes(keyOf({ kind: 'curve' })) ? known : withCurve(analysis, known);
};

function withPlanFor(analysis: Analysis, known: Frontier, deadline: Deadline): Frontier {
  const bound = provenBound(analysis, deadline.duration);
  if (!bound)
    return deadline.duration < shortestInModel(analysis) ? improved(analysis, known, [], endBounds(analysis)) : known;
  const plan = holdingPlan(analysis, deadline, bound.cost, allowanceOf(analysis, TIDYING_WORK));
  return improved(analysis, known, plan ? [plan] : [], [bound]);
}

function withCurve(analysis: Analysis, known: Frontier): Frontier {
  const grain = analysis.grain.seconds;
  const [longest, shortest] = [deadlineInModel(analysis, known.points[0].duration - 1), shortestInModel(analysis)];
  const grains = (longest - shortest) / grain + 1;
  if (grains > allowanceOf(analysis, CURVE_WORK)) return known;

  const plans: Candidate[] = [];
  const bounds: Bound[] = [];
  const durations: Seconds[] = [];
  for (let duration = longest; duration >= shortest; duration -= grain) {
    const cost = costAt(statedSolution(analysis).points, duration);
    const plan = holdingPlan(analysis, { duration }, cost, allowanceOf(analysis, TIDYING_WORK / grains));
    if (!plan) break;
    plans.push(plan);
    durations.push(duration);
    bounds.push(boundUntilNextTick(duration, grain, cost));
  }
  // The last plan has been through every step. As many others are checked as the work allows.
  const stride = Math.ceil((durations.length * analysis.problem.network.arcs.length) / CHECKING_WORK);
  const isChecked = (at: number) => (durations.length - 1 - at) % stride === 0;
  const isSound = durations.every((duration, at) => !isChecked(at) || provenBound(analysis, duration));
  return isSound ? improved(analysis, known, plans, [...bounds, ...endBounds(analysis)]) : known;
}

function holdingPlan(analysis: Analysis, deadline: Deadline, bound: Money, allowance: number): Candidate | undefined {
  const candidate = candidateFromModel(analysis, deadlineInModel(analysis, deadline.duration));
  if (!meets(candidate, deadline) || isDearer(candidate.cost, bound)) return undefined;
  return withoutFreeShortening({ model: analysis, deadline, allowance }, candidate);
}
