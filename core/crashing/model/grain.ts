import { type Seconds, secondsIn } from '../../calendar/time.ts';
import { longestPaths } from '../../graph/longest-paths.ts';
import type { Project } from '../../project/project.ts';
import type { Terms } from '../../project/terms.ts';
import type { ProjectPrecedence } from '../../synthesis/from-project/draft.ts';
import { graphOf } from '../../synthesis/network/arrow-graph.ts';
import type { ArrowNetwork } from '../../synthesis/network/arrow-network.ts';
import { arcSaving, type Lever } from './lever.ts';
import { normalDurations } from './problem.ts';
import { isEitherOr } from './task-levers.ts';

type Unit = NonNullable<Terms['unit']>;

export interface Grain {
  unit: Unit;
  /** The working time in which plans are whole: that of the unit, or one second where the data is finer than minutes. */
  seconds: Seconds;
  /** All that the model states exactly is whole in this grain, and so are its cheapest plans. */
  isWhole: boolean;
}

const COARSEST_FIRST: Unit[] = ['day', 'hour', 'minute'];
/** Levers times the grains that can be gained. The cut through time has a node for about each second such pair. */
const MOST_MOMENTS = 1_000_000;
const ODD_SHARE = 0.05;

/** The unit that the terms ask for, or else the coarsest in which the data is whole, unless that is too fine to cut. */
export function grainOf(
  project: Project,
  precedence: ProjectPrecedence,
  levers: readonly Lever[],
  network: ArrowNetwork,
): Grain {
  const fits = (unit: Unit) => isModelWhole(project, precedence, unit) && areOptionsWhole(project, levers, unit);
  const asked = project.terms.unit;
  const fitting = (asked ? [asked] : COARSEST_FIRST).find(fits);
  const unit = asked ?? fitting ?? 'minute';
  // Where the model is the project, a plan needs no search and can follow the data to the second.
  const isExact =
    precedence.approximations.size === 0 && !levers.some(({ task }) => isEitherOr(project, project.tasks[task]));
  if (!asked && !fitting && isExact) return { unit, seconds: 1, isWhole: true };
  const isTooFine = !asked && precedence.approximations.size > 0 && isTooManyMoments(project, network, levers, unit);
  const used = isTooFine ? usualUnit(project, levers) : unit;
  return { unit: used, seconds: secondsIn(used, project.units), isWhole: used === fitting };
}

function isTooManyMoments({ units }: Project, network: ArrowNetwork, levers: readonly Lever[], unit: Unit): boolean {
  if (unit === 'day') return false;
  const [graph, durations] = [graphOf(network), normalDurations(network)];
  const length = () => longestPaths(graph, 'from', 0, durations).lengths[network.events - 1];
  const normal = length();
  for (const lever of levers) durations[lever.arc] -= arcSaving(lever, lever.points[lever.points.length - 1].duration);
  return (levers.length * (normal - length())) / secondsIn(unit, units) > MOST_MOMENTS;
}

/** Days if few tasks are odd, so that they do not make the plans of all the others finer. */
function usualUnit(project: Project, levers: readonly Lever[]): Unit {
  const odd = levers.filter((lever) => !areOptionsWhole(project, [lever], 'day'));
  return odd.length <= ODD_SHARE * levers.length ? 'day' : 'hour';
}

/** An approximated activity's times are accidents of the calendar, so its task's own duration counts instead. */
function isModelWhole(project: Project, precedence: ProjectPrecedence, unit: Unit): boolean {
  const { activities, relations, approximations, taskOf } = precedence;
  const grain = secondsIn(unit, project.units);
  const isWhole = (time: Seconds = 0) => time % grain === 0;
  return (
    relations.every(({ to, lag }) => isWhole(lag) || approximations.has(to)) &&
    activities.every(({ junction, duration, earliestStart, earliestFinish }, activity) => {
      // A start before the project's is either a date, or so early that it never binds.
      const isLoose = earliestStart < 0 && !precedence.datedBy.has(activity);
      if (!approximations.has(activity)) {
        return isWhole(duration) && (isLoose || isWhole(earliestStart)) && isWhole(earliestFinish);
      }
      const own = project.tasks[taskOf[activity]].duration;
      return junction !== undefined || own.seconds % secondsIn(unit, project.units, own.elapsed) === 0;
    })
  );
}

function areOptionsWhole({ units, tasks }: Project, levers: readonly Lever[], unit: Unit): boolean {
  return levers.every(({ task, points }) => {
    const grain = secondsIn(unit, units, tasks[task].duration.elapsed);
    return points.every(({ duration }) => (points[0].duration - duration) % grain === 0);
  });
}
