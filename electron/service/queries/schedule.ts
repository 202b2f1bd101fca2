import { z } from 'zod';
import { checkSchedule } from '../../../core/analysis/checks/check-schedule.ts';
import { dragOf } from '../../../core/analysis/drag.ts';
import type { Project } from '../../../core/project/project.ts';
import { underTerms } from '../../../core/schedule/durations.ts';
import { importReport } from '../../../core/schedule/import-report.ts';
import { scheduleProject } from '../../../core/schedule/schedule.ts';
import { defineQuery } from './query.ts';

/** Of each check, so that the answer for a huge plan stays small. */
const MOST_FAULTS = 200;

const nothing = z.object({}).optional();

function scheduled(given: Project) {
  const project = underTerms(given);
  return { project, schedule: scheduleProject(project) };
}

export const scheduleQueries = {
  schedule: defineQuery(nothing, ({ derive }) => derive(scheduled).schedule),
  // Of the file's own dates, so its manual tasks stay manual.
  importReport: defineQuery(nothing, ({ project }) => importReport(project, scheduleProject(project))),
  checks: defineQuery(nothing, ({ derive, project: given }) => {
    const { project, schedule } = derive(scheduled);
    return checkSchedule(project, schedule, given).map((check) => ({
      ...check,
      faults: check.faults.slice(0, MOST_FAULTS),
    }));
  }),
  drag: defineQuery(nothing, ({ derive }, _, job) => {
    const { project, schedule } = derive(scheduled);
    return dragOf(project, schedule, (share) => job.reportProgress(share));
  }),
};
