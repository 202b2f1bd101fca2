import type { CostCurve, CrashProblem } from '../../../../core/crashing/model/problem.ts';
import type { Arc } from '../../../../core/synthesis/network/arrow-network.ts';
import { synthesise } from '../../../../core/synthesis/synthesise.ts';
import { randomPrecedence } from '../../../support/precedence.ts';
import { seeded } from '../../../support/random.ts';

type Random = ReturnType<typeof seeded>;

/** From, to, normal duration, then each segment as [days, cost of a day]. */
export type Row = [from: number, to: number, duration: number, ...segments: [days: number, slope: number][]];

/** Row k is arc k and activity k. */
export function problemOf(rows: Row[], contiguous: number[] = []): CrashProblem {
  const arcs = rows.map(
    ([from, to, duration], activity): Arc => ({
      kind: 'task',
      from,
      to,
      duration,
      activity,
      contiguous: contiguous.includes(activity),
    }),
  );
  const events = 1 + arcs.reduce((last, { to }) => Math.max(last, to), 0);
  const curves = rows.map(([, , duration, ...segments]) => curveOf(duration, segments));
  return { network: { events, arcs, latest: [] }, curves };
}

function curveOf(duration: number, segments: [number, number][]): CostCurve {
  const curve = [{ duration, cost: 0 }];
  for (const [days, slope] of segments) {
    const last = curve[curve.length - 1];
    curve.push({ duration: last.duration - days, cost: last.cost + days * slope });
  }
  return curve;
}

/** Few different slopes, so that ties are common; some are free, and some are thirds and sevenths. */
function randomSegments(random: Random, room: number): [number, number][] {
  const segments: [number, number][] = [];
  let slope = random.chance(0.1) ? 0 : random.between(1, 6);
  for (let left = room; left > 0; ) {
    const days = random.between(1, left);
    segments.push([days, slope]);
    slope = Math.ceil(slope) + random.between(0, 4) + random.between(0, 1) / days;
    left -= days;
  }
  return segments;
}

/** A task list with every link type, leads, junctions and dates, as synthesis draws it. One in four aims at a milestone. */
export function linkedProblem(seed: number): CrashProblem {
  const random = seeded(seed);
  const tasks = random.between(2, 24);
  const shape = { tasks, reach: random.between(2, 8), lags: random.pick([0, 0.2, 0.7]), junctions: 0.05, bounds: 0.08 };
  const precedence = randomPrecedence(seed, shape);
  const pin = random.chance(0.25) ? random.between(0, tasks - 1) : undefined;
  const { network, pinned } = synthesise(precedence, { effort: 'quick', pin });
  const curves = precedence.activities.map(({ duration, shortest }) =>
    curveOf(duration, randomSegments(random, duration - shortest)),
  );
  // Some lags and dates are for sale too, as an overlap or earlier access is.
  const curveOn = (arc: Arc) =>
    arc.kind === 'task'
      ? curves[arc.activity]
      : arc.kind === 'lag' && arc.duration > 0 && seed % 4 === 0
        ? curveOf(arc.duration, randomSegments(random, Math.min(arc.duration, 3)))
        : undefined;
  return { network, curves: network.arcs.map(curveOn), goal: pinned };
}

const BRIDGE = [
  [0, 1],
  [0, 2],
  [1, 2],
  [1, 3],
  [2, 3],
];
const CROSSING = [
  [0, 1],
  [0, 2],
  [1, 3],
  [1, 4],
  [2, 3],
  [2, 4],
  [3, 5],
  [4, 5],
];
const PATTERNS = [
  [
    [0, 1],
    [1, 2],
  ],
  [
    [0, 1],
    [0, 1],
  ],
  BRIDGE,
  BRIDGE,
  CROSSING,
];

