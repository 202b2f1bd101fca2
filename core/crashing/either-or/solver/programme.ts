/**
 * The question as a mixed-integer programme.
 *
 * Each event has a column for its time. Each leg has one for every step down from a mode to the next: 0 or 1 for an
 * either-or leg, and taken only after the step before, so that a branch halves the leg's modes. A continuous leg's steps
 * get dearer, and so keep their order by themselves.
 */
import type { ModelData } from 'highs';
import type { Money } from '../../../project/crash-data.ts';
import { costWithin, type Leg, type LegNetwork, type Mode, modeWithin, type Question, type Times } from './legs.ts';
import { legsThatMatter, roomOf, type Windows } from './windows.ts';

interface Column {
  cost: Money;
  lower: number;
  upper: number;
  isWhole?: boolean;
  valueIn(times: Times): number;
}

/** Its sum is at least `lower`, or exactly that. */
interface Row {
  terms: [column: number, factor: number][];
  lower: number;
  isExact?: boolean;
}

export interface Programme {
  data: ModelData;
  columnsOf(times: Times): number[];
  timesOf(columns: Float64Array): Times;
}

/** Rounding all times at one threshold keeps a best plan best. Halves are common, so it is not a half. */
const ROUNDING = 0.4;

export function programmeOf({ legs, end }: LegNetwork, { price }: Question, windows: Windows): Programme {
  const columns: Column[] = [];
  const rows: Row[] = [];
  const mattering = legsThatMatter(legs, windows);
  const columnOf = new Map<number, number>();
  for (const event of new Set([end, ...mattering.flatMap(({ from, to }) => [from, to])])) {
    const [lower, upper] = [windows.earliest[event], windows.latest[event]];
    columnOf.set(event, columns.length);
    columns.push({ cost: event === end ? price : 0, lower, upper, valueIn: (times) => times[event] });
  }

  const dropped = new Set(legs);
  let offset = 0;
  for (const leg of mattering) {
    const modes = usableModes(leg, windows);
    const [from, to] = [leg.from, leg.to].map((event) => columnOf.get(event) ?? 0);
    const room: Row = { terms: [], lower: modes[0].duration, isExact: leg.contiguous };
    room.terms.push([to, 1], [from, -1]);
    for (let step = 1; step < modes.length; step++) {
      if (step > 1 && leg.continuous === undefined) rows.push(takenInOrder(columns.length));
      room.terms.push([columns.length, modes[step - 1].duration - modes[step].duration]);
      columns.push(stepColumn(leg, modes[step - 1], modes[step]));
    }
    rows.push(room);
    offset += modes[0].cost;
    dropped.delete(leg);
  }
  for (const leg of dropped) offset += costWithin(leg, Infinity);

  return {
    data: dataOf(columns, rows, offset),
    columnsOf: (times) => columns.map((column) => column.valueIn(times)),
    timesOf(values) {
      const times = windows.earliest.slice();
      for (const [event, column] of columnOf) times[event] = Math.floor(values[column] + ROUNDING);
      return times;
    },
  };
}

/** Not those that never fit, nor those shorter than one that always does. */
function usableModes(leg: Leg, windows: Windows): Mode[] {
  if (leg.continuous !== undefined || leg.contiguous) return leg.modes;
  const [least, most] = roomOf(leg, windows);
  const enough = modeWithin(leg, least)?.duration ?? -Infinity;
  return leg.modes.filter(({ duration }) => duration >= enough && duration <= most);
}

function stepColumn({ from, to, continuous }: Leg, longer: Mode, shorter: Mode): Column {
  const isWhole = continuous === undefined;
  const valueIn = (times: Times) => {
    const share = (longer.duration - (times[to] - times[from])) / (longer.duration - shorter.duration);
    return Math.max(0, Math.min(1, isWhole ? Math.ceil(share) : share));
  };
  return { cost: shorter.cost - longer.cost, lower: 0, upper: 1, isWhole, valueIn };
}

function takenInOrder(column: number): Row {
  const terms: Row['terms'] = [];
  terms.push([column - 1, 1], [column, -1]);
  return { terms, lower: 0 };
}

function dataOf(columns: readonly Column[], rows: readonly Row[], offset: Money): ModelData {
  const [numCols, numRows] = [columns.length, rows.length];
  const starts = [0];
  for (const { terms } of rows) starts.push(starts[starts.length - 1] + terms.length);
  const terms = rows.flatMap((row) => row.terms);
  const [indices, values] = [terms.map(([column]) => column), terms.map(([, factor]) => factor)];
  return {
    numCols,
    numRows,
    offset,
    colCost: columns.map(({ cost }) => cost),
    colLower: columns.map(({ lower }) => lower),
    colUpper: columns.map(({ upper }) => upper),
    integrality: Int32Array.from(columns, ({ isWhole }) => (isWhole ? 1 : 0)),
    rowLower: rows.map(({ lower }) => lower),
    rowUpper: rows.map(({ lower, isExact }) => (isExact ? lower : Infinity)),
    matrix: { format: 'csr', numCols, numRows, starts, indices, values },
  };
}
