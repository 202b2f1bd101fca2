import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo, useState } from 'react';
import type { Moment, Seconds } from '../../../core/calendar/time.ts';
import { seriesOf } from '../../../core/charts/cost-series.ts';
import {
  DATE_LABEL_WIDTH,
  durationLabeller,
  labelledChart,
  type MarkedPoint,
  pointOnCurve,
} from '../../../core/charts/curve-chart.ts';
import type { TimeCostCurve } from '../../../core/plans/curve.ts';
import { amountOf } from '../../../core/project/estimates.ts';
import type { Target } from '../../../core/project/terms.ts';
import { useFigures, useText } from '../../state/locale.ts';
import { useProject, useTarget } from '../../state/session.ts';
import { useSize } from '../../ui/size.ts';
import type { ScenarioResult } from '../compare/scenarios.ts';
import { Curves, Legend, Marker } from './Curves.tsx';
import styles from './curve.module.css';
import { CURVE } from './messages.ts';

const MARGIN = { left: 64, top: 26, right: DATE_LABEL_WIDTH / 2, bottom: 38 };
const KEY_GRAINS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -5,
  PageUp: 5,
  Home: -Infinity,
  End: Infinity,
};

interface CurveControlProps {
  curve: TimeCostCurve;
  plan?: MarkedPoint & { finish: Moment };
  scenarios: ScenarioResult[];
  onChoose(target: Target): void;
  /** Stands beside the legend, above the chart. */
  children: ReactNode;
}

/** The time–cost curve, on which a click, a drag or an arrow key chooses the duration. */
export function CurveControl({ curve, plan: chosen, scenarios, onChoose, children }: CurveControlProps) {
  const plan = chosen ?? curve.points[0];
  const text = useText(CURVE);
  const figures = useFigures();
  const project = useProject();
  const target = useTarget();
  const { day } = project.units;
  const [ref, { width, height }] = useSize();
  const [pointed, setPointed] = useState<Seconds>();

  const series = useMemo(() => seriesOf(curve, project.terms), [curve, project.terms]);
  const chart = useMemo(() => {
    const all = [...series, ...scenarios.flatMap((scenario) => scenario.curve ?? [])].flatMap(({ points }) => points);
    const plot = { left: MARGIN.left, top: MARGIN.top, right: width - MARGIN.right, bottom: height - MARGIN.bottom };
    return labelledChart(all, plot, { day, labelWidth: DATE_LABEL_WIDTH }, figures);
  }, [series, scenarios, width, height, day, figures]);

  const [normal, shortest] = [curve.points[0].duration, curve.points[curve.points.length - 1].duration];
  /** A whole number of grains off the normal duration, or the end of the curve. */
  const snapped = (duration: Seconds) =>
    Math.max(shortest, normal - Math.max(0, Math.round((normal - duration) / curve.grain)) * curve.grain);
  const durationUnder = (event: PointerEvent) =>
    snapped(chart.durationAt(event.clientX - event.currentTarget.getBoundingClientRect().left));
  const choose = (duration: Seconds) => onChoose({ kind: 'duration', duration });

  const labelsOf = useMemo(
    () => durationLabeller(project, figures, [...curve.points, ...curve.totals, plan]),
    [project, figures, curve, plan],
  );

  function onKeyDown(event: KeyboardEvent) {
    if (!(event.key in KEY_GRAINS)) return;
    event.preventDefault();
    const [from, moves] = [target?.kind === 'duration' ? target.duration : plan.duration, KEY_GRAINS[event.key]];
    if (!curve.convex) return choose(snapped(from + moves * curve.grain));
    // Between two steps lies no other plan, so the keys go from step to step.
    const step = curve.totals.findLastIndex(
      ({ duration }, index) => index === 0 || curve.totals[index - 1].duration > Math.max(from, duration),
    );
    choose(curve.totals[Math.max(0, Math.min(curve.totals.length - 1, step - moves))].duration);
  }

  const caption = (point: MarkedPoint) =>
    `${labelsOf(point.duration)[0]} · ${figures.extraMoney(amountOf(point.cost, point))}`;
  const marked =
    pointed === undefined || pointed === plan.duration
      ? plan
      : pointOnCurve(curve.points, pointed, curve.convex !== undefined);

  return (
    <div className={styles.control}>
      <div className={styles.head}>
        {children}
        <Legend series={series} status={curve.status} />
      </div>
      <div
        ref={ref}
        className={styles.slider}
        role="slider"
        tabIndex={0}
        aria-label={text('curve')}
        aria-valuemin={shortest / day}
        aria-valuemax={normal / day}
        aria-valuenow={plan.duration / day}
        aria-valuetext={caption(plan)}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={(event) => setPointed(durationUnder(event))}
        onPointerLeave={() => setPointed(undefined)}
        onPointerUp={(event) => event.button === 0 && choose(durationUnder(event))}
      >
        {width > 0 && (
          <svg aria-hidden="true">
            <Curves chart={chart} curve={curve} series={series} scenarios={scenarios} labelsOf={labelsOf} />
            {chosen && (
              <Marker chart={chart} point={plan} isChosen caption={marked === plan ? caption(plan) : undefined} />
            )}
            {marked !== plan && <Marker chart={chart} point={marked} caption={caption(marked)} />}
          </svg>
        )}
      </div>
    </div>
  );
}
