import { normalRules } from '../model/level-rules.ts';
import type { Model } from '../model/model.ts';

/**
 * What the parts of a search take, in steps that each last about as long as looking at an arc: stating an `end` with
 * its window, making an `arc`, scheduling a `task`, and making an `entry` of the ascent or reading it in a `pass`.
 */
export type WorkRates = Record<'end' | 'arc' | 'task' | 'entry' | 'pass' | 'call', number>;

/** On a quick machine. */
export const WORK_PER_SECOND = 80_000_000;

/** Most of the time goes into counting on calendars, and a task may have several. */
export function workRatesOf(model: Model): WorkRates {
  const { tasks } = normalRules(model);
  const spans =
    model.levers.reduce((sum, { task }) => sum + tasks[task].work.shape.length, 1) / (model.levers.length + 1);
  return { end: 550 * spans, arc: 15, task: 100 * spans, entry: 3 * spans, pass: 0.2, call: 5000 };
}
