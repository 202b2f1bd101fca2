import { DAY, startOfDay } from '../calendar/time.ts';
import type { Dates, LinkType } from '../project/task.ts';
import type { WorkingTime } from '../project/working-time.ts';
import type { Schedule } from '../schedule/schedule.ts';
import { momentAt, pixelOf, type TimeScale } from './time-scale.ts';

export interface Stretch {
  left: number;
  right: number;
}

/** A task's place on the chart; `middle` is the height of its row's centre. */
export interface Bar extends Stretch {
  middle: number;
  milestone: boolean;
}

const THINNEST_BAR = 2;
const DIAMOND = 6;
const ELBOW = 7;
const ARROWHEAD = 4;
/** Below this, stripes for days off would be noise. */
const NARROWEST_SHADED_DAY = 2.5;

/** From the earliest start, which a lead may put before the project's, to the last finish. */
export function spanOf({ start, finish, tasks }: Schedule): Dates {
  return { start: tasks.reduce((earliest, dates) => Math.min(earliest, dates.start), start), finish };
}

export function barOf(scale: TimeScale, { start, finish }: Dates, middle: number): Bar {
  const left = pixelOf(scale, start);
  if (start === finish) return { left: left - DIAMOND, right: left + DIAMOND, middle, milestone: true };
  return { left, right: Math.max(pixelOf(scale, finish), left + THINNEST_BAR), middle, milestone: false };
}

export function milestonePath({ left, middle }: Bar): string {
  return `M${left} ${middle}l${DIAMOND} ${-DIAMOND}l${DIAMOND} ${DIAMOND}l${-DIAMOND} ${DIAMOND}z`;
}

/** A bracket over the subtasks. */
export function summaryPath({ left, right, middle }: Bar): string {
  const tooth = Math.min(4, (right - left) / 2);
  return `M${left} ${middle - 4}H${right}v9l${-tooth} -5H${left + tooth}l${-tooth} 5z`;
}

/** A link with right angles and an open arrowhead, as one stroked path. */
export function linkPath(from: Bar, to: Bar, type: LinkType, rowHeight: number): string {
  const outwards = type[0] === 'F' ? 1 : -1;
  const inwards = type[1] === 'S' ? 1 : -1;
  const tail = outwards > 0 ? from.right : from.left;
  const head = inwards > 0 ? to.left : to.right;
  const downwards = Math.sign(to.middle - from.middle);
  const start = `M${tail} ${from.middle}`;

  // The commonest link drops onto the top of its successor, as planners are used to.
  const drop = to.milestone ? to.left + DIAMOND : Math.max(head + 3, tail + 3);
  if (type === 'FS' && drop >= tail - DIAMOND && drop <= to.right + 3 && head >= tail - 2 * DIAMOND) {
    const back = -downwards * ARROWHEAD;
    return `${start}H${drop}V${to.middle - downwards * (DIAMOND + 1)}m-3 ${back}l3 ${-back}l3 ${back}`;
  }

  const [out, approach] = [tail + outwards * ELBOW, head - inwards * ELBOW];
  const back = -inwards * ARROWHEAD;
  const arrive = `V${to.middle}H${head}m${back} -3l${-back} 3l${back} 3`;
  if (outwards !== inwards)
    return `${start}H${outwards > 0 ? Math.max(out, approach) : Math.min(out, approach)}${arrive}`;
  return `${start}H${out}V${to.middle - (downwards * rowHeight) / 2}H${approach}${arrive}`;
}

/** The runs of whole days without work between two pixels. */
export function daysOff(scale: TimeScale, time: WorkingTime, left: number, right: number): Stretch[] {
  const stretches: Stretch[] = [];
  if (scale.dayWidth < NARROWEST_SHADED_DAY) return stretches;
  for (let day = startOfDay(momentAt(scale, left)); pixelOf(scale, day) < right; day += DAY) {
    if (time.shiftsOn(day).length > 0) continue;
    const [from, to] = [pixelOf(scale, day), pixelOf(scale, day + DAY)];
    const last = stretches.at(-1);
    if (last?.right === from) last.right = to;
    else stretches.push({ left: from, right: to });
  }
  return stretches;
}
