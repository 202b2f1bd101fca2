/** Crash data as a planner types it, in the grid or in the options editor. */

import { type Seconds, secondsIn } from '../../core/calendar/time.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import type { Notation } from '../../core/notation/notation.ts';
import { parseMoney } from '../../core/notation/numbers.ts';
import { extraOver, parseOptionDuration } from '../../core/notation/options.ts';
import { formatSpan, inUnitOf } from '../../core/notation/spans.ts';
import type { CrashData, CrashOption, Money } from '../../core/project/crash-data.ts';
import { normalCostOf, type Task } from '../../core/project/task.ts';

const normalOf = (task: Task) => ({ duration: task.duration, cost: normalCostOf(task) });

/** The task's own duration is accepted: tables use it to say that there is no shorter way. */
export function readCrashDuration(text: string, task: Task, notation: Notation): Seconds {
  const seconds = parseOptionDuration(text, normalOf(task), notation);
  if (seconds > task.duration.seconds) throw notShorter(task, notation);
  return seconds;
}

export function notShorter(task: Task, notation: Notation): Refusal {
  return new Refusal('edit-not-shorter', { duration: formatSpan(task.duration, notation) });
}

/** `5600` is the whole cost of the shortened task, and `+600` is the extra. */
export function readExtraCost(text: string, task: Task, notation: Notation): Money {
  if (text.startsWith('+')) return readAmount(text.slice(1), notation);
  const extra = extraOver(normalOf(task), parseMoney(text, notation));
  if (extra < 0) throw new Refusal('edit-below-normal-cost', { cost: { money: normalCostOf(task) } });
  return extra;
}

export function readAmount(text: string, notation: Notation): Money {
  const amount = parseMoney(text, notation);
  if (amount < 0) throw new Refusal('edit-negative');
  return amount;
}

export function formatDuration(seconds: Seconds, { duration }: Task, notation: Notation): string {
  return formatSpan(inUnitOf(duration, [seconds], notation)[0], notation);
}

export function daysSaved(task: Task, duration: Seconds, { units }: Notation): number {
  return (task.duration.seconds - duration) / secondsIn('day', units, task.duration.elapsed);
}

export function shortestOption(task: Task): CrashOption | undefined {
  return task.crash?.options.reduce<CrashOption | undefined>(
    (shortest, option) => (shortest && shortest.duration <= option.duration ? shortest : option),
    undefined,
  );
}

/** What the user has typed is no longer an estimate. Crash data that says nothing is cleared. */
export function typedCrashData(task: Task, changes: Partial<CrashData>): CrashData | null {
  const { estimate, ...crash } = { options: [], ...task.crash, ...changes };
  const isEmpty = crash.options.length === 0 && crash.unpriced === undefined && crash.normalCost === undefined;
  return isEmpty ? null : crash;
}
