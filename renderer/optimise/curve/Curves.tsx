import { memo } from 'react';
import { hasTotal, namedSeries, type Series } from '../../../core/charts/cost-series.ts';
import { type CurveChart, type DurationLabeller, labelCentre, MOST_DOTS } from '../../../core/charts/curve-chart.ts';
import type { CurvePoint } from '../../../core/crashing/model/problem.ts';
import { textWidth } from '../../../core/diagram/text.ts';
import type { TimeCostCurve } from '../../../core/plans/curve.ts';
import { useText } from '../../state/locale.ts';
import { Axes, Dots } from '../../ui/CurvePlot.tsx';
import type { ScenarioResult } from '../compare/scenarios.ts';
import styles from './curve.module.css';
import { CURVE } from './messages.ts';

interface CurvesProps {
  chart: CurveChart;
  curve: TimeCostCurve;
  series: Series[];
  scenarios: ScenarioResult[];
  labelsOf: DurationLabeller;
}

/** What stays still while the pointer moves. */
export const Curves = memo(({ chart, curve, series, scenarios, labelsOf }: CurvesProps) => {
  const text = useText(CURVE);
  const { cheapest, totals: points } = curve;
  return (
    <>
      <Axes chart={chart} labelsOf={(duration) => labelsOf(duration, chart.durationTicks)} />
      {scenarios.map(
        ({ scenario, curve: own }) =>
          own && (
            <path
              key={scenario.id}
              className={styles.line}
              data-kind="scenario"
              d={chart.path(own.points, own.isStepped)}
            />
          ),
      )}
      {series.map(({ kind, points, isStepped }) => (
        <path key={kind} className={styles.line} data-kind={kind} d={chart.path(points, isStepped)} />
      ))}
      {points.length <= MOST_DOTS && <Dots chart={chart} points={points} />}
      {hasTotal(series) && (
        <Pin
          chart={chart}
          kind="total"
          label={text('cheapest')}
          point={{ duration: cheapest.duration, cost: cheapest.totalCost - points[0].totalCost }}
        />
      )}
      {scenarios.map(
        ({ scenario, plan, letter }) =>
          plan && <Pin key={scenario.id} chart={chart} kind="scenario" label={letter} point={plan} />,
      )}
    </>
  );
});

function Pin({ chart, point, kind, label }: { chart: CurveChart; point: CurvePoint; kind: string; label: string }) {
  const x = chart.x(point.duration);
  const shift = labelCentre(chart, point.duration, label) - x;
  return (
    <g className={styles.pin} data-kind={kind} transform={`translate(${x} ${chart.y(point.cost)})`}>
      <path d="M0 -6L6 0L0 6L-6 0z" />
      <text x={shift} y={kind === 'total' ? 19 : -10} textAnchor="middle">
        {label}
      </text>
    </g>
  );
}

/** How far a caption may reach past the plot. */
const CAPTION_OVERHANG = 40;

interface MarkerProps {
  chart: CurveChart;
  point: CurvePoint;
  caption?: string;
  isChosen?: boolean;
}

export function Marker({ chart, point, caption, isChosen }: MarkerProps) {
  const { left, top, right, bottom } = chart.plot;
  const x = chart.x(point.duration);
  const inset = textWidth(caption ?? '') / 2 - CAPTION_OVERHANG;
  return (
    <g className={styles.marker} data-chosen={isChosen}>
      <line x1={x} x2={x} y1={top - 4} y2={bottom} />
      <circle cx={x} cy={chart.y(point.cost)} r={isChosen ? 6 : 4} />
      <text x={Math.max(left + inset, Math.min(right - inset, x))} y={top - 10} textAnchor="middle">
        {caption}
      </text>
    </g>
  );
}

export function Legend({ series, status }: { series: Series[] } & Pick<TimeCostCurve, 'status'>) {
  const text = useText(CURVE);
  return (
    <p className={styles.legend}>
      {text(hasTotal(series) ? 'againstNormal' : 'extraCost', { proof: status })}
      {namedSeries(series).map(({ kind, name }) => (
        <span key={kind}>
          <svg width={20} height={8} aria-hidden="true">
            <path className={styles.line} data-kind={kind} d="M0 4H20" />
          </svg>
          {text(name)}
        </span>
      ))}
    </p>
  );
}
