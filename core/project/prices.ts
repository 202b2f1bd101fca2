/** What typing a crash duration or a price does to a task's crash data. The grid and the tables both come here. */

import { type Seconds, secondsIn, type Units } from '../calendar/time.ts';
import { Refusal } from '../language/notices/notices.ts';
import {
  type CrashData,
  type CrashOption,
  type Money,
  type PriceForm,
  shortestOption,
  tidyMoney,
} from './crash-data.ts';
import { ruleOf } from './rule.ts';
import { normalCostOf, type Task } from './task.ts';

export interface Price {
  form: PriceForm;
  amount: Money;
}

/** As much of a task as a price is reckoned against. */
export type PricedTask = Pick<Task, 'duration' | 'cost' | 'crash'>;

export function daysSaved({ duration: normal }: PricedTask, duration: Seconds, units: Units): number {
  return (normal.seconds - duration) / secondsIn('day', units, normal.elapsed);
}

export function optionAt(task: PricedTask, duration: Seconds, { form, amount }: Price, units: Units): CrashOption {
  if (form === 'total') return { duration, extraCost: tidyMoney(amount - normalCostOf(task)) };
  const extraCost = form === 'extra' ? amount : tidyMoney(amount * daysSaved(task, duration, units));
  return { duration, extraCost, givenAs: form };
}

/** An option's price in any of its forms; by default in the one in which it was given. */
export function priceOf(
  task: PricedTask,
  { duration, extraCost, givenAs }: CrashOption,
  units: Units,
  form: PriceForm = givenAs ?? 'total',
): Price {
  if (form === 'extra') return { form, amount: extraCost };
  const amount = form === 'total' ? normalCostOf(task) + extraCost : extraCost / daysSaved(task, duration, units);
  return { form, amount: tidyMoney(amount) };
}

/** The task's shortest option gets this duration, and keeps its price in the form in which that was given. */
export function withCrashDuration(task: Task, duration: Seconds, units: Units): CrashData | undefined {
  const { crash } = task;
  if (duration === task.duration.seconds) return withOptions(task, []);
  const shortest = shortestOption(crash);
  if (!crash || !shortest || crash.unpriced !== undefined) return withOptions(task, crash?.options ?? [], duration);
  // An option that the task has outgrown has no price of a day to keep.
  if (shortest.duration >= task.duration.seconds) return withOptions(task, [], duration);

  const price = priceOf(task, shortest, units, crash.estimate ? 'perDay' : undefined);
  const corrected = { ...shortest, ...optionAt(task, duration, price, units) };
  if (!crash.estimate) return withOptions(task, replaced(crash.options, shortest, corrected));
  const rule = { share: ruleOf(task, units)?.share ?? 0, price: { perDay: price.amount } };
  const options = [{ duration, extraCost: corrected.extraCost }];
  return { ...crash, options, rule, givenDuration: true, review: undefined };
}

/** Prices the task's crash duration, or leaves it without a price. The task must have one. */
export function withPrice(task: Task, duration: Seconds, price: Price | undefined, units: Units) {
  const options = task.crash?.options ?? [];
  const old = task.crash?.unpriced === undefined ? shortestOption(task.crash) : undefined;
  const others = options.filter((option) => option !== old);
  if (!price) return withOptions(task, others, duration);
  const option = { ...optionAt(task, duration, price, units), ...(old?.name && { name: old.name }) };
  return withOptions(task, old ? replaced(options, old, option) : [...others, option]);
}

/** Figures that the user gives are no estimate, and need no review. The task's normal cost and its flags stay. */
export function withOptions({ crash }: PricedTask, options: CrashOption[], unpriced?: Seconds): CrashData | undefined {
  const { estimate, rule, givenDuration, review, beforeBuying, unpriced: _, ...kept } = crash ?? {};
  return unlessEmpty({ ...kept, options, ...(unpriced !== undefined && { unpriced }) });
}

/** Only the task's normal cost is left, since the user sees that as its cost and not as crash data. */
export function withoutCrashData({ crash }: Task): CrashData | undefined {
  return unlessEmpty({ options: [], normalCost: crash?.normalCost });
}

export function unlessEmpty(crash: CrashData): CrashData | undefined {
  const { options, unpriced, normalCost, locked, beforeBuying } = crash;
  const hasFigures = options.length > 0 || unpriced !== undefined || normalCost !== undefined;
  return hasFigures || locked || beforeBuying ? crash : undefined;
}

/** The shortest option must stay the shortest, or the grid would show another in place of the one that was typed. */
function replaced(options: CrashOption[], old: CrashOption, option: CrashOption): CrashOption[] {
  const isPassed = (other: CrashOption) => other !== old && other.duration <= option.duration;
  if (option.duration > old.duration && options.some(isPassed)) throw new Refusal('edit-past-other-option');
  return options.map((other) => (other === old ? option : other));
}
