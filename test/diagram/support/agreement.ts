import { expect } from 'vitest';
import { DAY } from '../../../core/calendar/time.ts';
import { sketchArrows } from '../../../core/diagram/network/arrows.ts';
import { sketchBoxes } from '../../../core/diagram/network/boxes.ts';
import type { Scene } from '../../../core/diagram/network/scene.ts';
import { Wording } from '../../../core/diagram/network/wording.ts';
import { timeText } from '../../../core/diagram/times.ts';
import { figuresOf } from '../../../core/language/figures.ts';
import { ENGLISH } from '../../../core/language/locale.ts';
import type { Project } from '../../../core/project/project.ts';
import { workingTimeOf } from '../../../core/project/working-time.ts';
import { scheduleProject } from '../../../core/schedule/schedule.ts';

const { number, shortDate } = figuresOf(ENGLISH);

/** Every arrow and box of the whole network says what a fresh schedule of `project` does. */
export function expectScheduleDrawn(scene: Scene, project: Project): void {
  const schedule = scheduleProject(project);
  const timeOf = (moment: number) => workingTimeOf(project).between(schedule.start, moment);
  const days = (seconds: number) => timeText(seconds, project.units.day, ENGLISH);
  const wording = new Wording(scene, ENGLISH);
  const arcs = [...scene.network.arcs.keys()];
  const { nodes: events, edges } = sketchArrows(scene, arcs, wording);
  const arrows = new Map(edges.map((edge) => [edge.uid, edge]));
  const boxes = new Map(sketchBoxes(scene, arcs, wording).nodes.map((node) => [node.uid, node]));

  project.tasks.forEach(({ uid, level, inactive, duration: { elapsed } }, row) => {
    if (inactive || project.tasks[row + 1]?.level > level) return;
    const { start, finish, duration, totalSlack, critical } = schedule.tasks[row];
    const [arrow, box] = [arrows.get(uid), boxes.get(uid)];
    const note = elapsed ? `${number(duration / DAY)} ed` : days(duration);
    const title = `${arrow.name}: ${note}, ${critical ? 'critical' : `slack ${days(totalSlack)}`}`;
    const dates = [...new Set([shortDate(start), shortDate(finish)])].join(' – ');
    expect(arrow).toMatchObject({ note, title, critical, work: { start: timeOf(start), finish: timeOf(finish) } });
    expect(box).toMatchObject({ title, critical, face: { note, dates } });
    expect(events[arrow.from].time, title).toBeLessThanOrEqual(timeOf(start));
  });
  expect([...scene.timing.early, ...scene.timing.late].every(Number.isFinite)).toBe(true);
  expect(scene.timing.early.at(-1)).toBe(schedule.duration);
}

/** No task ends after the event that it leads to. This holds unless a task overruns a pinned successor. */
export function expectWorkWithinEvents(scene: Scene): void {
  const { nodes, edges } = sketchArrows(scene, [...scene.arcOfTask.values()], new Wording(scene, ENGLISH));
  expect(edges.filter(({ work, to }) => work.finish > nodes[to].time).map(({ title }) => title)).toEqual([]);
}
