import { DAY, startOfDay } from '../calendar/time.ts';
import { shapesMarkup, svgDocument } from '../diagram/paint/markup.ts';
import { PRINT_PALETTE, type Shape, strokeShape, textShape, tidy } from '../diagram/paint/shapes.ts';
import { clip, textWidth } from '../diagram/text.ts';
import type { Locale } from '../language/locale.ts';
import { translator } from '../language/messages.ts';
import { notationOf } from '../notation/notation.ts';
import { formatSpan } from '../notation/spans.ts';
import { nameOf } from '../project/names.ts';
import { outlineOf } from '../project/outline.ts';
import type { PlanChange } from '../project/plan.ts';
import type { Project } from '../project/project.ts';
import { workingTimeOf } from '../project/working-time.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { barOf, daysOff, linkPath, milestonePath, spanOf, summaryPath } from './gantt.ts';
import { CHARTS } from './messages.ts';
import { headingsOf, type TimeScale } from './time-scale.ts';

const WIDTH = 1040;
const NAMES = 280;
const HEADING = 36;
const ROW = 19;
const FONT = 11;
const { ink, muted, grid, fold, critical, shortened, line } = PRINT_PALETTE;
const FILLS = { critical, shortened, withSlack: '#7f9bd6', before: '#b9c0cb' };

/** A plan's changes, with the project that they leave and its schedule. */
interface AppliedPlan {
  changes: PlanChange[];
  project: Project;
  schedule: Schedule;
}

/** The tasks at `indexes` on the whole project's time scale: the plan's bars over the normal ones. */
export function ganttSvg(plan: AppliedPlan, normal: Schedule, indexes: number[], locale: Locale): string {
  const { start, finish } = spanOf(normal);
  const dayWidth = Math.min(40, (WIDTH - NAMES - 56) / ((finish - startOfDay(start)) / DAY + 1));
  const scale = { dayWidth, origin: startOfDay(start) - ((NAMES + 12) / dayWidth) * DAY };
  const bottom = HEADING + indexes.length * ROW;
  const middleOf = (row: number) => HEADING + (row + 0.5) * ROW;

  const shapes = [
    ...daysOff(scale, workingTimeOf(plan.project), NAMES, WIDTH).map(({ left, right }) =>
      rectangle(Math.max(NAMES, left), right, HEADING, bottom - HEADING, fold),
    ),
    ...headingShapes(scale, bottom, locale),
    strokeShape(linksPath(plan, indexes, scale, middleOf), line, 0.7),
    ...indexes.flatMap((index, row) => taskShapes({ plan, normal, scale, locale }, index, middleOf(row))),
    ...legendShapes(bottom + 16, locale),
  ];
  const title = translator(CHARTS, locale)('ganttOf', { name: plan.project.name });
  return svgDocument({ x: 0, y: 0, width: WIDTH, height: bottom + 28 }, title, shapesMarkup(shapes));
}

interface Drawing {
  plan: AppliedPlan;
  normal: Schedule;
  scale: TimeScale;
  locale: Locale;
}

function taskShapes({ plan, normal, scale, locale }: Drawing, index: number, middle: number): Shape[] {
  const { tasks, units } = plan.project;
  const task = tasks[index];
  const dates = plan.schedule.tasks[index];
  const [bar, before] = [barOf(scale, dates, middle), barOf(scale, normal.tasks[index], middle)];
  const change = plan.changes.find(({ uid }) => uid === task.uid);
  const isSummary = outlineOf(tasks).isSummary(index);
  const fill = FILLS[change ? 'shortened' : dates.critical ? 'critical' : 'withSlack'];
  const indent = Math.min(task.level - 1, 6) * 10;
  const label = {
    fill: ink,
    fontSize: FONT,
    fontWeight: isSummary || change ? 600 : 400,
    textAnchor: 'start',
  } as const;

  const shapes = [textShape(clip(nameOf(task), (NAMES - indent) * 0.92, FONT), { x: indent, y: middle }, label)];
  if (before.left !== bar.left || before.right !== bar.right)
    shapes.push(rectangle(before.left, before.right, middle + 6, 2, FILLS.before));
  if (bar.milestone || isSummary)
    shapes.push({ tag: 'path', attributes: { d: bar.milestone ? milestonePath(bar) : summaryPath(bar), fill: ink } });
  else shapes.push(rectangle(bar.left, bar.right, middle - 5, 10, fill));
  if (change) {
    const saved = formatSpan({ ...task.duration, seconds: change.from - change.to }, notationOf(locale, units));
    shapes.push(textShape(`−${saved}`, { x: bar.right + 8, y: middle }, { ...label, fill }));
  }
  return shapes;
}

function linksPath(
  { project, schedule }: AppliedPlan,
  indexes: number[],
  scale: TimeScale,
  middleOf: (row: number) => number,
): string {
  const bars = new Map(
    indexes.map((index, row) => [project.tasks[index].uid, barOf(scale, schedule.tasks[index], middleOf(row))]),
  );
  const paths = indexes.flatMap((index) => {
    const { uid, links } = project.tasks[index];
    return links.map(({ from, type }) => {
      const [tail, head] = [bars.get(from), bars.get(uid)];
      return tail && head ? linkPath(tail, head, type, ROW) : '';
    });
  });
  return paths.join('');
}

function headingShapes(scale: TimeScale, bottom: number, locale: Locale): Shape[] {
  const { upper, lower } = headingsOf(scale, NAMES, WIDTH, locale);
  const tiers = [upper, lower].flatMap((periods, tier) =>
    periods.flatMap(({ left, right, label }) => {
      const [from, top] = [Math.max(NAMES, left), (tier * HEADING) / 2];
      const fits = textWidth(label, FONT) + 4 < Math.min(WIDTH, right) - from;
      return [
        strokeShape(`M${tidy(from)} ${top}V${tier === 0 ? HEADING / 2 : bottom}`, grid, 1),
        ...(fits
          ? [
              textShape(
                label,
                { x: from + 3, y: top + HEADING / 4 },
                { fill: muted, fontSize: FONT, textAnchor: 'start' },
              ),
            ]
          : []),
      ];
    }),
  );
  return [...tiers, strokeShape(`M0 ${HEADING}H${WIDTH}M0 ${bottom}H${WIDTH}`, grid, 1)];
}

function legendShapes(y: number, locale: Locale): Shape[] {
  const text = translator(CHARTS, locale);
  return (['shortened', 'critical', 'withSlack', 'before'] as const).flatMap((kind, at) => {
    const [x, height] = [NAMES + at * 140, kind === 'before' ? 2 : 10];
    return [
      rectangle(x, x + 18, y - height / 2, height, FILLS[kind]),
      textShape(text(kind), { x: x + 24, y }, { fill: muted, fontSize: FONT, textAnchor: 'start' }),
    ];
  });
}

function rectangle(left: number, right: number, y: number, height: number, fill: string): Shape {
  return {
    tag: 'rect',
    attributes: { x: tidy(left), y: tidy(y), width: tidy(Math.max(0, right - left)), height, fill },
  };
}
