/** The grid shows a task's shortest option. The others are in the options editor. */
import { Refusal } from '../../../core/language/notices/notices.ts';
import { formatNumber } from '../../../core/notation/numbers.ts';
import type { Money } from '../../../core/project/crash-data.ts';
import { normalCostOf, type Task } from '../../../core/project/task.ts';
import {
  daysSaved,
  formatDuration,
  readAmount,
  readCrashDuration,
  readExtraCost,
  shortestOption,
  typedCrashData,
} from '../../crash-data/entries.ts';
import type { CellContext, ColumnKey, GridColumn, TaskFields } from './column.ts';

const inCents = (amount: Money) => Math.round(amount * 100) / 100;

const crashDuration: GridColumn = {
  key: 'crashDuration',
  width: 80,
  figure: true,
  leavesOnly: true,
  show(task, { notation }) {
    const seconds = crashDurationOf(task);
    return seconds === undefined ? '' : formatDuration(seconds, task, notation);
  },
  read(text, task, { notation }) {
    const duration = text === '' ? task.duration.seconds : readCrashDuration(text, task, notation);
    if (duration === task.duration.seconds)
      return { crash: typedCrashData(task, { options: [], unpriced: undefined }) };
    const shortest = shortestOption(task);
    if (!shortest || task.crash?.unpriced !== undefined) return { crash: typedCrashData(task, { unpriced: duration }) };
    if (task.crash?.estimate && shortest.duration < task.duration.seconds) {
      // The price is still the rule's: it keeps its mark, and its rate for a day.
      const share = (task.duration.seconds - duration) / (task.duration.seconds - shortest.duration);
      return { crash: { ...task.crash, options: [{ duration, extraCost: inCents(shortest.extraCost * share) }] } };
    }
    const options = (task.crash?.options ?? []).map((option) =>
      option === shortest ? { ...option, duration } : option,
    );
    return { crash: typedCrashData(task, { options }) };
  },
  order: crashDurationOf,
};

const crashCost = priceColumn('crashCost', {
  amountOf: (task, extra) => normalCostOf(task) + extra,
  extraOf: (text, task, { notation }) => readExtraCost(text, task, notation),
});

const perDay = priceColumn('perDay', {
  amountOf: (task, extra, context) => extra / savedBy(task, context),
  extraOf: (text, task, context) => inCents(readAmount(text, context.notation) * savedBy(task, context)),
});

export const CRASH_COLUMNS = [crashDuration, crashCost, perDay];

interface Price {
  amountOf(task: Task, extra: Money, context: CellContext): Money;
  extraOf(text: string, task: Task, context: CellContext): Money;
}

/** Two columns state one price in different ways. Either may be typed. */
function priceColumn(key: ColumnKey, { amountOf, extraOf }: Price): GridColumn {
  function amount(task: Task, context: CellContext): Money | undefined {
    const option = task.crash?.unpriced === undefined ? shortestOption(task) : undefined;
    return option && option.duration < task.duration.seconds ? amountOf(task, option.extraCost, context) : undefined;
  }
  function written(task: Task, context: CellContext, write: (value: Money) => string): string {
    const value = amount(task, context);
    return value === undefined ? '' : write(value);
  }
  return {
    key,
    width: 96,
    figure: true,
    leavesOnly: true,
    show: (task, context) =>
      written(task, context, (value) =>
        context.figures.money(value >= 100 && key === 'perDay' ? Math.round(value) : value),
      ),
    entry: (task, context) => written(task, context, (value) => formatNumber(value, context.notation)),
    read: (text, task, context) => withPrice(task, text === '' ? undefined : extraOf(text, task, context)),
    order: amount,
  };
}

function withPrice(task: Task, extraCost: Money | undefined): TaskFields {
  const duration = crashDurationOf(task);
  if (duration === undefined) {
    if (extraCost) throw new Refusal('edit-needs-crash-duration');
    return {};
  }
  const replaced = task.crash?.unpriced === undefined ? shortestOption(task) : undefined;
  const others = (task.crash?.options ?? []).filter((option) => option !== replaced);
  if (extraCost === undefined) return { crash: typedCrashData(task, { options: others, unpriced: duration }) };
  return {
    crash: typedCrashData(task, { options: [...others, { ...replaced, duration, extraCost }], unpriced: undefined }),
  };
}

function crashDurationOf(task: Task) {
  return task.crash?.unpriced ?? shortestOption(task)?.duration;
}

function savedBy(task: Task, { notation }: CellContext): number {
  const duration = crashDurationOf(task);
  if (duration === undefined) throw new Refusal('edit-needs-crash-duration');
  return daysSaved(task, duration, notation);
}
