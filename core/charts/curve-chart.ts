import { type ScaleLinear, scaleLinear } from 'd3-scale';
import { curveLinear, curveStepBefore, line } from 'd3-shape';
import type { Seconds } from '../calendar/time.ts';
import type { CurvePoint } from '../crashing/model/problem.ts';
import { textWidth } from '../diagram/text.ts';
import type { Figures } from '../language/figures.ts';
import type { Money } from '../project/crash-data.ts';
import { amountOf, type Estimated, markOf } from '../project/estimates.ts';
import type { GoalTime } from '../project/plan.ts';
import type { Project } from '../project/project.ts';
import { workingTimeOf } from '../project/working-time.ts';

export type MarkedPoint = CurvePoint & Estimated;

/** The plotting area in pixels, inside the axes. */
export interface Plot {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Where cost curves lie on a chart: duration grows to the right, money upwards. The screen and the report share it. */
export interface CurveChart extends Estimated {
  plot: Plot;
  x(duration: Seconds): number;
  y(cost: Money): number;
  durationAt(x: number): Seconds;
  durationTicks: Seconds[];
  costTicks: Money[];
  /** Points run from the longest duration to the shortest. A stepped curve pays at once for the next shorter point. */
  path(points: readonly CurvePoint[], stepped?: boolean): string;
}

interface Options {
  /** Duration ticks fall on round numbers of this. */
  day: Seconds;
  /** The room that one label needs along the duration axis. */
  labelWidth: number;
}

const COST_LABEL_HEIGHT = 36;
const LEAST_LABEL_HEIGHT = 14;
/** The room that a date with its time needs along the duration axis. */
export const DATE_LABEL_WIDTH = 124;
const LABEL_GAP = 14;
/** Past this many, dots would merge into a thick line. */
export const MOST_DOTS = 60;

export function curveChart(points: readonly MarkedPoint[], plot: Plot, { day, labelWidth }: Options): CurveChart {
  const [shortest, longest] = extent(points.map((point) => point.duration / day));
  const [cheapest, dearest] = extent(points.map((point) => point.cost));
  const floor = Math.min(0, cheapest);
  const costCount = Math.max(2, Math.floor((plot.bottom - plot.top) / COST_LABEL_HEIGHT));
  // d3 may give up to half as many ticks again as it is asked for.
  const durationCount = Math.max(1, Math.floor((plot.right - plot.left) / labelWidth / 1.5));

  const days = scaleLinear([shortest === longest ? shortest - 1 : shortest, longest], [plot.left, plot.right]).clamp(
    true,
  );
  const money = scaleLinear([floor, dearest > floor ? dearest : floor + 1], [plot.bottom, plot.top]).nice(
    2 * costCount,
  );
  const x = (duration: Seconds) => days(duration / day);
  const ticks = days.ticks(durationCount);
  const wholeTicks = ticks.filter(Number.isInteger);

  return {
    ...markOf(points),
    plot,
    x,
    y: money,
    durationAt: (pixel) => days.invert(pixel) * day,
    durationTicks: (wholeTicks.length > 1 ? wholeTicks : ticks).map((tick) => Math.round(tick * day)),
    costTicks: costTicksOf(money, costCount),
    path: (curve, stepped) =>
      line<CurvePoint>(
        (point) => x(point.duration),
        (point) => money(point.cost),
      )
        .digits(1)
        .curve(stepped ? curveStepBefore : curveLinear)(curve) ?? '',
  };
}

/** About `count` round amounts. Fewer than three give no scale, so they are then set closer while they stay legible. */
function costTicksOf(money: ScaleLinear<number, number>, count: number): Money[] {
  const asked = money.ticks(count);
  let ticks = asked;
  for (let more = count + 1; ticks.length < 3; more++) ticks = money.ticks(more);
  const step = ticks[1] - ticks[0];
  if (money(0) - money(step) >= LEAST_LABEL_HEIGHT) return ticks;
  const everyOther = ticks.filter((tick) => Math.round(tick / step) % 2 === 0);
  return everyOther.length >= 3 ? everyOther : asked;
}

/** Short, as €1.2M, unless two ticks would then read alike. */
export function costLabels(chart: CurveChart, figures: Figures): { label: string; y: number }[] {
  const { costTicks, y } = chart;
  const areDistinct = new Set(costTicks.map(figures.shortMoney)).size === costTicks.length;
  const write = areDistinct ? figures.shortMoney : figures.money;
  return costTicks.map((cost) => ({ label: write(cost === 0 ? cost : amountOf(cost, chart)), y: y(cost) }));
}

/** The same chart, with its plot moved to the right if a cost label needs the room. */
export function labelledChart(
  points: readonly MarkedPoint[],
  plot: Plot,
  options: Options,
  figures: Figures,
): CurveChart {
  const widths = costLabels(curveChart(points, plot, options), figures).map(({ label }) => textWidth(label));
  return curveChart(
    points,
    { ...plot, left: Math.max(plot.left, Math.ceil(Math.max(...widths)) + LABEL_GAP) },
    options,
  );
}

/** Where a point's label is centred so that it stays within the plot, clear of the amounts on the axis. */
export function labelCentre({ x, plot }: CurveChart, duration: Seconds, label: string): number {
  const half = textWidth(label) / 2;
  return Math.max(plot.left + half, Math.min(plot.right - half, x(duration)));
}

/** The labels of a duration. Its date is set against those of `others`, or else against those of all the plans. */
export type DurationLabeller = (duration: Seconds, others?: readonly Seconds[]) => string[];

/**
 * A duration's finish date, and its days. A project that is scheduled from its finish has only the days.
 * Where one of `plans` is that long, the date is its own: its last task may end outside the project's working hours.
 * Other dates are counted from the first plan's, since a schedule does not always begin at the project's stated start.
 */
export function durationLabeller(project: Project, figures: Figures, plans: readonly GoalTime[]): DurationLabeller {
  const time = workingTimeOf(project);
  const finishes = new Map(plans.map(({ duration, finish }) => [duration, finish]));
  const start = time.add(plans[0].finish, -plans[0].duration);
  const finishOf = (duration: Seconds) => finishes.get(duration) ?? time.add(start, duration);
  return (duration, others = [...finishes.keys()]) => [
    ...(project.fromFinish === undefined ? [figures.dateAmong(finishOf(duration), others.map(finishOf))] : []),
    figures.days(duration / project.units.day),
  ];
}

/** The cost at any duration between the ends of a curve, which runs from the longest duration to the shortest. */
export function costOnCurve(points: readonly CurvePoint[], duration: Seconds, stepped = false): Money {
  const index = points.findIndex((point) => point.duration <= duration);
  if (index <= 0) return points[index < 0 ? points.length - 1 : 0].cost;
  const [longer, shorter] = [points[index - 1], points[index]];
  if (stepped) return shorter.cost;
  return (
    longer.cost + ((shorter.cost - longer.cost) * (longer.duration - duration)) / (longer.duration - shorter.duration)
  );
}

/** The same with its duration, marked as the points are that it comes from. */
export function pointOnCurve(points: readonly MarkedPoint[], duration: Seconds, stepped = false): MarkedPoint {
  const index = points.findIndex((point) => point.duration <= duration);
  const isMix = !stepped && index > 0 && points[index].duration < duration;
  const basis = isMix ? points.slice(index - 1, index + 1) : (points.at(index) ?? []);
  return { duration, cost: costOnCurve(points, duration, stepped), ...markOf(basis) };
}

function extent(values: number[]): [number, number] {
  return [
    values.reduce((least, value) => Math.min(least, value)),
    values.reduce((most, value) => Math.max(most, value)),
  ];
}
