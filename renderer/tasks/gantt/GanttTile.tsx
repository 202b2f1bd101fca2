import { memo, useMemo } from 'react';
import { type Bar, barOf, daysOff, linkPath, milestonePath, summaryPath } from '../../../core/charts/gantt.ts';
import { type Period, pixelOf, type TimeScale } from '../../../core/charts/time-scale.ts';
import type { PlanChange } from '../../../core/project/plan.ts';
import type { LinkType, Uid } from '../../../core/project/task.ts';
import { workingTimeOf } from '../../../core/project/working-time.ts';
import { formatDuration } from '../../crash-data/entries.ts';
import type { DatesOf } from '../../state/tasks.ts';
import type { CellContext } from '../cells/column.ts';
import type { ShownTask } from '../cells/rows.ts';
import { ROW_HEIGHT } from '../common/view.ts';
import styles from './gantt.module.css';

export interface Chart {
  rows: ShownTask[];
  /** Its `datesOf` gives the dates before any plan. */
  context: CellContext;
  /** The chosen plan's dates, or the normal ones where there is no plan. */
  datesOf: DatesOf;
  changes: ReadonlyMap<Uid, PlanChange>;
}

interface GanttTileProps {
  chart: Chart;
  scale: TimeScale;
  lines: Period[];
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** More links than this in one view would hide the bars, and slow the scrolling. */
const MOST_LINKS = 400;

/** The part of the chart in and around the view. The grid beside it holds the same facts as text. */
export const GanttTile = memo(({ chart, scale, lines, left, right, top, bottom }: GanttTileProps) => {
  const { rows, context, datesOf } = chart;
  const links = useMemo(() => linksBetween(rows), [rows]);
  const [first, end] = [Math.floor(top / ROW_HEIGHT), Math.ceil(bottom / ROW_HEIGHT)];
  const isDrawn = (position: number) => position >= first && position < end;
  const barAt = (position: number) => {
    const dates = datesOf(rows[position].task.uid);
    return dates && barOf(scale, dates, (position + 0.5) * ROW_HEIGHT);
  };
  const paths = links
    .filter(({ from, to }) => isDrawn(from) || isDrawn(to))
    .slice(0, MOST_LINKS)
    .map(({ from, to, type }) => {
      const [tail, head] = [barAt(from), barAt(to)];
      return tail && head ? linkPath(tail, head, type, ROW_HEIGHT) : '';
    });
  const [width, height] = [Math.max(0, right - left), Math.max(0, bottom - top)];
  const { statusDate } = context.project;

  return (
    <svg
      className={styles.tile}
      style={{ left, top, width, height }}
      viewBox={`${left} ${top} ${width} ${height}`}
      aria-hidden="true"
    >
      {daysOff(scale, workingTimeOf(context.project), left, right).map((off) => (
        <rect key={off.left} className={styles.off} x={off.left} y={top} width={off.right - off.left} height={height} />
      ))}
      <path
        className={styles.lines}
        d={lines.map((period) => `M${Math.round(period.left) - 0.5} ${top}V${bottom}`).join('')}
      />
      {statusDate !== undefined && (
        <path className={styles.status} d={`M${pixelOf(scale, statusDate)} ${top}V${bottom}`} />
      )}
      <path className={styles.links} d={paths.join('')} />
      {rows.slice(first, end).map((row, offset) => {
        const bar = barAt(first + offset);
        return bar && <TaskBar key={row.task.uid} row={row} bar={bar} chart={chart} scale={scale} />;
      })}
    </svg>
  );
});

function TaskBar({
  row: { task, expanded },
  bar,
  chart,
  scale,
}: {
  row: ShownTask;
  bar: Bar;
  chart: Chart;
  scale: TimeScale;
}) {
  const { context } = chart;
  const dates = chart.datesOf(task.uid);
  const normal = context.datesOf(task.uid);
  if (!dates || !normal) return null;

  const change = chart.changes.get(task.uid);
  const before =
    normal.start !== dates.start || normal.finish !== dates.finish ? barOf(scale, normal, bar.middle) : undefined;
  const isPlain = expanded === undefined && !bar.milestone;
  const slackEnd = pixelOf(scale, dates.lateFinish);
  const done = isPlain && task.progress ? Math.min(1, task.progress.actualDuration / task.duration.seconds) : 0;
  const kind = change ? 'shortened' : dates.critical ? 'critical' : 'plain';

  return (
    <g className={styles.task} data-kind={kind} data-inactive={task.inactive}>
      <title>{`${task.name}\n${context.figures.dateTime(dates.start)} – ${context.figures.dateTime(dates.finish)}`}</title>
      {before && (
        <rect
          className={styles.normal}
          x={before.left}
          y={bar.middle + 8}
          width={before.right - before.left}
          height={3}
          rx={1.5}
        />
      )}
      {expanded === undefined && dates.totalSlack > 0 && slackEnd > bar.right + 1 && (
        <path className={styles.slack} d={`M${bar.right} ${bar.middle + 4.5}H${slackEnd}v-5`} />
      )}
      {isPlain ? (
        <rect className={styles.bar} x={bar.left} y={bar.middle - 6} width={bar.right - bar.left} height={12} rx={2} />
      ) : (
        <path
          className={styles.marker}
          data-summary={expanded !== undefined}
          d={bar.milestone ? milestonePath(bar) : summaryPath(bar)}
        />
      )}
      {done > 0 && (
        <rect
          className={styles.done}
          x={bar.left}
          y={bar.middle - 1.5}
          width={(bar.right - bar.left) * done}
          height={3}
        />
      )}
      {change && (
        <text className={styles.saving} x={bar.right + 8} y={bar.middle} dy="0.35em">
          −{formatDuration(change.from - change.to, task, context.notation)}
        </text>
      )}
    </g>
  );
}

function linksBetween(rows: ShownTask[]): { from: number; to: number; type: LinkType }[] {
  const positions = new Map(rows.map((row, position) => [row.task.uid, position]));
  return rows.flatMap((row, to) =>
    row.task.links.flatMap(({ from: uid, type }) => {
      const from = positions.get(uid);
      return from === undefined ? [] : [{ from, to, type }];
    }),
  );
}
