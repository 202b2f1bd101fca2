import { expect, test } from 'vitest';
import { DAY } from '../../core/calendar/time.ts';
import { costLabels, costOnCurve, curveChart, durationLabeller } from '../../core/charts/curve-chart.ts';
import { barOf, daysOff } from '../../core/charts/gantt.ts';
import { headingsOf } from '../../core/charts/time-scale.ts';
import { figuresOf } from '../../core/language/figures.ts';
import { ENGLISH } from '../../core/language/locale.ts';
import { emptyProject } from '../../core/project/project.ts';
import { workingTimeOf } from '../../core/project/working-time.ts';

const POINTS = [
  { duration: 10, cost: 0 },
  { duration: 8, cost: 1_000_000 },
  { duration: 4, cost: 5_000_000 },
];
const PLOT = { left: 50, top: 10, right: 650, bottom: 210 };
/** From Monday 2027-01-04, at ten pixels a day. */
const SCALE = { origin: Date.UTC(2027, 0, 4) / 1000, dayWidth: 10 };

test('between corners the cost is linear, or that of the next shorter step', () => {
  expect([10, 9, 5, 4].map((duration) => costOnCurve(POINTS, duration))).toEqual([0, 500_000, 4_000_000, 5_000_000]);
  expect([10, 9, 8, 5].map((duration) => costOnCurve(POINTS, duration, true))).toEqual([0, 1e6, 1e6, 5e6]);
});

test('a plan that ends before working hours is labelled with its own date', () => {
  const [project, duration] = [emptyProject('Plan'), 8 * 3600];
  const plans = [{ duration, finish: Date.UTC(2027, 0, 5, 7) / 1000 }];
  const labelsOf = durationLabeller(project, figuresOf(ENGLISH), plans);
  expect([labelsOf(duration)[0], labelsOf(3 * duration)[0]]).toEqual(['5 Jan 2027', '6 Jan 2027']);
});

test('dates between plans agree with the plans, though the project’s stated start lies after all its work', () => {
  const plans = [{ duration: 5 * 8 * 3600, finish: Date.UTC(2027, 0, 8, 17) / 1000 }];
  const moved = { ...emptyProject('Plan'), start: Date.UTC(2030, 0, 1) / 1000 };
  const labelsOf = durationLabeller(moved, figuresOf(ENGLISH), plans);
  expect([4, 4.5].map((days) => labelsOf(days * 8 * 3600)[0])).toEqual(['7 Jan 2027', '8 Jan 2027, 12:00']);
});

test('the money axis of a low chart has three labels or more, clear of each other', () => {
  for (let dearest = 700; dearest < 100_000; dearest *= 1.13) {
    for (const saving of [0, 0.1, 0.26, 0.7, 1, 3]) {
      const points = [0, -saving * dearest, dearest].map((cost, index) => ({ duration: 9 - index, cost }));
      const { costTicks, y } = curveChart(points, { ...PLOT, bottom: 90 }, { day: 1, labelWidth: 80 });
      expect(costTicks.length).toBeGreaterThanOrEqual(3);
      expect(y(costTicks[0]) - y(costTicks[1])).toBeGreaterThanOrEqual(14);
    }
  }
});

test('the curve fills its plot, and a pixel gives its duration back', () => {
  const chart = curveChart(POINTS, PLOT, { day: 1, labelWidth: 80 });
  expect([chart.x(4), chart.x(10), chart.y(0), chart.y(5e6)]).toEqual([50, 650, 210, 10]);
  expect(chart.durationAt(chart.x(7))).toBeCloseTo(7);
  expect(costLabels(chart, figuresOf(ENGLISH)).at(-1).label).toMatch(/^5m$/i);
});

test('the Gantt chart shades weekends, heads weeks by their Mondays, and keeps a milestone visible', () => {
  expect(daysOff(SCALE, workingTimeOf(emptyProject('')), 0, 140)).toEqual([
    { left: 50, right: 70 },
    { left: 120, right: 140 },
  ]);
  const { upper, lower } = headingsOf(SCALE, 0, 300, ENGLISH);
  expect(upper.map(({ label }) => label)).toEqual(['January 2027', 'February 2027']);
  expect(lower.map(({ label }) => label)).toEqual(['4', '11', '18', '25', '1']);
  const moment = SCALE.origin + 2 * DAY;
  expect(barOf(SCALE, { start: moment, finish: moment }, 0)).toMatchObject({ left: 14, right: 26, milestone: true });
});

test('a zoomed-out heading never names a longer period by its first year', () => {
  const origin = Date.UTC(2026, 0, 1) / 1000;
  const firstOver = (dayWidth: number) => headingsOf({ origin, dayWidth }, 0, 300, ENGLISH).upper[0].label;
  expect([0.3, 0.12, 0.05, 0.03, 0.01].map(firstOver)).toEqual(['2026', '2026', '2025–2029', '2000–2049', '2000–2099']);
});
