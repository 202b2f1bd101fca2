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

/** One week, repeated for ever. Its position 0 is the midnight that opens `A_SUNDAY`. */
class WeekPattern {
  readonly perWeek: Seconds;
  /** By work period of the week: its start, in seconds from Sunday's midnight. */
  private readonly starts: Seconds[] = [];
  /** By work period: the week's working time before it. One more entry holds the whole week's. */
  private readonly worked: Seconds[] = [0];

  constructor(week: WorkPeriod[][]) {
    let worked = 0;
    week.forEach((periods, day) => {
      for (const { from, to } of periods) {
        worked += to - from;
        this.starts.push(day * DAY + from);
        this.worked.push(worked);
      }
    });
    this.perWeek = worked;
  }

  positionOf(moment: Moment): Seconds {
    const weeks = Math.floor((moment - A_SUNDAY) / WEEK);
    const inWeek = moment - A_SUNDAY - weeks * WEEK;
    if (this.perWeek === 0 || inWeek <= this.starts[0]) return weeks * this.perWeek;
    const index = lastAtMost(this.starts, inWeek);
    return weeks * this.perWeek + Math.min(this.worked[index] + inWeek - this.starts[index], this.worked[index + 1]);
  }

  startAt(position: Seconds): Moment {
    const weeks = Math.floor(position / this.perWeek);
    const inWeek = position - weeks * this.perWeek;
    const index = lastAtMost(this.worked, inWeek);
    return A_SUNDAY + weeks * WEEK + this.starts[index] + inWeek - this.worked[index];
  }
}

export class WorkingTime {
  readonly name: string;
  readonly periods: readonly Period[];
  /** It has no working time at all. */
  readonly isEmpty: boolean;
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
    this.isEmpty = this.patterns.every((pattern) => pattern.perWeek === 0);
    for (let index = 1; index < periods.length; index++) {
      const position = this.offsets[index - 1] + this.patterns[index - 1].positionOf(this.starts[index]);
      this.startPositions.push(position);
      this.offsets.push(position - this.patterns[index].positionOf(this.starts[index]));
    }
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

  positionOf(moment: Moment): Seconds {
    const index = lastAtMost(this.starts, moment);
    return this.offsets[index] + this.patterns[index].positionOf(moment);
  }

  startAt(position: Seconds): Moment {
    const index = lastAtMost(this.startPositions, position);
    if (this.patterns[index].perWeek > 0) return this.patterns[index].startAt(position - this.offsets[index]);
    // Only the first and the last period can be reached and have no working time.
    if (index === 0 && this.starts.length > 1) return this.starts[1];
    if (index > 0 && position === this.startPositions[index]) return this.starts[index];
    throw new Refusal('calendar-runs-out', { calendar: this.name });
  }

  /** Time is whole seconds, so work ends one second after its last second starts. */
  finishAt(position: Seconds): Moment {
    return this.startAt(Math.ceil(position) - 1) + 1;
  }
}

/** The index of the last number that does not exceed `value`, in a rising list whose first number does not. */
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
