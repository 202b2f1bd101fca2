import type { Project } from '../../project/project.ts';
import { scheduleProject } from '../../schedule/schedule.ts';
import { type Check, type CheckCode, type CheckInput, checkInputOf, type Verdict } from './check.ts';
import { bei, cpli, criticalPathTest, invalidDates, missedTasks } from './execution.ts';
import { redundancy, summaryLinks } from './links.ts';
import { hardConstraints, lags, leads, linkTypes, missingLogic } from './logic.ts';
import { highDuration, highFloat, negativeFloat, resources } from './tasks.ts';

const DCMA_POINTS = 14;

/** The DCMA's points in their order, then our own. */
const CHECKS: [CheckCode, (input: CheckInput) => Verdict][] = [
  ['missing-logic', missingLogic],
  ['leads', leads],
  ['lags', lags],
  ['link-types', linkTypes],
  ['hard-constraints', hardConstraints],
  ['high-float', highFloat],
  ['negative-float', negativeFloat],
  ['high-duration', highDuration],
  ['invalid-dates', invalidDates],
  ['resources', resources],
  ['missed-tasks', missedTasks],
  ['critical-path-test', criticalPathTest],
  ['cpli', cpli],
  ['bei', bei],
  ['redundant-links', redundancy],
  ['summary-links', summaryLinks],
];

/** `project` is `given` under its terms, and `schedule` is its schedule. */
export function checkSchedule(project: Project, schedule = scheduleProject(project), given = project): Check[] {
  const input = checkInputOf(project, schedule, given);
  return CHECKS.map(([code, judge], index) => ({
    code,
    ...(index < DCMA_POINTS && { point: index + 1 }),
    ...judge(input),
  }));
}
