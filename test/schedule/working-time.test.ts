import { describe, expect, it } from 'vitest';
import { DAY, HOUR, startOfDay, weekdayOf } from '../../core/calendar/time.ts';
import { DEFAULT_START, emptyProject } from '../../core/project/project.ts';
import { intersect, workingTimeOf } from '../../core/project/working-time.ts';
import { seeded } from '../support/random.ts';
import { brief, refusalOf } from './support/xml.ts';

const FIRST_DAY = startOfDay(DEFAULT_START);

function randomCalendar(random, uid, base) {
  const shifts = () => {
    const [a, b, c, d] = [0, 0, 0, 0].map(() => random.between(0, 24) * HOUR).sort((x, y) => x - y);
    return random.chance(0.3)
      ? []
      : [
          { from: c, to: d },
          { from: a, to: b },
        ];
  };
  const week = () => Array.from({ length: 7 }, () => (random.chance(0.4) ? null : shifts()));
  const range = () => {
    const first = FIRST_DAY + random.between(0, 40) * DAY;
    return { first, last: first + random.between(0, 9) * DAY };
  };
  const some = (make) => Array.from({ length: random.between(0, 3) }, make);
  const own = base ? week() : week().map((day) => day ?? [{ from: 9 * HOUR, to: 17 * HOUR }]);
  own[3] = [{ from: 8 * HOUR, to: 20 * HOUR }];
  return {
    ...{ uid, name: uid, base, week: own },
    exceptions: some(() => ({ ...range(), shifts: shifts() })),
    workWeeks: some(() => ({ ...range(), week: week() })),
  };
}

/** The precedence rule, read straight off the calendars for one hour. */
function worksAt(lineage, hour) {
  const covers = ({ first, last }) => first <= hour && hour < last + DAY;
  const day = weekdayOf(hour);
  const shifts = [
    ...lineage.map((calendar) => calendar.exceptions.findLast(covers)?.shifts),
    ...lineage.flatMap((calendar) => [calendar.workWeeks.findLast(covers)?.week[day], calendar.week[day]]),
  ].find(Boolean);
  return shifts.some(({ from, to }) => from <= hour % DAY && hour % DAY < to);
}

function walk(works, from, hourCount) {
  let [moment, left] = [from, Math.abs(hourCount)];
  for (; left > 0; moment += Math.sign(hourCount) * HOUR) if (works(hourCount > 0 ? moment : moment - HOUR)) left--;
  return moment;
}

describe('working time', () => {
  it('agrees with a walk from hour to hour on random calendars and their intersections', () => {
    for (let seed = 1; seed <= 150; seed++) {
      const random = seeded(seed);
      const [base, own, other] = [
        randomCalendar(random, 'a'),
        randomCalendar(random, 'b', 'a'),
        randomCalendar(random, 'c'),
      ];
      const project = { calendar: 'b', calendars: [base, own, other] };
      const alone = (hour) => worksAt([own, base], hour);
      const cases = [
        [workingTimeOf(project), alone],
        [
          intersect(workingTimeOf(project), workingTimeOf(project, 'c')),
          (hour) => alone(hour) && worksAt([other], hour),
        ],
      ];
      for (const [time, works] of cases) {
        const from = FIRST_DAY + random.between(-100, 1200) * HOUR;
        const count = random.between(-80, 80);
        const to = walk(works, from, count);
        expect(time.add(from, count * HOUR), `seed ${seed}`).toBe(to);
        expect(time.between(from, to)).toBe(count * HOUR);
        expect(time.nextStart(from)).toBe(walk(works, from, 1) - HOUR);
        expect(time.previousFinish(from)).toBe(walk(works, from, -1) + HOUR);
      }
    }
  });

  it('reaches centuries ahead', () => {
    expect(brief(workingTimeOf(emptyProject('')).add(DEFAULT_START, 20_871 * 40 * HOUR))).toBe('2427-01-01 17:00');
  });

  it('gives one object for calendars that are alike', () => {
    const project = emptyProject('');
    const derived = { uid: '2', name: 'Ann', base: '1', week: Array(7).fill(null), exceptions: [], workWeeks: [] };
    const both = { ...project, calendars: [...project.calendars, derived] };
    expect(workingTimeOf(both, '2')).toBe(workingTimeOf(both));
  });

  it('refuses work that outlasts a calendar’s only working days', () => {
    const exceptions = [{ first: FIRST_DAY, last: FIRST_DAY, shifts: [{ from: 8 * HOUR, to: 12 * HOUR }] }];
    const calendars = [{ uid: '1', name: 'Outage', week: Array(7).fill([]), exceptions, workWeeks: [] }];
    const time = workingTimeOf({ calendar: '1', calendars });
    expect(brief(time.add(FIRST_DAY - DAY, 4 * HOUR))).toBe('4 12:00');
    expect(refusalOf(() => time.add(FIRST_DAY, 5 * HOUR)).code).toBe('calendar-runs-out');
  });
});
