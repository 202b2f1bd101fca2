import type { Seconds } from '../../core/calendar/time.ts';
import { type CurveChart, costLabels, labelledChart, MOST_DOTS } from '../../core/charts/curve-chart.ts';
import type { CostCurve } from '../../core/crashing/model/problem.ts';
import { useFigures, useText } from '../state/locale.ts';
import { COMMON } from '../state/messages.ts';
import { useProject } from '../state/session.ts';
import styles from './chart.module.css';
import { useSize } from './size.ts';

interface CurvePlotProps {
  points: CostCurve;
  /** Dots to draw in place of the corners, such as options that lie above the curve. */
  marks?: CostCurve;
  stepped?: boolean;
  height?: number;
  /** The length of a day, where it is not the project's working day. */
  day?: Seconds;
}

/** A small cost curve, as wide as its parent. */
export function CurvePlot({ points, marks = points, stepped, height = 170, day }: CurvePlotProps) {
  const [ref, { width }] = useSize();
  const { units } = useProject();
  const text = useText(COMMON);
  const figures = useFigures();
  const length = day ?? units.day;
  const plot = { left: 56, top: 10, right: width - 28, bottom: height - 24 };
  const chart = labelledChart([...points, ...marks], plot, { day: length, labelWidth: 56 }, figures);
  const last = points[points.length - 1];
  // A narrow plot may hold only one round number, which gives no scale. Its two ends are labelled instead.
  const ends = [...new Set([last.duration, points[0].duration])];
  const durationTicks = chart.durationTicks.length > 1 ? chart.durationTicks : ends;
  const summary = text('curveSummary', {
    normal: { days: points[0].duration / length },
    shortest: { days: last.duration / length },
    cost: { money: last.cost },
  });

  return (
    <svg ref={ref} className={styles.chart} height={height} role="img" aria-label={summary}>
      {width > 0 && (
        <>
          <Axes chart={{ ...chart, durationTicks }} labelsOf={(duration) => [figures.days(duration / length)]} />
          <path className={styles.curve} d={chart.path(points, stepped)} />
          {marks.length <= MOST_DOTS && <Dots chart={chart} points={marks} />}
        </>
      )}
    </svg>
  );
}

export function Dots({ chart, points }: { chart: CurveChart; points: CostCurve }) {
  return points.map(({ duration, cost }) => (
    <circle key={`${duration} ${cost}`} className={styles.dot} cx={chart.x(duration)} cy={chart.y(cost)} r={2.5} />
  ));
}

export function Axes({ chart, labelsOf }: { chart: CurveChart; labelsOf(duration: Seconds): string[] }) {
  const figures = useFigures();
  const { left, right, bottom } = chart.plot;
  return (
    <g className={styles.axes}>
      {costLabels(chart, figures).map(({ label, y }) => (
        <g key={y} transform={`translate(0 ${Math.round(y) + 0.5})`}>
          <line x1={left} x2={right} />
          <text x={left - 8} dy="0.35em" textAnchor="end">
            {label}
          </text>
        </g>
      ))}
      {chart.durationTicks.map((duration) => (
        <g key={duration} transform={`translate(${Math.round(chart.x(duration)) + 0.5} ${bottom})`}>
          <line y2={4} />
          {labelsOf(duration).map((label, line) => (
            <text key={label} y={17 + 14 * line} textAnchor="middle">
              {label}
            </text>
          ))}
        </g>
      ))}
    </g>
  );
}
