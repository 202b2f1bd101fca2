import type { Calendar } from '../../../core/calendar/calendar.ts';
import type { Project } from '../../../core/project/project.ts';
import { generate } from '../../benchmarks/solver/projects.ts';
import { seeded } from '../../support/random.ts';
import { january, projectOf, task, WORKDAY } from './projects.ts';

/** Finish-to-start tasks on five-, six- and seven-day calendars, each with seven holidays a year. */
export function onThreeCalendars(count: number): Project {
  const random = seeded(count);
  const { curves, relations } = generate('square', count);
  const [office] = projectOf([]).calendars;
  const calendars = [5, 6, 7].map((days): Calendar => {
    const holidays = Array.from({ length: 70 }, () => january(random.between(5, 3650), 0));
    return {
      ...office,
      uid: days === 5 ? office.uid : `${days} days`,
      week: office.week.map((_, day) => ((day + 6) % 7 < days ? office.week[1] : [])),
      exceptions: holidays.map((day) => ({ first: day, last: day, shifts: [] })),
    };
  });
  const before = Map.groupBy(relations, ({ to }) => to);
  const tasks = curves.map(([normal, ...options], index) =>
    task(String(index + 1), normal.duration / WORKDAY, {
      calendar: random.pick(calendars).uid,
      after: before.get(index)?.map(({ from }) => String(from + 1)),
      options: options.map(({ duration, cost }) => [duration / WORKDAY, cost]),
    }),
  );
  return projectOf(tasks, { calendars });
}
