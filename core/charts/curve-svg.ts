import type { CurvePoint } from '../crashing/model/problem.ts';
import { shapesMarkup, svgDocument } from '../diagram/paint/markup.ts';
import { PRINT_PALETTE, type Shape, strokeShape, textShape, tidy } from '../diagram/paint/shapes.ts';
import { textWidth } from '../diagram/text.ts';
import { figuresOf } from '../language/figures.ts';
import type { Locale } from '../language/locale.ts';
import { translator } from '../language/messages.ts';
import type { TimeCostCurve } from '../plans/curve.ts';
import type { Outcome } from '../project/plan.ts';
import type { Project } from '../project/project.ts';
import { hasTotal, namedSeries, type Series, seriesOf } from './cost-series.ts';
import {
  type CurveChart,
  costLabels,
  DATE_LABEL_WIDTH,
  durationLabeller,
  labelCentre,
  labelledChart,
  MOST_DOTS,
} from './curve-chart.ts';
import { CHARTS } from './messages.ts';

const FRAME = { x: 0, y: 0, width: 720, height: 340 };
const PLOT = { left: 72, top: 44, right: FRAME.width - DATE_LABEL_WIDTH / 2, bottom: FRAME.height - 44 };
const LEGEND_LEFT = 16;
const { cut: BLUE, shortened: GREEN, muted, grid, ink, paper } = PRINT_PALETTE;
const LINES = {
  convex: { stroke: muted, width: 1, dashes: undefined },
  direct: { stroke: BLUE, width: 2, dashes: undefined },
  indirect: { stroke: muted, width: 1.5, dashes: '2 3' },
  total: { stroke: GREEN, width: 2, dashes: '9 3' },
};

/** The time–cost curve as a picture, with the chosen plan marked on it. */
export function curveSvg(curve: TimeCostCurve, project: Project, locale: Locale, chosen?: Outcome): string {
  const text = translator(CHARTS, locale);
  const series = seriesOf(curve, project.terms);
  const chart = labelledChart(
    series.flatMap(({ points }) => points),
    PLOT,
    { day: project.units.day, labelWidth: DATE_LABEL_WIDTH },
    figuresOf(locale),
  );
  const dot = ({ duration, cost }: CurvePoint, r: number, fill: string, stroke: string): Shape => ({
    tag: 'circle',
    attributes: { cx: tidy(chart.x(duration)), cy: tidy(chart.y(cost)), r, fill, stroke, strokeWidth: 1.5 },
  });
  const pin = (point: CurvePoint, label: string, fill: string, rise: number) => {
    const at = { x: labelCentre(chart, point.duration, label), y: chart.y(point.cost) - rise };
    return [backing(label, at.x, at.y), dot(point, 5, fill, paper), textShape(label, at, { fill, fontWeight: 600 })];
  };
  const { cheapest, totals: points } = curve;
  const saving = { duration: cheapest.duration, cost: cheapest.totalCost - points[0].totalCost };

  const shapes = [
    ...axes(chart, curve, project, locale),
    ...legend(series, curve, locale),
    ...series.map(({ kind, points: own, isStepped }) => line(kind, chart.path(own, isStepped))),
    ...(points.length <= MOST_DOTS ? points.map((point) => dot(point, 2.5, paper, BLUE)) : []),
    ...(hasTotal(series) ? pin(saving, text('cheapest'), GREEN, -15) : []),
    ...(chosen ? pin(chosen, text('chosen'), ink, 16) : []),
  ];
  return svgDocument(FRAME, text('curveOf', { name: project.name }), shapesMarkup(shapes));
}

/** Keeps the lines from running through a label. */
function backing(label: string, x: number, y: number): Shape {
  const width = textWidth(label);
  return strokeShape(`M${tidy(x - width / 2)} ${tidy(y)}h${tidy(width)}`, paper, 12);
}

function line(kind: Series['kind'], path: string): Shape {
  const { stroke, width, dashes } = LINES[kind];
  return strokeShape(path, stroke, width, { strokeDasharray: dashes });
}

function axes(chart: CurveChart, { points, totals }: TimeCostCurve, project: Project, locale: Locale): Shape[] {
  const style = { fill: muted, fontSize: 11 };
  const figures = figuresOf(locale);
  const labelsOf = durationLabeller(project, figures, [...points, ...totals]);
  const costs = costLabels(chart, figures).flatMap(({ label, y }) => [
    strokeShape(`M${chart.plot.left} ${tidy(y)}H${PLOT.right}`, grid, 1),
    textShape(label, { x: chart.plot.left - 8, y }, { ...style, textAnchor: 'end' }),
  ]);
  const durations = chart.durationTicks.flatMap((duration) => [
    strokeShape(`M${tidy(chart.x(duration))} ${PLOT.bottom}v4`, muted, 1),
    ...labelsOf(duration, chart.durationTicks).map((label, row) =>
      textShape(label, { x: chart.x(duration), y: PLOT.bottom + 15 + 14 * row }, style),
    ),
  ]);
  return [...costs, ...durations];
}

function legend(series: Series[], { status }: TimeCostCurve, locale: Locale): Shape[] {
  const text = translator(CHARTS, locale);
  const style = { fill: muted, textAnchor: 'start' } as const;
  const title = text(hasTotal(series) ? 'againstNormal' : 'extraCost', { proof: status });
  const shapes = [textShape(title, { x: LEGEND_LEFT, y: 14 }, style)];
  let x = LEGEND_LEFT + textWidth(title) + 16;
  for (const { kind, name } of namedSeries(series)) {
    shapes.push(line(kind, `M${tidy(x)} 14h22`), textShape(text(name), { x: x + 28, y: 14 }, style));
    x += textWidth(text(name)) + 46;
  }
  return shapes;
}
