import type { Activity, Precedence, Relation } from '../../core/synthesis/network/precedence.ts';
import { seeded } from './random.ts';

export interface PrecedenceShape {
  tasks: number;
  /** The mean number of links into a task. */
  links?: number;
  /** How many tasks back a link may reach. */
  reach?: number;
  /** The share of links with another type than finish-to-start, a lag or a lead. */
  lags?: number;
  /** The share of activities that are junctions. */
  junctions?: number;
  /** The share of activities with an earliest or a latest date. The normal durations meet them all. */
  bounds?: number;
  /** Seconds in the step of every duration, lag and date. */
  unit?: number;
}

/** A random precedence whose rows are shuffled. By default it has only plain finish-to-start links. */
export function randomPrecedence(seed: number, shape: PrecedenceShape): Precedence {
  const { tasks, links = 2, reach = tasks, lags = 0, junctions = 0, bounds = 0, unit = 1 } = shape;
  const random = seeded(seed);
  const rows = shuffled(seed + 1, [...Array(tasks).keys()]);
  const activities: Activity[] = new Array(tasks);
  const relations: Relation[] = [];
  rows.forEach((row, rank) => {
    const junction = random.chance(junctions) ? random.pick(['start', 'finish'] as const) : undefined;
    const steps = junction || random.chance(0.05) ? 0 : random.between(1, 9);
    const shortest = random.between(Math.min(steps, 1), steps) * unit;
    activities[row] = { uid: String(row + 1), junction, duration: steps * unit, shortest, earliestStart: 0 };
    for (let left = rank && random.between(0, Math.round(2 * links)); left > 0; left--) {
      const from = rows[random.between(Math.max(0, rank - reach), rank - 1)];
      if (!random.chance(lags)) relations.push({ from, to: row, type: 'FS', lag: 0 });
      else {
        const type = random.pick(['FS', 'SS', 'SS', 'FF', 'FF', 'SF'] as const);
        relations.push({ from, to: row, type, lag: random.chance(0.3) ? 0 : random.between(-4, 8) * unit });
      }
    }
    if (!random.chance(bounds)) return;
    if (random.chance(0.3)) activities[row].earliestFinish = random.between(0, 25) * unit;
    else activities[row].earliestStart = (random.chance(0.3) ? -1000 : random.between(1, 20)) * unit;
  });
  if (bounds > 0) {
    earliestStarts({ activities, relations }).forEach((start, row) => {
      const activity = activities[row];
      if (random.chance(bounds / 2)) activity.latestStart = start + random.between(0, 2) * unit;
      if (random.chance(bounds / 2)) activity.latestFinish = start + activity.duration + random.between(0, 2) * unit;
    });
  }
  return { activities, relations };
}

/** The task list's own dates, by plain relaxation: an oracle that knows nothing of arrow networks. */
export function earliestStarts(
  { activities, relations }: Precedence,
  durations = activities.map(({ duration }) => duration),
): number[] {
  const starts = activities.map(({ earliestStart, earliestFinish = -Infinity }, activity) =>
    Math.max(earliestStart, earliestFinish - durations[activity]),
  );
  for (let moved = true; moved; ) {
    moved = false;
    for (const { from, to, type, lag } of relations) {
      const start =
        starts[from] + (type[0] === 'F' ? durations[from] : 0) + lag - (type[1] === 'F' ? durations[to] : 0);
      if (start <= starts[to]) continue;
      starts[to] = start;
      moved = true;
    }
  }
  return starts;
}

export function shuffled<Item>(seed: number, items: readonly Item[]): Item[] {
  const random = seeded(seed);
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = random.between(0, last);
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}
