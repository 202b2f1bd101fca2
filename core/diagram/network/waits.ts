// Names what a lag arc stands for. The network has one kind of arc for every wait, but a planner knows a lag, a
// levelling delay, a constraint, a manual date and an actual start as different things, and mends each in its own place.

import { greatest } from 'd3-array';
import { rulesOf } from '../../schedule/rules/compile.ts';
import type { End } from '../../schedule/rules/rules.ts';
import type { LagArc } from '../../synthesis/network/arrow-network.ts';
import type { SketchEdge } from '../diagram.ts';
import { rowOf, type Scene } from './scene.ts';
import { timeOf } from './timing.ts';
import type { Wording } from './wording.ts';

export type WaitCaption = Pick<SketchEdge, 'note' | 'title' | 'wait'>;

export function waitCaption(scene: Scene, arc: number, { cause }: LagArc, wording: Wording): WaitCaption {
  if (!('relation' in cause)) return dateCaption(scene, arc, cause, wording);
  const relation = scene.precedence.relations[cause.relation];
  const [note, title] = [wording.linkNote(relation), wording.linkTitle(relation)];
  if (wording.delayNote(relation.to)) return { wait: 'levelling', note, title };
  if (note || relation.lag === 0) return { wait: 'lag', note, title };
  return calendarCaption(wording.activityName(relation.to), wording);
}

function calendarCaption(name: string, { text }: Wording): WaitCaption {
  return { wait: 'calendar', note: text('calendar'), title: text('calendarTitle', { name }) };
}

type DateCause = Extract<LagArc['cause'], { activity: number }>;

/** An arc from the start event, which holds one end of a task back until a date. */
function dateCaption(scene: Scene, arc: number, { activity, bound }: DateCause, wording: Wording): WaitCaption {
  const { project, schedule, precedence, timing } = scene;
  const row = rowOf(scene, activity);
  const { junction } = precedence.activities[activity];
  const end: End = junction ?? (bound === 'earliestFinish' ? 'finish' : 'start');
  const { fixed, pin, earliest, unlinkedStart } = rulesOf(project).tasks[row];
  const name = wording.activityName(activity);
  const time = timing.durations[arc];
  const dated = (wait: WaitCaption['wait'], key: DateKey, date: number) => ({
    wait,
    note: wording.text(key, { date: wording.figures.shortDate(date) }),
    title: wording.text(`${key}Title`, { name, date: { date } }),
  });

  const own = schedule.tasks[row][end];
  if (project.tasks[row].progress && !junction) return dated('started', 'started', own);
  if (fixed) return dated('manual', 'manual', own);
  if (junction) return dated('constraint', `${end}From`, own);
  if (pin?.end === end && (!pin.yields || timeOf(scene, pin.date) === time))
    return dated('constraint', pin.yields ? `${end}By` : `${end}On`, pin.date);

  // The arc is as long as the date that it stands for, or longer where the task then waits on.
  const reached = [...earliest, ...(unlinkedStart ? [unlinkedStart] : [])].filter(
    (some) => some.end === end && some.date !== undefined && timeOf(scene, some.date) <= time,
  );
  const latest = greatest(reached, ({ date }) => date);
  const delay = wording.delayNote(activity);
  if (latest?.date === undefined) {
    if (delay) return { wait: 'levelling', note: delay, title: `${name}: ${delay}` };
    if (time > 0) return calendarCaption(name, wording);
    return { ...dated('constraint', `${end}From`, wording.momentAt(time)), note: '' };
  }
  const caption = dated(latest.source === 'manual' ? 'manual' : 'constraint', `${end}From`, latest.date);
  const summary = latest.task === undefined || latest.task === row ? undefined : wording.taskName(latest.task);
  const title = summary ? wording.text('bySummary', { title: caption.title, summary }) : caption.title;
  if (!delay) return { ...caption, title };
  return { wait: 'levelling', note: `${caption.note}, ${delay}`, title: `${title} (${delay})` };
}

type DateKey = 'started' | 'manual' | `${End}${'From' | 'On' | 'By'}`;
