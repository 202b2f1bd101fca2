import {
  type RefObject,
  useDeferredValue,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { DAY, startOfDay } from '../../../core/calendar/time.ts';
import { headingsOf, momentAt, type Period, pixelOf, type TimeScale } from '../../../core/charts/time-scale.ts';
import { textWidth } from '../../../core/diagram/text.ts';
import type { Dates } from '../../../core/project/task.ts';
import { useLocale, useText } from '../../state/locale.ts';
import { TASKS } from '../common/messages.ts';
import { HEADING_HEIGHT, ROW_HEIGHT, useView } from '../common/view.ts';
import type { Cursor } from '../grid/cursor.ts';
import { type Chart, GanttTile } from './GanttTile.tsx';
import styles from './gantt.module.css';

/** What is drawn reaches this far beyond the view, and is drawn again only when the view has moved as far. */
const TILE = 8 * ROW_HEIGHT;
const MARGIN = 24;
/** Browsers lay out nothing much wider. */
const WIDEST_CHART = 8_000_000;

export function fittedDayWidth({ start, finish }: Dates, width: number): number {
  return Math.min(40, Math.max(80, width - 3 * MARGIN) / ((finish - startOfDay(start)) / DAY + 1));
}

interface GanttChartProps {
  chart: Chart;
  /** From the earliest start to the last finish. */
  span: Dates;
  size: { width: number; height: number };
  cursor: Cursor;
  ref: RefObject<HTMLElement | null>;
  onScroll(): void;
}

export function GanttChart({ chart, span, size, cursor, ref, onScroll }: GanttChartProps) {
  const text = useText(TASKS);
  const locale = useLocale();
  const chosenWidth = useView((view) => view.dayWidth);
  const dayWidth = Math.min(
    chosenWidth ?? fittedDayWidth(span, size.width),
    (WIDEST_CHART * DAY) / (span.finish - span.start + DAY),
  );
  const scale = useMemo(
    () => ({ dayWidth, origin: startOfDay(span.start) - (MARGIN / dayWidth) * DAY }),
    [dayWidth, span.start],
  );
  const width = Math.max(size.width - 12, pixelOf(scale, span.finish) + MARGIN);
  const height = (chart.rows.length + 1) * ROW_HEIGHT;

  const [tileX, setTileX] = useState(0);
  const [tileY, setTileY] = useState(0);
  const left = Math.max(0, tileX - TILE);
  const right = Math.min(width, tileX + size.width + 2 * TILE);
  const top = Math.max(0, tileY - TILE);
  const bottom = Math.min(Math.max(height, size.height - HEADING_HEIGHT - 12), tileY + size.height + 2 * TILE);
  const headings = useMemo(() => headingsOf(scale, left, right, locale), [scale, left, right, locale]);
  // The chart is drawn later than the grid, so that an edit shows there at once.
  const drawn = useDeferredValue(chart);

  useScrollFollowing(ref, scale, chart.datesOf(chart.rows[cursor.active.row]?.task.uid ?? '')?.start);

  function followScroll({ scrollLeft, scrollTop }: HTMLElement) {
    setTileX(Math.floor(scrollLeft / TILE) * TILE);
    setTileY(Math.floor(scrollTop / TILE) * TILE);
    onScroll();
  }

  return (
    <section
      ref={ref}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard
      tabIndex={0}
      className={styles.gantt}
      aria-label={text('gantt')}
      onScroll={(event) => followScroll(event.currentTarget)}
    >
      <div className={styles.heading} style={{ width, height: HEADING_HEIGHT }} aria-hidden>
        {(['upper', 'lower'] as const).map((tier) =>
          headings[tier].map((period) => (
            <div
              key={tier + period.left}
              data-tier={tier}
              style={{ left: period.left, width: period.right - period.left }}
            >
              {isLegible(period, tier, width) && <span>{period.label}</span>}
            </div>
          )),
        )}
      </div>
      <div
        className={styles.body}
        style={{ width, height }}
        onPointerDown={(event) => {
          const row = Math.floor((event.clientY - event.currentTarget.getBoundingClientRect().top) / ROW_HEIGHT);
          cursor.moveTo({ row, column: cursor.active.column });
        }}
      >
        <div
          className={styles.selected}
          style={{ top: cursor.bounds.top * ROW_HEIGHT, height: cursor.rows.length * ROW_HEIGHT }}
        />
        <GanttTile
          chart={drawn}
          scale={scale}
          lines={headings.lower}
          left={left}
          right={right}
          top={top}
          bottom={bottom}
        />
      </div>
    </section>
  );
}

/** A period that an end of the chart cuts may have no room for its label, and half a year's number would mislead. */
function isLegible({ left, right, label }: Period, tier: 'upper' | 'lower', width: number): boolean {
  if (left >= 0 && right <= width) return true;
  return tier === 'upper' && Math.min(right, width) - Math.max(left, 0) >= textWidth(label) + 6;
}

/** Zooming keeps the date at the left edge, and choosing a task brings its bar into view. */
function useScrollFollowing(
  ref: RefObject<HTMLElement | null>,
  scale: TimeScale,
  activeStart: number | undefined,
): void {
  const scaleBefore = useRef(scale);
  const reveal = useEffectEvent((start: number | undefined) => {
    const view = ref.current;
    if (!view || start === undefined) return;
    const x = pixelOf(scale, start);
    if (x < view.scrollLeft || x > view.scrollLeft + view.clientWidth - MARGIN) view.scrollLeft = x - 2 * MARGIN;
  });
  useLayoutEffect(() => {
    if (ref.current?.scrollLeft)
      ref.current.scrollLeft = pixelOf(scale, momentAt(scaleBefore.current, ref.current.scrollLeft));
    scaleBefore.current = scale;
  }, [ref, scale]);
  useEffect(() => reveal(activeStart), [activeStart]);
}
