import { type Seconds, secondsIn } from '../../../calendar/time.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import type { Notation } from '../../../notation/notation.ts';
import { parseMoney } from '../../../notation/numbers.ts';
import { extraOver, type NormalWay, parseOptionDuration, parseOptions } from '../../../notation/options.ts';
import type { CrashData, CrashOption, Money } from '../../../project/crash-data.ts';
import type { SheetRow } from '../sheet/sheet.ts';
import { notationIn, rateUnitIn } from './heading-units.ts';
import { has, placeOf, readCell, type Table, textIn } from './table.ts';
import { parseYesNo } from './words.ts';

const FLAGS = ['discrete', 'estimate', 'locked'] as const;

/** Reads a row's crash data: its list of options, the columns of the one-option form, and its flags. */
export function crashReader(table: Table, notation: Notation) {
  const listNotation = notationIn(table, 'options', notation);
  const readSingle = singleOptionReader(table, notation);
  const flags = FLAGS.filter((flag) => has(table, flag));
  return (row: SheetRow, normal: NormalWay): CrashData | undefined => {
    const options = readCell(table, row, 'options', (text) => parseOptions(text, normal, listNotation)) ?? [];
    const single = readSingle(row, normal);
    const crash: CrashData = { options: single ? [...options, single] : options };
    for (const flag of flags) if (readCell(table, row, flag, parseYesNo)) crash[flag] = true;
    return crash.options.length > 0 || crash.locked ? crash : undefined;
  };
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
  // Without a shorter duration beside it, a cost per hour is a rate of pay.
  const givesOption = has(table, 'crashDuration') || has(table, 'reduction');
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

  function readExtraCost(row: SheetRow, normal: NormalWay, saved: Seconds): Money | undefined {
    const read = (field: keyof typeof notations) =>
      readCell(table, row, field, (text) => parseMoney(text, notations[field]));
    const total = read('crashCost');
    if (total !== undefined) return textIn(table, row, 'crashCost').startsWith('+') ? total : extraOver(normal, total);
    const extra = read('extraCost');
    if (extra !== undefined) return extra;
    const rate = givesOption ? read('costPerDay') : undefined;
    return rate && rate * (saved / secondsIn(rateUnit, notation.units, normal.duration.elapsed));
  }

  return (row: SheetRow, normal: NormalWay): CrashOption | undefined => {
    const duration = readDuration(row, normal);
    // Textbooks mark a task that cannot be shortened by repeating its normal figures.
    if (duration === normal.duration.seconds) return undefined;
    const extraCost = readExtraCost(row, normal, normal.duration.seconds - (duration ?? 0));
    if (duration === undefined) {
      const isPriced = extraCost !== undefined && extraCost > 0;
      if (isPriced) throw new Refusal('table-crash-duration-missing', { row: row.number });
      return undefined;
    }
    if (extraCost === undefined) throw new Refusal('table-crash-cost-missing', { row: row.number });
    return { duration, extraCost };
  };
}
