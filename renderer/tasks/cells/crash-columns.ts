/** The grid shows a task's shortest option. The others are in the options editor. */

import { Refusal } from '../../../core/language/notices/notices.ts';
import type { Notation } from '../../../core/notation/notation.ts';
import { formatNumber } from '../../../core/notation/numbers.ts';
import {
  crashDurationOf,
  type Money,
  type PriceForm,
  shortestOption,
  tidyMoney,
  usableOptions,
} from '../../../core/project/crash-data.ts';
import { optionAt, type Price, priceOf, withCrashDuration, withPrice } from '../../../core/project/prices.ts';
import type { Task } from '../../../core/project/task.ts';
import { formatDuration, readAmount, readCrashCost, readCrashDuration } from '../../crash-data/entries.ts';
import type { CellContext, ColumnKey, GridColumn } from './column.ts';

const crashDuration: GridColumn = {
  key: 'crashDuration',
  figure: true,
  leavesOnly: true,
  show(task, { notation }) {
    const seconds = crashDurationOf(task.crash);
    return seconds === undefined ? '' : formatDuration(seconds, task, notation);
  },
  read(text, task, { notation }) {
    const duration = text === '' ? task.duration.seconds : readCrashDuration(text, task, notation);
    return { crash: withCrashDuration(task, duration, notation.units) ?? null };
  },
  order: (task) => crashDurationOf(task.crash),
};

const crashCost = priceColumn('crashCost', 'total', readCrashCost);
const perDay = priceColumn('perDay', 'perDay', (text, _, notation) => ({
  form: 'perDay',
  amount: readAmount(text, notation),
}));

export const CRASH_COLUMNS = [crashDuration, crashCost, perDay];

/** Two columns state one price in different ways. Either may be typed. */
function priceColumn(
  key: ColumnKey,
  form: PriceForm,
  readPrice: (text: string, task: Task, notation: Notation) => Price,
): GridColumn {
  function amount(task: Task, { project }: CellContext): Money | undefined {
    const option = task.crash?.unpriced === undefined ? shortestOption(task.crash) : undefined;
    const isShorter = option && option.duration < task.duration.seconds;
    const isOvertaken = form === 'perDay' && option && !usableOptions(task.crash).includes(option);
    return isShorter && !isOvertaken ? priceOf(task, option, project.units, form).amount : undefined;
  }
  function written(task: Task, context: CellContext, write: (value: Money) => string): string {
    const value = amount(task, context);
    return value === undefined ? '' : write(value);
  }
  /** A large price of a day is shown without cents, unless it is exact in them. */
  function rounded(value: Money): Money {
    return form === 'perDay' && value >= 100 && !Number.isInteger(tidyMoney(value * 100)) ? Math.round(value) : value;
  }
  return {
    key,
    figure: true,
    leavesOnly: true,
    show: (task, context) => written(task, context, (value) => context.figures.money(rounded(value))),
    entry: (task, context) => written(task, context, (value) => formatNumber(value, context.notation)),
    read(text, task, { notation }) {
      const duration = crashDurationOf(task.crash);
      const price = text === '' ? undefined : readPrice(text, task, notation);
      if (duration !== undefined && duration < task.duration.seconds)
        return { crash: withPrice(task, duration, price, notation.units) ?? null };
      // Tables say that a task has no shorter way by repeating its normal figures.
      if (price && optionAt(task, 0, price, notation.units).extraCost !== 0)
        throw new Refusal('edit-needs-crash-duration');
      return {};
    },
    order: amount,
  };
}
