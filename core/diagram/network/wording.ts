import type { Moment, Seconds } from '../../calendar/time.ts';
import { type Figures, figuresOf } from '../../language/figures.ts';
import type { Locale } from '../../language/locale.ts';
import { type Translate, translator } from '../../language/messages.ts';
import { outlineOf } from '../../project/outline.ts';
import { workingTimeOf } from '../../project/working-time.ts';
import type { Relation } from '../../synthesis/network/precedence.ts';
import { DIAGRAM_TEXT } from '../messages.ts';
import { activitiesOf, rowOf, type Scene } from './scene.ts';
import type { Timing } from './timing.ts';

const NAMES_IN_A_PART = 4;

/** Names and figures of one scene, in one locale. */
export class Wording {
  readonly text: Translate<keyof typeof DIAGRAM_TEXT>;
  readonly figures: Figures;
  readonly #scene: Scene;

  constructor(scene: Scene, locale: Locale) {
    this.#scene = scene;
    this.text = translator(DIAGRAM_TEXT, locale);
    this.figures = figuresOf(locale);
  }

  /** Working days, as a bare number. */
  count(time: Seconds): string {
    return Number.isFinite(time) ? this.figures.number(time / this.#scene.project.units.day) : '∞';
  }

  days(time: Seconds): string {
    return this.text('days', { count: this.count(time) });
  }

  /** When work that may begin at `time` does. */
  momentAt(time: Seconds): Moment {
    const { project } = this.#scene;
    const calendar = workingTimeOf(project);
    return calendar.nextStart(calendar.add(project.start, time));
  }

  activityName(activity: number): string {
    const { junction } = this.#scene.precedence.activities[activity];
    const name = this.#taskName(rowOf(this.#scene, activity));
    return junction ? this.text(junction === 'start' ? 'startOf' : 'finishOf', { name }) : name;
  }

  /** The summary that holds exactly its tasks, or else the first few of them. */
  partName(part: number): string {
    const rows = activitiesOf(this.#scene, part).map((activity) => rowOf(this.#scene, activity));
    if (rows.length === 0) return this.text('linksOnly');
    const summary = this.#summaryOf(rows.sort((a, b) => a - b));
    if (summary !== undefined) return this.#taskName(summary);
    const names = rows.slice(0, NAMES_IN_A_PART).map((row) => this.#taskName(row));
    return names.join(', ') + (rows.length > NAMES_IN_A_PART ? '…' : '');
  }

  /** `SS +2 d`, and nothing for a plain finish-to-start link. */
  linkNote({ type, lag }: Relation): string {
    const offset = lag === 0 ? '' : `${lag > 0 ? '+' : '−'}${this.days(Math.abs(lag))}`;
    return `${type === 'FS' ? '' : type} ${offset}`.trim();
  }

  linkTitle(relation: Relation): string {
    const title = this.text('linkTitle', {
      from: this.activityName(relation.from),
      to: this.activityName(relation.to),
    });
    const note = this.linkNote(relation);
    return note ? `${title} (${note})` : title;
  }

  workTitle(name: string, { durations, reserves, critical }: Timing, part: number): string {
    const params = { name, duration: this.days(durations[part]), reserve: this.days(reserves[part]) };
    return this.text(critical[part] ? 'criticalTitle' : 'reserveTitle', params);
  }

  #taskName(row: number): string {
    const { name, id } = this.#scene.project.tasks[row];
    return name.trim() || this.text('unnamed', { id });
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