/** Arcs are replaced again and again by series, parallels and modules, which take about as long as they did. */
export function nestedProblem(seed: number): CrashProblem {
  const random = seeded(seed);
  const positions = [0, 1];
  const ends = [[0, 1]];
  for (let left = random.between(1, 7); left > 0; left--) {
    const [[from, to]] = ends.splice(random.between(0, ends.length - 1), 1);
    const pattern = random.pick(PATTERNS);
    const last = pattern[pattern.length - 1][1];
    const events = Array.from({ length: last + 1 }, (_, at) => {
      if (at === 0 || at === last) return at === 0 ? from : to;
      return positions.push(positions[from] + ((positions[to] - positions[from]) * at) / last) - 1;
    });
    for (const [tail, head] of pattern) ends.push([events[tail], events[head]]);
  }
  const order = [...positions.keys()].sort((one, other) => positions[one] - positions[other]);
  return problemOf(
    ends.map(([from, to]): Row => {
      const duration = Math.round(60 * (positions[to] - positions[from])) + random.between(1, 4);
      const room = random.between(0, Math.ceil(duration / 2));
      return [order.indexOf(from), order.indexOf(to), duration, ...randomSegments(random, room)];
    }),
  );
}

export const randomProblems = (count: number) =>
  Array.from({ length: count }, (_, seed) => (seed % 2 ? nestedProblem(seed) : linkedProblem(seed)));

export const chainProblem = (tasks: number) =>
  problemOf(Array.from({ length: tasks }, (_, task): Row => [task, task + 1, 3, [1, 1 + ((task * 7919) % tasks)]]));

/** Each level is a task and then the next level, beside a task that never matters. */
export function deepProblem(levels: number): CrashProblem {
  const rows: Row[] = [[levels, levels + 1, 3]];
  for (let level = 0; level < levels; level++) rows.push([level, level + 1, 3, [1, level + 1]], [level, levels + 1, 2]);
  return problemOf(rows);
}

/** Each level is a bridge whose middle arc is the next level. */
export function deepModulesProblem(levels: number): CrashProblem {
  const last = 2 * levels + 1;
  const rows: Row[] = [[levels, levels + 1, 5, [2, 1]]];
  for (let level = 0; level < levels; level++) {
    const [entry, exit] = [level, last - level];
    rows.push([entry, entry + 1, 2], [entry, exit - 1, 1], [entry + 1, exit, 1], [exit - 1, exit, 2]);
  }
  return problemOf(rows);
}

/** Two days cost 1 each through the middle task, 2. Going further is cheapest if it gets them back. */
export const TRAP = problemOf([
  [0, 1, 5, [3, 4]],
  [0, 2, 8],
  [1, 2, 5, [2, 1]],
  [1, 3, 8],
  [2, 3, 5, [3, 4]],
]);

/** The four reserve arcs 3 to 6 meet at event 3, with reserves of 11, 3, 3 and 5. Their limit is 13. */
export const RESERVE_STAR = problemOf([
  [0, 1, 1],
  [0, 2, 25, [20, 1]],
  [1, 4, 34],
  [1, 3, 17],
  [2, 3, 1],
  [3, 4, 6],
  [3, 5, 19],
  [2, 5, 25],
  [4, 6, 25, [20, 1]],
  [5, 6, 10],
]);

/** Two critical paths, one shortened at its start and one at its end, with a web of reserve arcs between them. */
export function webProblem(seed: number): CrashProblem {
  const random = seeded(seed);
  const levels = random.between(3, 6);
  // Each level is 30 days after the last, and has an event of each path and one of the web.
  const eventAt = (level: number, lane: number) => 3 * level - 2 + lane;
  const finish = eventAt(levels + 1, 0);
  const rows: Row[] = [
    [0, eventAt(1, 0), 30, [25, 1]],
    [0, eventAt(1, 1), 30],
    [0, eventAt(1, 2), 1],
    [eventAt(levels, 0), finish, 30],
    [eventAt(levels, 1), finish, 30, [25, 1]],
    [eventAt(levels, 2), finish, 1],
  ];
  for (let level = 1; level < levels; level++) {
    const link = (tail: number, head: number, days: number) =>
      rows.push([eventAt(level, tail), eventAt(level + 1, head), days]);
    link(2, 2, random.between(22, 30));
    for (const lane of [0, 1]) {
      link(lane, lane, 30);
      if (random.chance(0.7)) link(lane, 2, random.between(15, 29));
      if (random.chance(0.7)) link(2, lane, random.between(15, 29));
    }
  }
  return problemOf(rows);
}
