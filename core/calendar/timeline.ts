/**
 * Arithmetic in working time. Every moment has a position: the working seconds between a fixed origin and it.
 * A break has one position and two ends, so a position turns back into either a start or a finish.
 * Within a period whole weeks are counted, not walked: an operation costs O(log periods) however far it reaches.
 */
import { Refusal } from '../language/notices/notices.ts';
import type { WorkPeriod } from './calendar.ts';
import type { Period } from './periods.ts';
import { DAY, type Moment, type Seconds, weekdayOf } from './time.ts';

const WEEK = 7 * DAY;
const A_SUNDAY: Moment = 3 * DAY;

/** One week, repeated for ever. */
class WeekPattern {
  readonly perWeek: Seconds;
  /** In seconds from Sunday's midnight. */
  private readonly shifts: WorkPeriod[];

  constructor(week: WorkPeriod[][]) {
    this.shifts = week.flatMap((shifts, day) =>
      shifts.map(({ from, to }) => ({ from: day * DAY + from, to: day * DAY + to })),
    );
    this.perWeek = this.shifts.reduce((sum, shift) => sum + shift.to - shift.from, 0);
  }

  positionOf(moment: Moment): Seconds {
    const weeks = Math.floor((moment - A_SUNDAY) / WEEK);
    const inWeek = moment - A_SUNDAY - weeks * WEEK;
    let position = weeks * this.perWeek;
    for (const { from, to } of this.shifts) {
      if (from >= inWeek) break;
      position += Math.min(to, inWeek) - from;
    }
    return position;
  }

  startAt(position: Seconds): Moment {
    const weeks = Math.floor(position / this.perWeek);
    let left = position - weeks * this.perWeek;
    let index = 0;
    for (; left >= this.shifts[index].to - this.shifts[index].from; index++) {
      left -= this.shifts[index].to - this.shifts[index].from;
    }
    return A_SUNDAY + weeks * WEEK + this.shifts[index].from + left;
  }
}

export class WorkingTime {
  readonly name: string;
  readonly periods: readonly Period[];
  private readonly starts: Moment[];
  private readonly patterns: WeekPattern[];
  /** Added to a pattern's own positions, so that they run on from the period before. */
  private readonly offsets: Seconds[] = [0];
  private readonly startPositions: Seconds[] = [-Infinity];

  constructor(name: string, periods: readonly Period[]) {
    this.name = name;
    this.periods = periods;
    this.starts = periods.map((period) => period.from);
    this.patterns = periods.map((period) => new WeekPattern(period.week));
    for (let index = 1; index < periods.length; index++) {
      const position = this.offsets[index - 1] + this.patterns[index - 1].positionOf(this.starts[index]);
      this.startPositions.push(position);
      this.offsets.push(position - this.patterns[index].positionOf(this.starts[index]));
    }
  }

  get isEmpty(): boolean {
    return this.patterns.every((pattern) => pattern.perWeek === 0);
  }

  /** Negative when `to` comes first. */
  between(from: Moment, to: Moment): Seconds {
    return this.positionOf(to) - this.positionOf(from);
  }

  /** Forwards it gives a finish (17:00), backwards a start (08:00). Zero leaves the moment as it is. */
  add(moment: Moment, seconds: Seconds): Moment {
    if (seconds === 0) return moment;
    const position = this.positionOf(moment) + seconds;
    return seconds > 0 ? this.finishAt(position) : this.startAt(position);
  }

  /** The first moment, from this one on, at which work can begin. */
  nextStart(moment: Moment): Moment {
    return this.startAt(this.positionOf(moment));
  }

  /** The last moment, up to this one, at which work can end. */
  previousFinish(moment: Moment): Moment {
    return this.finishAt(this.positionOf(moment));
  }

  /** `day` is any moment of the day. */
  shiftsOn(day: Moment): readonly WorkPeriod[] {
    return this.periods[lastAtMost(this.starts, day)].week[weekdayOf(day)];
  }

  private positionOf(moment: Moment): Seconds {
    const index = lastAtMost(this.starts, moment);
    return this.offsets[index] + this.patterns[index].positionOf(moment);
  }

  private startAt(position: Seconds): Moment {
    const index = lastAtMost(this.startPositions, position);
    if (this.patterns[index].perWeek > 0) return this.patterns[index].startAt(position - this.offsets[index]);
    // Only the first and the last period can be reached and have no working time.
    if (index === 0 && this.starts.length > 1) return this.starts[1];
    if (index > 0 && position === this.startPositions[index]) return this.starts[index];
    throw new Refusal('calendar-runs-out', { calendar: this.name });
  }

  /** Time is whole seconds, so work ends one second after its last second starts. */
  private finishAt(position: Seconds): Moment {
    return this.startAt(Math.ceil(position) - 1) + 1;
  }
}

/** The index of the last number that does not exceed `value`, in a rising list that opens with -Infinity. */
function lastAtMost(rising: readonly number[], value: number): number {
  let low = 0;
  let high = rising.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (rising[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
