/**
 * Lays an assignment's remaining work (TimephasedData of Type 1) out again between new dates.
 * The stored blocks become a profile over working time, so pauses and contours survive a move; a shorter task loses
 * the end of its profile. Actual work and baselines are other types, and stay.
 */

import { DAY, formatMoment, MINUTE, type Moment, type Seconds } from '../../../../calendar/time.ts';
import type { Dates } from '../../../../project/task.ts';
import type { WorkingTime } from '../../../../project/working-time.ts';
import { FLAT_CONTOUR, formatDuration, REMAINING_WORK } from '../../units.ts';
import type { Content, XmlElement } from '../document/element.ts';

/** A period from the end of the one before until `end`, in working time, with `rate` seconds of work a second. */
interface RatePeriod {
  end: Seconds;
  rate: number;
}

interface RemainingWork extends Dates {
  time: WorkingTime;
  /** What the blocks add up to. Absent where the file's own blocks do not add up to its work: they keep their rates. */
  work?: Seconds;
}

const EDITED_CONTOUR = 8;

export function remainingBlocks(assignment: XmlElement): XmlElement[] {
  return assignment.all('TimephasedData').filter((block) => block.text('Type') === REMAINING_WORK);
}

export function firstWorkIn(blocks: readonly XmlElement[]): Moment | undefined {
  return blocks.find((block) => block.seconds('Value') > 0)?.moment('Start');
}

export function replaceBlocks(assignment: XmlElement, oldTime: WorkingTime, remaining: RemainingWork): void {
  const blocks = remainingBlocks(assignment);
  const length = remaining.time.between(remaining.start, remaining.finish);
  const stored = profileOf(blocks, oldTime);
  const hasShape = ![FLAT_CONTOUR, EDITED_CONTOUR].includes(assignment.number('WorkContour'));
  const profile = cutTo(hasShape ? stretchedTo(stored, length) : stored, length);
  let previous = blocks.at(-1);
  for (const block of layOut(assignment.text('UID'), profile, remaining)) {
    previous = assignment.add('TimephasedData', block, previous);
  }
  for (const block of blocks) block.remove();
}

export function flatBlocks(uid: string, remaining: RemainingWork): Content[] {
  return layOut(uid, cutTo([], remaining.time.between(remaining.start, remaining.finish)), remaining);
}

function profileOf(blocks: readonly XmlElement[], time: WorkingTime): RatePeriod[] {
  const origin = firstWorkIn(blocks) ?? 0;
  const profile: RatePeriod[] = [];
  const extend = (end: Seconds, rate: number) => {
    const last = profile.at(-1);
    if (end <= (last?.end ?? 0)) return;
    if (last && Math.abs(last.rate - rate) < 1e-6) last.end = end;
    else profile.push({ end, rate });
  };
  for (const block of blocks) {
    const work = block.seconds('Value');
    if (work <= 0) continue;
    const [from, to] = ['Start', 'Finish'].map((name) => time.between(origin, block.moment(name) ?? origin));
    extend(from, 0);
    if (to > from) extend(to, work / (to - from));
  }
  return profile;
}

/** A bell or a peak keeps its shape over the whole assignment. */
function stretchedTo(profile: RatePeriod[], length: Seconds): RatePeriod[] {
  if (profile.some(({ rate }) => rate === 0)) return profile;
  const scale = length / (profile.at(-1)?.end ?? length);
  const stretched = profile.map(({ end, rate }) => ({ end: Math.round((end * scale) / MINUTE) * MINUTE, rate }));
  return stretched.filter(({ end }, index) => end > (stretched[index - 1]?.end ?? 0));
}

function cutTo(profile: RatePeriod[], length: Seconds): RatePeriod[] {
  const kept = profile.filter(({ end }) => end < length);
  const rate = (profile.slice(kept.length).find((next) => next.rate > 0) ?? profile.at(-1))?.rate ?? 1;
  return [...kept, { end: length, rate }];
}

function layOut(
  uid: string | undefined,
  profile: RatePeriod[],
  { start, finish, time, work }: RemainingWork,
): Content[] {
  const weights = profile.map(({ end, rate }, index) => rate * (end - (profile[index - 1]?.end ?? 0)));
  const whole = weights.reduce((sum, weight) => sum + weight, 0);
  if (whole <= 0 && !work) return [];
  let [from, weighed, written] = [start, 0, 0];
  return profile.map(({ end }, index) => {
    const to = index === profile.length - 1 ? finish : time.add(start, end);
    weighed += weights[index];
    // Rounding the running total, not each block, keeps the sum exact.
    const value = Math.round((whole > 0 ? weighed / whole : 1) * (work ?? whole)) - written;
    const dates = { Start: formatMoment(from), Finish: formatMoment(to), Unit: unitFor(to - from) };
    [from, written] = [to, written + value];
    return { Type: REMAINING_WORK, UID: uid, ...dates, Value: formatDuration(value) };
  });
}

/** The codes of a day, a week, a month and a year: in MS Project's own files no block is longer than its unit. */
function unitFor(length: Seconds): number {
  if (length <= DAY) return 2;
  if (length <= 7 * DAY) return 3;
  return length <= 31 * DAY ? 5 : 8;
}
