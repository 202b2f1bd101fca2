/** Crash data as a planner types it, in the grid or in the options editor. */

import type { Seconds } from '../../core/calendar/time.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import type { Notation } from '../../core/notation/notation.ts';
import { parseMoney } from '../../core/notation/numbers.ts';
import { parseOptionDuration } from '../../core/notation/options.ts';
import { formatSpan, inUnitOf } from '../../core/notation/spans.ts';
import type { Money } from '../../core/project/crash-data.ts';
import { tidyMoney } from '../../core/project/crash-data.ts';
import type { Price } from '../../core/project/prices.ts';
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
export function readCrashCost(text: string, task: Task, notation: Notation): Price {
  if (text.startsWith('+')) return { form: 'extra', amount: readAmount(text.slice(1), notation) };
  const [amount, cost] = [parseMoney(text, notation), normalCostOf(task)];
  if (tidyMoney(amount - cost) < 0) throw new Refusal('edit-below-normal-cost', { cost: { money: cost } });
  return { form: 'total', amount };
}

export function readAmount(text: string, notation: Notation): Money {
  const amount = parseMoney(text, notation);
  if (amount < 0) throw new Refusal('edit-negative');
  return amount;
}

export function formatDuration(seconds: Seconds, { duration }: Task, notation: Notation): string {
  return formatSpan(inUnitOf(duration, [seconds], notation)[0], notation);
}
