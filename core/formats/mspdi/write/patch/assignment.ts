import { formatMoment, type Seconds } from '../../../../calendar/time.ts';
import type { Project } from '../../../../project/project.ts';
import type { Assignment } from '../../../../project/resource.ts';
import type { Dates } from '../../../../project/task.ts';
import { type Placement, placeAssignment, placeWork } from '../../../../schedule/placement.ts';
import { resourceOf } from '../../../../schedule/rules/shape.ts';
import { formatDuration, HUNDREDTHS, NO_RESOURCE, rounded, TENTH } from '../../units.ts';
import type { Content, XmlElement } from '../document/element.ts';
import { writeDates, writeDateVariances } from './dates.ts';
import type { DatedTaskRow, TaskRow } from './snapshot.ts';
import { firstWorkIn, flatBlocks, remainingBlocks, replaceBlocks } from './timephased.ts';
import { NOTHING, shiftTotals, type Totals, totalsOf } from './totals.ts';

/** A task that has moved or been resized, with the project on either side of the change. */
interface TaskMove {
  before: TaskRow;
  after: DatedTaskRow;
  oldProject: Project;
  project: Project;
}

/** Makes an assignment follow its task, and returns how its totals change. What is done stays as it is. */
export function followTask(element: XmlElement, move: TaskMove, resource?: XmlElement): Totals {
  const { before, after, oldProject, project } = move;
  if (element.moment('ActualFinish') !== undefined) return NOTHING;
  const [old, assignment] = [assignmentOf(element, before), assignmentOf(element, after)];
  const stored = totalsOf(element);
  const work = Math.max(stored.ActualWork, workAfter(element, move, stored));
  const change = changeOfTotals(element, stored, work, resource);
  shiftTotals(element, change);
  if (old && assignment && old.units !== assignment.units)
    element.update({ Units: Number(assignment.units.toPrecision(12)) });
  if (old?.delay !== assignment?.delay)
    element.update({ Delay: rounded((assignment?.delay ?? 0) / TENTH), LevelingDelay: 0 });

  const { time, finish, ...placed } = place(project, after, after.dates, assignment);
  const oldTime = place(oldProject, before, before.dates ?? after.dates, old).time;
  // Once work has begun, its start is a fact, and what remains goes on from where it did.
  const hasBegun = after.task.progress !== undefined || element.moment('ActualStart') !== undefined;
  const start = Math.min((hasBegun ? element.moment('Start') : undefined) ?? placed.start, finish);
  const resume = Math.min((hasBegun ? firstWorkIn(remainingBlocks(element)) : undefined) ?? start, finish);
  // An assignment that had work and no timephased data comes from a program that writes none.
  if (remainingBlocks(element).length > 0 || (stored.Work === 0 && work > 0)) {
    const remaining = work > 0 ? work - stored.ActualWork : undefined;
    replaceBlocks(element, oldTime, { start: resume, finish, time, work: remaining });
  }
  writeDates(element, { start, finish });
  writeDateVariances(element, { start, finish }, time);
  return change;
}

function assignmentOf(element: XmlElement, { task }: TaskRow): Assignment | undefined {
  const [uid, resource] = [element.text('UID'), element.text('ResourceUID')];
  return task.assignments?.find((each) => each.resource === resource && each.uid === (uid ?? each.uid));
}

function place(project: Project, { task, isSummary }: TaskRow, dates: Dates, assignment?: Assignment): Placement {
  return assignment && !isSummary ? placeAssignment(project, task, dates, assignment) : placeWork(project, task, dates);
}

function workAfter(element: XmlElement, { before, after, project }: TaskMove, stored: Totals): Seconds {
  const assignment = assignmentOf(element, after);
  const isLabour = assignment !== undefined && resourceOf(project, assignment)?.kind === 'work';
  if (isLabour && !after.isSummary) return assignment.work;
  // Material is a fixed amount, unless it is used at so much a day.
  if (assignment && !isLabour && element.number('RateScale') === 0) return stored.Work;

  const done = after.isSummary ? 0 : (after.task.progress?.actualDuration ?? 0);
  const [was, is] = [(before.dates?.duration ?? before.task.duration.seconds) - done, after.dates.duration - done];
  if (was <= 0) return assignment ? stored.Work : stored.Work + is;
  // A placeholder follows its task's duration, even where the two disagree on how much is done.
  if (!assignment && done === 0) return Math.round((stored.Work * is) / was);
  return stored.ActualWork + Math.round(((stored.Work - stored.ActualWork) * is) / was);
}

/** The cost of remaining work goes with its amount; a cost per use does not. */
function changeOfTotals(element: XmlElement, stored: Totals, work: Seconds, resource?: XmlElement): Totals {
  const remaining = stored.Work - stored.ActualWork;
  if (work === stored.Work) return NOTHING;
  if (remaining <= 0) return { ...NOTHING, Work: work - stored.Work };
  const share = (work - stored.Work) / remaining;
  const perUse =
    resource && stored.ActualWork === 0 ? resource.number('CostPerUse') * (element.number('Units') || 1) : 0;
  const cents = (amount: number) => Math.round(Math.max(0, amount) * share * HUNDREDTHS) / HUNDREDTHS;
  return {
    ...NOTHING,
    Work: work - stored.Work,
    OvertimeWork: Math.round((stored.OvertimeWork - element.seconds('ActualOvertimeWork')) * share),
    Cost: cents(stored.Cost - stored.ActualCost - perUse),
    OvertimeCost: cents(stored.OvertimeCost - element.number('ActualOvertimeCost')),
  };
}

/** What MS Project gives a task without resources. Without it, such a task may open with no duration. */
export function placeholderFor(uid: number, project: Project, { task, dates }: DatedTaskRow): Content {
  const work = formatDuration(dates.duration);
  const placement = { ...placeWork(project, task, dates), work: dates.duration };
  return {
    UID: uid,
    TaskUID: task.uid,
    ResourceUID: NO_RESOURCE,
    Finish: formatMoment(dates.finish),
    RegularWork: work,
    RemainingWork: work,
    Start: formatMoment(dates.start),
    Units: 1,
    Work: work,
    TimephasedData: flatBlocks(String(uid), placement),
  };
}
