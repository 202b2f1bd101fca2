import { DAY, type Moment, type Seconds } from '../../calendar/time.ts';
import { type Figures, figuresOf } from '../../language/figures.ts';
import type { Locale } from '../../language/locale.ts';
import { type Translate, translator } from '../../language/messages.ts';
import { linkCode } from '../../notation/links.ts';
import { outlineOf } from '../../project/outline.ts';
import type { Lag } from '../../project/task.ts';
import { workingTimeOf } from '../../project/working-time.ts';
import { rulesOf } from '../../schedule/rules/compile.ts';
import type { Relation } from '../../synthesis/network/precedence.ts';
import { DIAGRAM_TEXT } from '../messages.ts';
import { hoursText, timeText } from '../times.ts';
import { activitiesOf, rowOf, type Scene } from './scene.ts';

const NAMES_IN_A_PART = 4;

/** Names and figures of one scene, in one locale. */
export class Wording {
  readonly text: Translate<keyof typeof DIAGRAM_TEXT>;
  readonly figures: Figures;
  readonly #scene: Scene;
  readonly #locale: Locale;

  constructor(scene: Scene, locale: Locale) {
    this.#scene = scene;
    this.#locale = locale;
    this.text = translator(DIAGRAM_TEXT, locale);
    this.figures = figuresOf(locale);
  }

  /** Working days, as a bare number. */
  count(time: Seconds): string {
    return Number.isFinite(time) ? this.figures.number(time / this.#scene.project.units.day) : '∞';
  }

  days(time: Seconds): string {
    return timeText(time, this.#scene.project.units.day, this.#locale);
  }

  /** Days as a bare number, and a shorter time with its unit. */
  brief(time: Seconds): string {
    return this.#hours(time) ?? this.count(time);
  }

  /** `5 → 3 d`, or `5 d → 4 d 7 h` where the units differ. */
  change(from: Seconds, to: Seconds): string {
    return `${this.#hours(to) ? this.days(from) : this.brief(from)} → ${this.days(to)}`;
  }

  /** The duration of an arc or a part. A task in elapsed time keeps it, as on the Tasks screen. */
  duration(part: number): string {
    const { network, project, timing } = this.#scene;
    const arc = network.arcs.at(part);
    const own = arc?.kind === 'task' ? project.tasks[rowOf(this.#scene, arc.activity)].duration : undefined;
    return own?.elapsed ? this.#elapsedDays(own.seconds) : this.days(timing.durations[part]);
  }

  /** The moment at which work can begin, once `time` has been worked since the project's start. */
  momentAt(time: Seconds): Moment {
    const { project, schedule } = this.#scene;
    const calendar = workingTimeOf(project);
    return calendar.nextStart(calendar.add(schedule.start, time));
  }

  activityName(activity: number): string {
    const { junction } = this.#scene.precedence.activities[activity];
    const name = this.taskName(rowOf(this.#scene, activity));
    return junction ? this.text(junction === 'start' ? 'startOf' : 'finishOf', { name }) : name;
  }

  /** The summary that holds exactly its tasks, or else the first few of them. */
  partName(part: number): string {
    const rows = activitiesOf(this.#scene, part).map((activity) => rowOf(this.#scene, activity));
    if (rows.length === 0) return this.text('linksOnly');
    const summary = this.#summaryOf(rows.sort((a, b) => a - b));
    if (summary !== undefined) return this.taskName(summary);
    const names = rows.slice(0, NAMES_IN_A_PART).map((row) => this.taskName(row));
    return names.join(', ') + (rows.length > NAMES_IN_A_PART ? '…' : '');
  }

  /** The link as the planner wrote it, `SS +2 d` or `+50%`, and any levelling delay after it. A plain link has no note. */
  linkNote(relation: Relation): string {
    const lag = this.#lagOf(relation);
    const size = 'percent' in lag ? lag.percent : lag.seconds;
    const time = lag.elapsed ? this.#elapsedDays(Math.abs(size)) : this.days(Math.abs(size));
    const length = 'percent' in lag ? this.figures.percent(Math.abs(size) / 100) : time;
    const offset = size === 0 ? '' : `${size > 0 ? '+' : '−'}${length}`;
    const link = `${relation.type === 'FS' ? '' : linkCode(relation.type, this.#locale)} ${offset}`.trim();
    return [link, this.delayNote(relation.to)].filter(Boolean).join(', ');
  }

  /** The levelling delay that holds an activity back, if one does. A task that is kept to a date does not wait for it. */
  delayNote(activity: number): string | undefined {
    const { project, precedence } = this.#scene;
    const row = rowOf(this.#scene, activity);
    if (!project.tasks[row].levellingDelay || precedence.activities[activity].junction) return undefined;
    const { delay, fixed, pin } = rulesOf(project).tasks[row];
    return fixed || (pin && !pin.yields) ? undefined : this.text('levelling', { delay: this.#elapsedDays(delay) });
  }

  linkTitle(relation: Relation): string {
    const title = this.text('linkTitle', {
      from: this.activityName(relation.from),
      to: this.activityName(relation.to),
    });
    const note = this.linkNote(relation);
    return note ? `${title} (${note})` : title;
  }

  workTitle(name: string, part: number): string {
    const { reserves, critical } = this.#scene.timing;
    const params = { name, duration: this.duration(part), reserve: this.days(reserves[part]) };
    return this.text(critical[part] ? 'criticalTitle' : 'reserveTitle', params);
  }

  taskName(row: number): string {
    const { name, id } = this.#scene.project.tasks[row];
    return name.trim() || this.text('unnamed', { id });
  }

  #hours(time: Seconds): string | undefined {
    return hoursText(time, this.#scene.project.units.day, this.#locale);
  }

  #elapsedDays(time: Seconds): string {
    return this.text('elapsedDays', { count: this.figures.number(time / DAY) });
  }

  /**
   * A relation's own lag also counts waits for a calendar and for levelling, so it serves only where several links
   * could be behind it. A link from a summary's start leaves the first task of that summary.
   */
  #lagOf({ from, to, type, lag, outline }: Relation): Lag {
    const { tasks } = this.#scene.project;
    const { indexOf, end } = outlineOf(tasks);
    const predecessor = rowOf(this.#scene, from);
    const leaves = (row = Infinity) => row === predecessor || (outline && row < predecessor && predecessor < end[row]);
    const links = outline && type === 'FS' ? [] : tasks[rowOf(this.#scene, to)].links;
    const same = links.filter((link) => link.type === type && leaves(indexOf.get(link.from)));
    return (same.length > 1 ? { seconds: lag, unit: 'day' } : same[0]?.lag) ?? { seconds: 0, unit: 'day' };
  }

  #summaryOf(rows: number[]): number | undefined {
    const { parent, end, isSummary } = outlineOf(this.#scene.project.tasks);
    const last = rows[rows.length - 1];
    let summary = parent[rows[0]];
    while (summary >= 0 && end[summary] <= last) summary = parent[summary];
    if (summary < 0 || rows.length === 1 || end[summary] !== last + 1) return undefined;
    let leaves = 0;
    for (let row = summary; row <= last; row++) if (!isSummary(row)) leaves++;
    return leaves === rows.length ? summary : undefined;
  }
}
