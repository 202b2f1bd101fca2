import type { LinkType } from '../../../core/project/task.ts';
import type { Precedence } from '../../../core/synthesis/network/precedence.ts';
import { randomPrecedence, shuffled } from '../../support/precedence.ts';
import { seeded } from '../../support/random.ts';

/** Tasks of one day, by the rows of their predecessors. */
export function ofLists(lists: number[][]): Precedence {
  return {
    activities: lists.map((_, row) => ({ uid: String(row + 1), duration: 1, shortest: 1, earliestStart: 0 })),
    relations: lists.flatMap((list, to) => list.map((from) => ({ from, to, type: 'FS' as const, lag: 0 }))),
  };
}

/** Tasks A, B, C… of 5 days that can shrink to 2, and links such as `AB`, `AB SS+2` or `BC FS-1`. */
export function ofLinks(tasks: number, ...links: string[]): Precedence {
  const uids = [...'ABCDEFGHIJ'.slice(0, tasks)];
  return {
    activities: uids.map((uid) => ({ uid, duration: 5, shortest: 2, earliestStart: 0 })),
    relations: links.map((link) => ({
      from: uids.indexOf(link[0]),
      to: uids.indexOf(link[1]),
      type: (link.slice(3, 5) || 'FS') as LinkType,
      lag: Number(link.slice(5)),
    })),
  };
}

export function inAnotherOrder(seed: number, { activities, relations }: Precedence): Precedence {
  const rows = shuffled(seed, [...activities.keys()]);
  const moved = [...activities];
  rows.forEach((row, old) => {
    moved[row] = activities[old];
  });
  const renamed = relations.map((relation) => ({ ...relation, from: rows[relation.from], to: rows[relation.to] }));
  return { activities: moved, relations: shuffled(seed + 1, renamed) };
}

/** A small project with its own mixture of link types, lags, junctions and dates. */
export function mixedPrecedence(seed: number) {
  const random = seeded(seed);
  return randomPrecedence(seed, {
    tasks: random.between(1, 30),
    links: random.pick([0.5, 1, 2, 4]),
    lags: random.pick([0, 0.1, 0.3, 0.8]),
    junctions: random.pick([0, 0.15, 0.5]),
    bounds: random.pick([0, 0.1, 0.4]),
  });
}

const upTo = (count: number) => [...Array(count).keys()];
const afterOpeners = (openers: number, lists: number[][]) => ofLists([...upTo(openers).map(() => []), ...lists]);

/** The test classes of Postovalova's dissertation. */
export const nineTasks = () => ofLists([[], [], [0], [0], [2], [1], [2], [3, 4], [5, 6]]);
export const staircase = (n: number) =>
  afterOpeners(
    n,
    upTo(n).map((last) => upTo(last + 1)),
  );
export const allSubsets = (n: number) =>
  afterOpeners(
    n,
    upTo(2 ** n - 1).map((subset) => upTo(n).filter((opener) => ((subset + 1) >> opener) & 1)),
  );
export const allButOne = (n: number) =>
  afterOpeners(
    n,
    upTo(n).map((missing) => upTo(n).filter((opener) => opener !== missing)),
  );
