import type { Moment } from '../calendar/time.ts';
import { outlineOf } from '../project/outline.ts';
import type { Project } from '../project/project.ts';
import type { Resource } from '../project/resource.ts';
import { isFinished, type Uid } from '../project/task.ts';
import { placeAssignment } from './placement.ts';
import { lengthOf, resourceOf } from './rules/shape.ts';
import { type Schedule, scheduleProject, type TaskDates } from './schedule.ts';

/** A task with no more working days of slack than this is near-critical. */
export const NEAR_CRITICAL_DAYS = 5;

/** Units are fractions that files round. */
const UNITS_TOLERANCE = 0.005;

export interface OverAllocation {
  resource: string;
  name: string;
  /** When it first has too much work. */
  from: Moment;
  /** The most units that are asked of it at once, and what it has. */
  peak: number;
  maxUnits: number;
}

/** What is true of a plan and was not of the normal schedule. */
export interface PlanRisk {
  critical: Uid[];
  nearCritical: Uid[];
  overAllocated: OverAllocation[];
}

/** The two projects have the same tasks in the same order, as `applyPlan` leaves them. */
export function planRisk(normal: Project, planned: Project): PlanRisk {
  const [before, after] = [scheduleProject(normal), scheduleProject(planned)];
  const outline = outlineOf(planned.tasks);
  const turned = (holds: (dates: TaskDates) => boolean, held = holds) =>
    planned.tasks
      .filter((task, index) => {
        const isOpen = !outline.isSummary(index) && !task.inactive && !isFinished(task);
        return isOpen && holds(after.tasks[index]) && !held(before.tasks[index]);
      })
      .map((task) => task.uid);
  const isTight = (dates: TaskDates) => dates.critical || dates.totalSlack <= NEAR_CRITICAL_DAYS * normal.units.day;
  const already = new Set(overAllocations(normal, before).map(({ resource }) => resource));

  return {
    critical: turned((dates) => dates.critical),
    nearCritical: turned((dates) => isTight(dates) && !dates.critical, isTight),
    overAllocated: overAllocations(planned, after).filter(({ resource }) => !already.has(resource)),
  };
}

/** A change in how much of a resource is in use. */
interface Load {
  at: Moment;
  units: number;
}

function overAllocations(project: Project, schedule: Schedule): OverAllocation[] {
  const loads = new Map<Resource, Load[]>();
  project.tasks.forEach((task, index) => {
    for (const assignment of task.inactive ? [] : (task.assignments ?? [])) {
      const resource = resourceOf(project, assignment);
      if (resource?.kind !== 'work' || lengthOf(assignment) === 0) continue;
      const units = Math.min(assignment.units, assignment.work / lengthOf(assignment));
      const own = loads.get(resource) ?? [];
      const { time, pieces } = placeAssignment(project, task, schedule.tasks[index], assignment);
      for (const { start, finish } of pieces.filter((piece) => time.between(piece.start, piece.finish) > 0)) {
        own.push({ at: time.nextStart(start), units }, { at: time.previousFinish(finish), units: -units });
      }
      loads.set(resource, own);
    }
  });
  return [...loads].flatMap(([resource, own]) => overAllocationOf(resource, own));
}

function overAllocationOf({ uid, name, maxUnits }: Resource, loads: Load[]): OverAllocation[] {
  let [inUse, peak, from] = [0, 0, Infinity];
  for (const { at, units } of loads.sort((a, b) => a.at - b.at || a.units - b.units)) {
    inUse += units;
    peak = Math.max(peak, inUse);
    if (inUse > maxUnits + UNITS_TOLERANCE) from = Math.min(from, at);
  }
  return from === Infinity ? [] : [{ resource: uid, name, from, peak, maxUnits }];
}
