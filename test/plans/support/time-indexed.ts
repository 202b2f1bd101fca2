import loadHighs from 'highs';
import { DAY, startOfDay, weekdayOf } from '../../../core/calendar/time.ts';
import type { Project } from '../../../core/project/project.ts';
import { WORKDAY } from './projects.ts';

const highs = await loadHighs();

/**
 * The least cost of finishing by the end of a day, from the textbook time-indexed programme and without the scheduler.
 * Knows finish-to-start links that point down the list, convex options, and calendars that share their hours.
 * A variable says that a task starts, or ends, after at least so many of its own working days. The programme's corners
 * are whole, so it needs no branching. Undefined if HiGHS does not finish in time.
 */
export function timeIndexedCost(project: Project, lastDay: number, seconds = 600): number | undefined {
  const first = startOfDay(project.start);
  const horizon = Array.from({ length: (startOfDay(lastDay) - first) / DAY + 1 }, (_, day) => first + day * DAY);
  const workdays = new Map(
    project.calendars.map(({ uid, week, exceptions }) => [
      uid,
      horizon.filter((day) => week[weekdayOf(day)].length > 0 && !exceptions.some((off) => off.first === day)),
    ]),
  );
  const tasks = project.tasks.map(({ calendar, duration, crash, links }) => {
    const ways = [{ duration: duration.seconds, extraCost: 0 }, ...(crash?.options ?? [])];
    const lengths = ways.map((way) => way.duration / WORKDAY);
    const slopes = ways
      .slice(1)
      .map((way, at) => (way.extraCost - ways[at].extraCost) / (lengths[at] - lengths[at + 1]));
    const days = workdays.get(calendar ?? project.calendar);
    const before = links.map(({ from }) => project.tasks.findIndex(({ uid }) => uid === from));
    return { days, lengths, slopes, shortest: lengths.at(-1), before, soonest: 0, last: days.length };
  });
  /** How many of a task's working days have passed when another has had `worked` of its own. */
  const passed = (own, other, worked: number) => {
    const index = own.days.findIndex((day) => day > other.days[worked - 1]);
    return index < 0 ? own.days.length : index;
  };
  for (const own of tasks) {
    for (const from of own.before)
      own.soonest = Math.max(own.soonest, passed(own, tasks[from], tasks[from].soonest + tasks[from].shortest));
  }
  for (const own of tasks.toReversed()) {
    const start = own.days[own.last - own.shortest];
    for (const from of own.before)
      tasks[from].last = Math.min(tasks[from].last, tasks[from].days.filter((day) => day < start).length);
  }

  const [objective, rows, bounds] = [['0 never'], [] as string[], ['never = 0', 'always = 1']];
  const nameOf = (end: 'S' | 'F', index: number, day: number) => {
    const { soonest, last, shortest } = tasks[index];
    const [low, high] = end === 'S' ? [soonest, last - shortest] : [soonest + shortest, last];
    return day <= low ? 'always' : day > high ? 'never' : `${end}${index}_${day}`;
  };
  const implies = (cause: string, effect: string) => {
    if (cause !== 'never' && effect !== 'always' && cause !== effect) rows.push(`${effect} - ${cause} >= 0`);
  };
  tasks.forEach((own, index) => {
    const { soonest, last, shortest, lengths, slopes } = own;
    for (let day = soonest + shortest - lengths[0]; day <= last; day++) {
      for (const end of ['S', 'F'] as const) implies(nameOf(end, index, day + 1), nameOf(end, index, day));
      const start = nameOf('S', index, day);
      implies(start, nameOf('F', index, day + shortest));
      slopes.forEach((slope, corner) => {
        const finish = nameOf('F', index, day + lengths[corner]);
        if (start === 'never' || finish === 'always') return;
        objective.push(`${slope - (slopes[corner - 1] ?? 0)} short${index}_${corner}_${day - soonest + lengths[0]}`);
        rows.push(`short${index}_${corner}_${day - soonest + lengths[0]} + ${finish} - ${start} >= 0`);
      });
    }
    for (const from of own.before) {
      for (let day = tasks[from].soonest + tasks[from].shortest + 1; day <= tasks[from].last; day++) {
        implies(nameOf('F', from, day), nameOf('S', index, passed(own, tasks[from], day)));
      }
    }
  });
  const text = ['Minimize', objective.join('\n + '), 'Subject To', ...rows, 'Bounds', ...bounds, 'End'].join('\n');
  const answer = highs.solve(text, { output_flag: false, time_limit: seconds });
  return answer.Status === 'Optimal' ? answer.ObjectiveValue : undefined;
}
