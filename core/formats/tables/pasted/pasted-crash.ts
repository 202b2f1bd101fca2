import { Refusal } from '../../../language/notices/notices.ts';
import type { Notation } from '../../../notation/notation.ts';
import { parseMoney } from '../../../notation/numbers.ts';
import { parseOptionDuration } from '../../../notation/options.ts';
import { formatSpan } from '../../../notation/spans.ts';
import { type CrashData, type CrashOption, crashDurationOf, shortestOption } from '../../../project/crash-data.ts';
import { priceOf } from '../../../project/prices.ts';
import { isSame } from '../../../project/same.ts';
import { normalCostOf, type Task } from '../../../project/task.ts';
import type { SheetRow } from '../sheet/sheet.ts';
import { crashReader } from '../table/crash-cells.ts';
import { notationIn } from '../table/heading-units.ts';
import type { Field } from '../table/headings.ts';
import { headingIn, isFilled, placed, placeOf, readCell, withoutFields } from '../table/table.ts';
import type { PastedTable } from './paste.ts';

const PRICES: Field[] = ['crashCost', 'extraCost', 'costPerDay'];
/** Two prices of one option are the same while they differ by less than this share, since either may be rounded. */
const ROUNDING = 0.02;

/** Reads crash cells as a file's are read, and refuses what would be refused if it were typed. */
export function pastedCrashReader(table: PastedTable, notation: Notation) {
  const read = crashReader(table, notation, 'typed');
  const byOnePrice = (['costPerDay', 'crashCost'] as const).map((other) =>
    crashReader(withoutFields(table, [other]), notation, 'typed'),
  );

  const hasBothPrices = (row: SheetRow) => isFilled(table, row, 'crashCost') && isFilled(table, row, 'costPerDay');

  function refuse(row: SheetRow, fields: Field[], refusal: Refusal): never {
    const field = fields.find((candidate) => isFilled(table, row, candidate)) ?? fields[0];
    throw placed(refusal, placeOf(table, row, field));
  }

  function checkFigures(row: SheetRow, task: Task, crash: CrashData): void {
    const added = crash.options.filter((option) => !task.crash?.options.some((old) => isSame(old, option)));
    const isLonger = (duration = 0) => duration > task.duration.seconds;
    const hasLongerUnpriced = crash.unpriced !== task.crash?.unpriced && isLonger(crash.unpriced);
    if (hasLongerUnpriced || added.some(({ duration }) => isLonger(duration))) {
      refuse(
        row,
        ['crashDuration'],
        new Refusal('edit-not-shorter', { duration: formatSpan(task.duration, notation) }),
      );
    }
    const cheaper = added.find(({ extraCost }) => extraCost < 0);
    if (cheaper?.givenAs) refuse(row, PRICES, new Refusal('edit-negative'));
    if (cheaper) refuse(row, PRICES, new Refusal('edit-below-normal-cost', { cost: { money: normalCostOf(task) } }));
  }

  /**
   * The grid shows one price in two columns. Where a row has both, one that repeats what the task showed `before` the
   * row gives way to the other. If both do, the one counts in whose form the price was given.
   */
  function withOnePrice(row: SheetRow, before: Task): SheetRow {
    const old = shortestOption(before.crash);
    if (!old || !hasBothPrices(row)) return row;
    const [isOldTotal, isOldRate] = (['crashCost', 'costPerDay'] as const).map((field) => {
      const amount = readCell(table, row, field, (text) => parseMoney(text, notationIn(table, field, notation)));
      const shown = priceOf(before, old, notation.units, field === 'crashCost' ? 'total' : 'perDay').amount;
      return Math.abs((amount ?? 0) - shown) < 0.01;
    });
    if (!isOldTotal && !isOldRate) return row;
    const keepsRate = isOldTotal && (!isOldRate || old.givenAs === 'perDay');
    const passed = table.columns[keepsRate ? 'crashCost' : 'costPerDay'];
    return { ...row, cells: row.cells.map((cell, column) => (column === passed ? '' : cell)) };
  }

  /** Two new prices that disagree show that the cells do not lie on the columns that they were meant for. */
  function checkPricesAgree(row: SheetRow, task: Task): void {
    if (!hasBothPrices(row)) return;
    const [total, daily] = byOnePrice.map((readOne) => shortestOption(readOne(row, task)));
    if (!total || !daily) return;
    if (Math.abs(total.extraCost - daily.extraCost) <= ROUNDING * Math.max(1, Math.abs(total.extraCost))) return;
    const [column, other] = [headingIn(table, 'crashCost'), headingIn(table, 'costPerDay')];
    throw new Refusal('paste-prices-differ', { row: row.number, column, other });
  }

  /** The grid shows a crash duration that the task has outgrown, and no price beside it. */
  function repeatsOutgrown(row: SheetRow, task: Task): boolean {
    const old = crashDurationOf(task.crash);
    if (old === undefined || old < task.duration.seconds) return false;
    const normal = { duration: task.duration, cost: 0 };
    return old === readCell(table, row, 'crashDuration', (text) => parseOptionDuration(text, normal, notation));
  }

  /** `task` has the row's duration and cost, and `before` has not. */
  return (given: SheetRow, task: Task, before: Task): CrashData | undefined => {
    const row = withOnePrice(given, before);
    if (table.isRange && repeatsOutgrown(row, task)) return task.crash;
    const crash = read(row, task);
    if (!crash || crash === task.crash) return crash;
    // A copy from the grid does not say in which form a price was given, so the same price stays as it is.
    const isRetyped = crash.unpriced === task.crash?.unpriced && !task.crash?.estimate;
    if (table.isRange && isRetyped && isAlike(shortestOption(crash), shortestOption(task.crash))) return task.crash;
    if (table.isRange) checkPricesAgree(row, task);
    // A list of options is taken as it is, as in the options editor and in a file, and a plan warns of its faults.
    if (!isFilled(table, row, 'options')) checkFigures(row, task, crash);
    return crash;
  };
}

function isAlike(one: CrashOption | undefined, other: CrashOption | undefined): boolean {
  if (!one || !other) return one === other;
  return one.duration === other.duration && Math.abs(one.extraCost - other.extraCost) < 0.01;
}
