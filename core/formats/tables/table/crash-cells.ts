import { type Seconds, secondsIn } from '../../../calendar/time.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import type { Notation } from '../../../notation/notation.ts';
import { parseMoney } from '../../../notation/numbers.ts';
import { type NormalWay, parseOptionDuration, parseOptions } from '../../../notation/options.ts';
import {
  type CrashData,
  type CrashOption,
  crashDurationOf,
  givenDurationOf,
  hasGivenPrice,
  shortestOption,
} from '../../../project/crash-data.ts';
import {
  optionAt,
  type Price,
  unlessEmpty,
  withCrashDuration,
  withOptions,
  withPrice,
} from '../../../project/prices.ts';
import { normalCostOf, type Task } from '../../../project/task.ts';
import type { SheetRow } from '../sheet/sheet.ts';
import { notationIn, rateUnitIn } from './heading-units.ts';
import { has, placeOf, readCell, type Table, textIn } from './table.ts';
import { parseYesNo } from './words.ts';

const FLAGS = ['discrete', 'estimate', 'locked'] as const;

/**
 * A row of a file states a task's crash data: a crash duration needs its price, and the two replace all the options.
 * Cells that are pasted into the grid count as typed there: they correct the shortest option, and a price may follow.
 */
export type CrashCellsAre = 'stated' | 'typed';

/** Gives a task's crash data once a row is read over it. What the row leaves empty stays as the task has it. */
export function crashReader(table: Table, notation: Notation, cellsAre: CrashCellsAre = 'stated') {
  const { units } = notation;
  const listNotation = notationIn(table, 'options', notation);
  const { readDuration, readPrices } = singleOptionReader(table, notation);
  const flags = FLAGS.filter((flag) => has(table, flag));

  function readFigures(row: SheetRow, task: Task): CrashData | undefined {
    const normal = { duration: task.duration, cost: normalCostOf(task) };
    const list = readCell(table, row, 'options', (text) => parseOptions(text, normal, listNotation)) ?? [];
    const listed = list.length > 0 ? { ...task, crash: withOptions(task, list) } : task;
    const stated = readDuration(row, normal);
    // Textbooks mark a task that cannot be shortened by repeating its normal figures.
    if (stated === task.duration.seconds) return withOptions(task, list);

    const prices = readPrices(row, task);
    const own = cellsAre === 'typed' ? crashDurationOf : givenDurationOf;
    const duration = stated ?? (list.length > 0 ? undefined : own(task.crash));
    if (duration === undefined) {
      const isPriced = prices.some((price) => optionAt(task, 0, price, units).extraCost > 0);
      if (isPriced) throw new Refusal('table-crash-duration-missing', { row: row.number });
      return listed.crash;
    }

    const price = newestOf(prices, task, notation);
    if (!price && stated === undefined) return task.crash;
    if (!price) {
      const canWait = cellsAre === 'typed' || hasGivenPrice(task.crash) || givenDurationOf(task.crash) !== undefined;
      if (!canWait || list.length > 0) throw new Refusal('table-crash-cost-missing', { row: row.number });
      return withCrashDuration(task, duration, units);
    }
    const isWhole = list.length > 0 || (cellsAre === 'stated' && stated !== undefined);
    if (isWhole) return withOptions(task, [...list, optionAt(task, duration, price, units)]);
    return withPrice(task, duration, price, units);
  }

  return (row: SheetRow, task: Task): CrashData | undefined => {
    const figures = readFigures(row, task);
    if (flags.length === 0) return figures;
    const crash: CrashData = { options: [], ...figures };
    for (const flag of flags) {
      const isSet = readCell(table, row, flag, parseYesNo);
      if (isSet) crash[flag] = true;
      // A row that gives figures gives their flags too, and there an empty cell is a no.
      else if (isSet === false || figures !== task.crash) delete crash[flag];
    }
    return unlessEmpty(crash);
  };
}

/** Where a row has several prices, one of them may only repeat the task's present price. The first other one counts. */
function newestOf(prices: Price[], task: Task, { units }: Notation): Price | undefined {
  const present = prices.length > 1 ? shortestOption(task.crash) : undefined;
  const isNew = (option: CrashOption) => (price: Price) =>
    Math.abs(optionAt(task, option.duration, price, units).extraCost - option.extraCost) >= 0.01;
  return (present && prices.find(isNew(present))) ?? prices.at(0);
}

/** Reads the one option that a row gives in columns such as `crash duration` and `crash cost`. */
function singleOptionReader(table: Table, notation: Notation) {
  const notations = {
    crashDuration: notationIn(table, 'crashDuration', notation),
    reduction: notationIn(table, 'reduction', notation),
    crashCost: notationIn(table, 'crashCost', notation),
    extraCost: notationIn(table, 'extraCost', notation),
    costPerDay: notationIn(table, 'costPerDay', notation),
  };
  const hasDurations = has(table, 'crashDuration') || has(table, 'reduction');
  const rateUnit = rateUnitIn(table, notation);

  function readDuration(row: SheetRow, normal: NormalWay): Seconds | undefined {
    const read = (field: keyof typeof notations) =>
      readCell(table, row, field, (text) => parseOptionDuration(text, normal, notations[field]));
    const reduction = read('reduction');
    if (reduction !== undefined && reduction > normal.duration.seconds) {
      throw new Refusal('table-reduction-too-long', placeOf(table, row, 'reduction'));
    }
    return read('crashDuration') ?? (reduction === undefined ? undefined : normal.duration.seconds - reduction);
  }

  function readPrices(row: SheetRow, { duration, crash }: Task): Price[] {
    const read = (field: keyof typeof notations) =>
      readCell(table, row, field, (text) => parseMoney(text, notations[field]));
    const prices: Price[] = [];
    const total = read('crashCost');
    const form = textIn(table, row, 'crashCost').startsWith('+') ? 'extra' : 'total';
    if (total !== undefined) prices.push({ form, amount: total });
    const extra = read('extraCost');
    if (extra !== undefined) prices.push({ form: 'extra', amount: extra });
    // Without a shorter duration to go with it, a cost per hour is a rate of pay.
    const rate = hasDurations || crashDurationOf(crash) !== undefined ? read('costPerDay') : undefined;
    if (rate === undefined) return prices;
    const [day, unit] = (['day', rateUnit] as const).map((each) => secondsIn(each, notation.units, duration.elapsed));
    return [...prices, { form: 'perDay', amount: rate * (day / unit) }];
  }

  return { readDuration, readPrices };
}
