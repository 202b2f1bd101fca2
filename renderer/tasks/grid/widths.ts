/** How wide the columns and the grid are until the user drags them. No figure is cut short: it would read as another. */
import { max, range } from 'd3-array';
import { useDeferredValue, useEffect, useMemo, useState } from 'react';
import type { CrashData } from '../../../core/project/crash-data.ts';
import type { Task } from '../../../core/project/task.ts';
import { type CellContext, type GridColumn, isPrice } from '../cells/column.ts';
import { ID_WIDTH, useView } from '../common/view.ts';
import styles from './grid.module.css';

/** Padding and border, with a pixel to spare. */
const PADDING = 14;
/** What a mark beside a figure needs: the count of options, or the sign of a price to review. */
const MARK = 20;
const FIRST_MEASURED = 300;
const NAME = { least: 170, usual: 200, most: 340, letter: 7, marks: 40 };
/** The chart's share of the screen, and the least that it gets where the columns need more. */
const CHART = { share: 0.18, least: 200 };

export function useWidths(columns: GridColumn[], context: CellContext, room: number) {
  const dragged = useView((view) => view.widths);
  const fitting = useFitting(columns, context);
  const [name, ...others] = columns.map(({ key }, at) => dragged[key] ?? fitting[at]);

  // The grid ends at the edge of a column, after all those that fit and do not wait to be scrolled to.
  const narrowestName = dragged.name ?? NAME.least;
  let taken = ID_WIDTH;
  for (const [at, width] of others.entries()) {
    if (columns[at + 1].isSecondary || taken + width + narrowestName > room - CHART.least) break;
    taken += width;
  }
  const chart = Math.max(CHART.least, room * CHART.share);
  const shownName = Math.round(Math.max(narrowestName, Math.min(name, room - chart - taken)));
  return { widths: [shownName, ...others], gridWidth: taken + shownName };
}

/** Measuring reads every task, so it waits until an edit has been drawn. A project opens measured by its first tasks. */
function useFitting(columns: GridColumn[], context: CellContext): number[] {
  const measure = useMeasure();
  const [first] = useState(() => ({
    ...context,
    project: { ...context.project, tasks: context.project.tasks.slice(0, FIRST_MEASURED) },
  }));
  const deferred = useDeferredValue(context, first);
  return useMemo(() => columns.map((column) => fittingWidth(column, deferred, measure)), [columns, deferred, measure]);
}

type Measure = (text: string, look: 'heading' | 'figure') => number;

function fittingWidth(column: GridColumn, context: CellContext, measure: Measure): number {
  const words = context.text(column.key).replaceAll('\u00ad', '- ').split(' ');
  // A heading has two lines, and breaks where they come out most even.
  const heading = Math.min(
    ...words.map((_, at) =>
      Math.max(...[words.slice(0, at), words.slice(at)].map((line) => measure(line.join(' '), 'heading'))),
    ),
  );
  if (column.key === 'name') return nameWidth(context.project.tasks);
  const content = column.figure ? widestFigure(column, context, measure) : (column.width ?? 0) - PADDING;
  return Math.ceil(Math.max(heading, content)) + PADDING;
}

/** A name may be cut short, so a count of its letters is measure enough. */
function nameWidth(tasks: readonly Task[]): number {
  const longest = max(tasks, ({ name, level }) => NAME.letter * (name.length + 2 * level) + NAME.marks) ?? 0;
  return Math.min(NAME.most, Math.max(NAME.usual, longest));
}

function widestFigure(column: GridColumn, context: CellContext, measure: Measure): number {
  const { project, figures, text } = context;
  const widest = (texts: string[]) => max(texts, (figure) => measure(figure, 'figure')) ?? 0;
  if (column.isDate) return widest(range(12).map((month) => figures.date(Date.UTC(2028, month, 28) / 1000)));

  const sign = isPrice(column.key) ? '≈' : '';
  const shown = widest(['00 000', ...longestOf(column, context).map((task) => sign + column.show(task, context))]);
  const withMark = (isMarked: (crash: CrashData) => unknown) =>
    project.tasks.some(({ crash }) => crash && isMarked(crash)) ? MARK : 0;
  if (column.key === 'crashDuration')
    return shown + withMark(({ discrete, options }) => discrete || options.length > 1);
  if (column.key !== 'crashCost') return shown;
  return (
    Math.max(shown, measure(text('unpriced'), 'heading'), measure(text('notShorter'), 'heading')) +
    withMark(({ review }) => review)
  );
}

/** The tasks that may have the longest figure, since to write out every task's would be too slow at each edit. */
function longestOf({ key, order }: GridColumn, context: CellContext): Task[] {
  const largest = new Map<number, { task: Task; size: number }>();
  for (const task of context.project.tasks) {
    const value = order?.(task, context);
    if (!value) continue;
    // Durations come in several units, but in few lengths.
    const form =
      key === 'duration' || key === 'crashDuration'
        ? value
        : formOf(key === 'slack' ? value / context.project.units.day : value);
    if (Math.abs(value) > (largest.get(form)?.size ?? 0)) largest.set(form, { task, size: Math.abs(value) });
  }
  return [...largest.values()].map(({ task }) => task);
}

/** Tells numbers apart by their sign and their decimals. Among those of one form, the largest is the longest. */
function formOf(value: number): number {
  const hundredths = Math.round(value * 100);
  return Math.sign(value) * (1 + Number(hundredths % 100 !== 0) + Number(hundredths % 10 !== 0));
}

/** Measures text in the grid's own type. A new function is returned when a font has loaded. */
function useMeasure(): Measure {
  const [measure, setMeasure] = useState(newMeasure);
  useEffect(() => {
    const renew = () => setMeasure(newMeasure);
    document.fonts.addEventListener('loadingdone', renew);
    return () => document.fonts.removeEventListener('loadingdone', renew);
  }, []);
  return measure;
}

function newMeasure(): Measure {
  const known = new Map<string, number>();
  return (text, look) => {
    // All digits are equally wide.
    const pattern = text.replace(/\d/g, '0');
    let width = known.get(look + pattern);
    if (width === undefined) {
      const sample = Object.assign(document.createElement('span'), { className: styles.sample, textContent: pattern });
      sample.dataset.look = look;
      width = document.body.appendChild(sample).getBoundingClientRect().width;
      sample.remove();
      known.set(look + pattern, width);
    }
    return width;
  };
}
