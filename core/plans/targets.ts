import type { Seconds } from '../calendar/time.ts';
import type { Analysis } from '../crashing/analysis.ts';
import { costAt, isDearer } from '../crashing/model/cost-curve.ts';
import type { Money } from '../project/crash-data.ts';
import type { Target } from '../project/terms.ts';
import { continuousCurve } from './curve.ts';
import { frontierOf, knownToMeet, nearestTo } from './frontier.ts';
import { tooSoon } from './limits.ts';
import { cheapestOf, deadlineOn, type Found, provenTrial, searchedTrial } from './meet-deadline.ts';
import { deadlineInModel, isFaithful, isLeastCost, shortestInModel } from './proven.ts';
import { trim } from './search.ts';
import { allowanceOf, type DatedPoint, type Deadline, meets, normalTrial } from './trial.ts';

/** In tasks scheduled. Trimming may take more than improving, since a shortening that buys nothing is plain to see. */
const IMPROVING_WORK = 300_000;
const TRIMMING_WORK = 3_000_000;

export function trialFor(analysis: Analysis, target: Target): Found {
  if (target.kind === 'duration') return byDeadline(analysis, { duration: target.duration });
  if (target.kind === 'finish') return byDeadline(analysis, deadlineOn(analysis, target.date));

  const curve = continuousCurve(analysis);
  const { trial, exact } =
    target.kind === 'budget'
      ? byBudget(analysis, target.budget)
      : byDeadline(analysis, { duration: curve.cheapest.duration });
  // To be the soonest for the money, or the cheapest of all, a plan has to beat those for every other duration.
  return { trial, exact: exact && curve.exact && analysis.grain.isWhole };
}

/** Plans can be read off the model's curve, without a search. */
const isSolved = (analysis: Analysis) => isFaithful(analysis) && analysis.grain.isWhole;

function byDeadline(analysis: Analysis, deadline: Deadline, work = IMPROVING_WORK): Found {
  const normal = normalTrial(analysis);
  if (meets(normal, deadline)) return { trial: normal, exact: true };
  const trimming = allowanceOf(analysis, TRIMMING_WORK);
  const proven = provenTrial(analysis, deadline, trimming);
  if (proven) return { trial: proven, exact: true };

  if (isSolved(analysis) && deadline.duration < shortestInModel(analysis)) throw refusal(analysis, deadline);
  const known = knownToMeet(analysis, deadline);
  if (known.length === 0) throw refusal(analysis, deadline);
  const searched = searchedTrial(analysis, deadline, cheapestOf(known), allowanceOf(analysis, work));
  const trial = trim({ model: analysis, deadline, allowance: trimming }, searched);
  return { trial, exact: isLeastCost(analysis, deadlineInModel(analysis, deadline.duration), trial.cost) };
}

/** Plans in whole grains, from the normal one to the soonest. */
export function wholePoints(analysis: Analysis): DatedPoint[] {
  return isSolved(analysis) ? continuousCurve(analysis).points : frontierOf(analysis).trials;
}

const refusal = (analysis: Analysis, deadline: Deadline) =>
  tooSoon(analysis, deadline, nearestTo(analysis, deadline, wholePoints(analysis).slice(-1)[0]));

function byBudget(analysis: Analysis, budget: Money): Found {
  const affords = (cost: Money) => !isDearer(cost, Math.max(0, budget));
  const { points, exact } = continuousCurve(analysis);
  if (exact && isSolved(analysis)) {
    const isAffordable = (duration: Seconds) => affords(costAt(points, duration));
    const duration = leastWhere(analysis, points[0].duration, shortestInModel(analysis), isAffordable);
    return byDeadline(analysis, { duration });
  }

  // More search may bring a plan that the frontier found too dear within the budget.
  const { trials } = frontierOf(analysis);
  const affordable = trials.findLastIndex(({ cost }) => affords(cost));
  let best = byDeadline(analysis, trials[affordable]);
  const dearer = trials[Math.min(affordable + 1, trials.length - 1)];
  leastWhere(analysis, best.trial.duration, dearer.duration, (duration) => {
    const found = byDeadline(analysis, { duration }, IMPROVING_WORK / 4);
    if (affords(found.trial.cost)) best = found;
    return best === found;
  });
  return best;
}

/** The least duration, whole grains below `longest` and not below `shortest`, that passes. Bisection. */
function leastWhere({ grain }: Analysis, longest: Seconds, shortest: Seconds, passes: (duration: Seconds) => boolean) {
  let passed = 0;
  let failed = Math.floor((longest - shortest) / grain.seconds) + 1;
  while (failed - passed > 1) {
    const grains = Math.floor((passed + failed) / 2);
    if (passes(longest - grains * grain.seconds)) passed = grains;
    else failed = grains;
  }
  return longest - passed * grain.seconds;
}
