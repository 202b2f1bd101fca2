import { DAY, HOUR, type Moment, type Seconds, startOfDay } from '../../../calendar/time.ts';
import { Refusal } from '../../../language/notices/notices.ts';
import { parseDate } from '../../../notation/dates.ts';
import type { Notation } from '../../../notation/notation.ts';
import { parseMoney } from '../../../notation/numbers.ts';
import { parseSpan } from '../../../notation/spans.ts';
import type { Constraint, Dates } from '../../../project/task.ts';
import type { Edge } from '../../../project/working-edge.ts';
import type { SheetRow } from '../sheet/sheet.ts';
import { notationIn } from '../table/heading-units.ts';
import type { Field } from '../table/headings.ts';
import { placeOf, readCell, type Table, textIn } from '../table/table.ts';
import { parseConstraintType, parseYesNo } from '../table/words.ts';

/** The moment that a date without a time stands for. */
type EdgeOn = (day: Moment, edge: Edge) => Moment;

const inTableDay: EdgeOn = (day, edge) => day + (edge === 'start' ? 8 : 17) * HOUR;

export type TaskCells = ReturnType<typeof taskCells>;

/** Readers of what a row says of its task, apart from links and crash data. Each gives nothing for an empty cell. */
export function taskCells(table: Table, notation: Notation, edgeOn = inTableDay) {
  const durationNotation = notationIn(table, 'duration', notation);
  const readSpan = (text: string) => parseSpan(text, durationNotation);
  const costNotation = notationIn(table, 'cost', notation);
  const readMoney = (text: string) => parseMoney(text, costNotation);

  function date(row: SheetRow, field: Field, edge: Edge): Moment | undefined {
    return readCell(table, row, field, (text) => {
      const day = startOfDay(parseCellDate(text, notation, 0));
      return parseCellDate(text, notation, edgeOn(day, edge) - day);
    });
  }

  function missing(row: SheetRow, field: Field): never {
    throw new Refusal('table-cell-empty', placeOf(table, row, field));
  }

  return {
    date,
    duration: (row: SheetRow) => readCell(table, row, 'duration', readSpan),
    cost: (row: SheetRow) => readCell(table, row, 'cost', readMoney),
    isMilestone: (row: SheetRow) => readCell(table, row, 'milestone', parseYesNo),

    isActive(row: SheetRow): boolean | undefined {
      // Russian `нет` is also a word for an empty cell.
      return /^нет$/i.test(textIn(table, row, 'active')) ? false : readCell(table, row, 'active', parseYesNo);
    },

    /** A type or a date alone corrects the `old` constraint. Without one, a date is "start no earlier than". */
    constraint(row: SheetRow, old?: Constraint): Constraint | undefined {
      const stated = readCell(table, row, 'constraint', parseConstraintType);
      if (stated === 'ASAP' || stated === 'ALAP') return { type: stated };
      const type = stated ?? (old?.date === undefined ? 'SNET' : old.type);
      const given = date(row, 'constraintDate', type.includes('F') ? 'finish' : 'start');
      if (!stated && given === undefined) return undefined;
      return { type, date: given ?? old?.date ?? missing(row, 'constraintDate') };
    },

    manual(row: SheetRow): Dates | undefined {
      const start = date(row, 'manualStart', 'start');
      if (start === undefined) return undefined;
      const finish = date(row, 'manualFinish', 'finish') ?? missing(row, 'manualFinish');
      if (finish < start) throw new Refusal('table-finish-before-start', { row: row.number });
      return { start, finish };
    },
  };
}

/** A spreadsheet's date that has lost its format is a count of days, with 1970-01-01 as day 25569. */
function parseCellDate(text: string, notation: Notation, defaultTime: Seconds): Moment {
  if (!/^\d{5}(?:[.,]\d+)?$/.test(text)) return parseDate(text, notation, defaultTime);
  const days = Number(text.replace(',', '.')) - 25_569;
  return Number.isInteger(days) ? days * DAY + defaultTime : Math.round(days * DAY);
}
