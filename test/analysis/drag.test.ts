import { describe, expect, it } from 'vitest';
import { dragOf } from '../../core/analysis/drag.ts';
import { plainDrags } from '../../core/analysis/plain-drags.ts';
import { applyDurations } from '../../core/schedule/durations.ts';
import { rulesOf } from '../../core/schedule/rules/compile.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { constrained, days, follows, jan, link, projectOf, task, tenths } from '../schedule/support/xml.ts';
import { seeded } from '../support/random.ts';

const inDays = (project) => Object.fromEntries(dragOf(project).tasks.map(({ uid, drag }) => [uid, drag / 28_800]));

function randomProject(seed) {
  const random = seeded(seed);
  const types = seed % 2 ? ['FS'] : ['FS', 'FS', 'SS', 'FF', 'SF'];
  let level = 0;
  const tasks = Array.from({ length: random.between(2, 12) }, (_, index) => {
    level = seed % 3 ? 1 : random.between(1, Math.min(2, level + 1));
    const links = Array.from({ length: index > 0 ? random.between(0, 2) : 0 }, () =>
      link(random.between(1, index), random.pick(types), tenths(random.pick([0, 0, 2, -1]))),
    );
    const date = random.chance(0.15) ? constrained(random.pick(['SNET', 'FNET']), jan(random.between(4, 20))) : {};
    return task(random.between(0, 6), { OutlineLevel: level }, follows(...links), date);
  });
  const project = projectOf(tasks);
  const parentOf = (index) => project.tasks.slice(0, index).findLast((each) => each.level < project.tasks[index].level);
  const withoutLoops = project.tasks.map((each, index) => ({
    ...each,
    links: each.links.filter(({ from }) => from !== parentOf(index)?.uid),
  }));
  return { ...project, tasks: withoutLoops, startIsFloor: random.chance(0.5) };
}

describe('drag', () => {
  it('is the lesser of a task’s duration and the slack beside it, and is priced by the overhead', () => {
    const project = projectOf([task(2), task(10, follows(1)), task(7, follows(1)), task(1, follows(2, 3))]);
    expect(inDays(project)).toEqual({ 1: 2, 2: 3, 4: 1 });
    expect(dragOf({ ...project, terms: { overhead: 500 } }).tasks.map(({ cost }) => cost)).toEqual([1500, 1000, 500]);
  });

  it('is negative where a shorter task would start later and delay the project', () => {
    expect(inDays(projectOf([task(5), task(2, follows(link(1, 'FF'))), task(9, follows(link(2, 'SS')))]))[2]).toBe(-2);
  });

  it('counts only the work that remains', () => {
    expect(inDays(projectOf([task(5, { ActualStart: jan(4), RemainingDuration: days(2) })]))).toEqual({ 1: 2 });
  });

  it('is found for all the tasks of a plain project at once, and equals what rescheduling at zero gives', () => {
    for (let seed = 1; seed <= 200; seed++) {
      const random = seeded(seed);
      const linksInto = (index) =>
        Array.from({ length: index > 0 ? random.between(0, 3) : 0 }, () =>
          link(random.between(1, index), 'FS', tenths(random.pick([0, 0, 0, 2]))),
        );
      const tasks = Array.from({ length: 12 }, (_, index) => task(random.between(0, 6), follows(...linksInto(index))));
      const project = projectOf(tasks);
      const schedule = scheduleProject(project);
      const drags = project.tasks.map(
        ({ uid }) => schedule.duration - scheduleProject(applyDurations(project, new Map([[uid, 0]]))).duration,
      );
      expect([...plainDrags(rulesOf(project), schedule)], `seed ${seed}`).toEqual(drags);
    }
  });

  it('equals what rescheduling at zero gives, on random projects', () => {
    for (let seed = 1; seed <= 400; seed++) {
      const project = randomProject(seed);
      const schedule = scheduleProject(project);
      for (const { uid, drag } of dragOf(project, schedule).tasks) {
        const shorter = scheduleProject(applyDurations(project, new Map([[uid, 0]])));
        expect(drag, `seed ${seed}, task ${uid}`).toBe(schedule.duration - shorter.duration);
      }
    }
  });
});
