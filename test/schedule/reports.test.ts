import { describe, expect, it } from 'vitest';
import { applyDurations } from '../../core/schedule/durations.ts';
import { importReport } from '../../core/schedule/import-report.ts';
import { planRisk } from '../../core/schedule/risk.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { brief, constrained, days, follows, inside, jan, link, projectOf, task, tenths } from './support/xml.ts';

describe('the import report', () => {
  const stored = (start, finish) => ({ Start: jan(start), Finish: jan(finish, '17:00') });
  const reportOn = (tasks) => importReport(projectOf(tasks), scheduleProject(projectOf(tasks)));

  it('counts what was read, and finds no difference in a consistent file', () => {
    const report = reportOn([
      task(0),
      task(1, inside, stored(4, 4)),
      task(1, inside, follows(link(2, 'FS', tenths(1))), stored(6, 6)),
      task(0),
    ]);
    expect(report.counts).toMatchObject({ tasks: 3, summaries: 1, milestones: 1, links: 1, lags: 1, calendars: 1 });
    expect(report).toMatchObject({ compared: 2, differences: [], findings: [] });
  });

  it('gives each differing task its cause, the largest source first and its consequences last', () => {
    const { differences } = reportOn([
      task(1, follows(2), stored(7, 7)),
      task(2, stored(4, 6)),
      task(1, constrained('SNET', jan(20)), stored(19, 19)),
      task(5, stored(4, 8)),
      task(1, follows(4), stored(13, 13)),
      task(1, stored(25, 25)),
      task(0, follows(2)),
      task(1, inside, stored(7, 7)),
    ]);
    expect(differences.map(({ uid, cause, isSource }) => [uid, cause.code, isSource])).toEqual([
      ['6', 'differs-unlinked', true],
      ['5', 'differs-by-link', true],
      ['2', 'differs-in-length', true],
      ['3', 'differs-by-constraint', true],
      ['1', 'differs-with-predecessor', false],
      ['8', 'differs-with-predecessor', false],
    ]);
  });
});

describe('the risk of a plan', () => {
  const riskOf = (project, dayCount) => planRisk(project, applyDurations(project, new Map([['1', dayCount * 28_800]])));

  it('names the tasks that turn critical or near-critical, and not those that were', () => {
    const project = projectOf([task(20), task(17), task(13), task(16), task(5)]);
    expect(riskOf(project, 17)).toEqual({ critical: ['2'], nearCritical: ['3'], overAllocated: [] });
  });

  it('names the resources that become over-allocated, and not those that were', () => {
    const on = (TaskUID, ResourceUID, count) => ({ TaskUID, ResourceUID, Units: 1, Work: days(count) });
    const project = projectOf([task(5), task(2, follows(1)), task(5)], {
      resources: [{}, {}, { MaxUnits: 2 }],
      assignments: [on(2, 1, 2), on(3, 1, 5), on(1, 2, 5), on(3, 2, 5), on(2, 3, 2), on(3, 3, 5)],
    });
    expect(riskOf(project, 5).overAllocated).toEqual([]);
    const { overAllocated } = riskOf(project, 4);
    expect(overAllocated).toMatchObject([{ name: 'R1', peak: 2, maxUnits: 1 }]);
    expect(brief(overAllocated[0].from)).toBe('8 08:00');
  });
});
