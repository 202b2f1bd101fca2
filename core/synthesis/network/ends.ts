import { type Arrows, addArrow } from '../../graph/lists.ts';
import { type Graph, upwardGraph } from '../../graph/longest-paths.ts';
import type { LinkType } from '../../project/task.ts';
import type { Activity, Precedence, Relation } from './precedence.ts';

/** Each activity has two ends, numbered side by side. */
export const startOf = (activity: number) => 2 * activity;
export const finishOf = (activity: number) => 2 * activity + 1;
export const isStart = (end: number) => end % 2 === 0;
export const activityOf = (end: number) => end >> 1;

/** An arrow from the start to the finish of each of some activities. */
export const arrowsAlong = (some: number[]): Arrows => ({ from: some.map(startOf), to: some.map(finishOf) });

/**
 * The ends of the activities, joined by arrows of the least length that any allowed durations give them.
 * The first arrows are the relations, by their indexes; then comes one for each activity.
 */
export interface EndGraph extends Arrows {
  ends: number;
  least: Float64Array;
  /** The same arrows, for finding paths. Its event k is the end `order[k]`. */
  paths: Graph;
  order: Int32Array;
}

/** An instant starts as it finishes, so every link can enter by its start and leave by its finish. */
export function effectiveType(activities: Activity[], { from, to, type }: Relation): LinkType {
  const entersFinish = type[1] === 'F' && activities[to].duration > 0;
  if (type[0] === 'S' && activities[from].duration > 0) return entersFinish ? 'SF' : 'SS';
  return entersFinish ? 'FF' : 'FS';
}

export function endGraphOf({ activities, relations }: Precedence): EndGraph {
  const arrows: Arrows = { from: [], to: [] };
  for (const relation of relations) {
    const { from, to } = relation;
    const type = effectiveType(activities, relation);
    addArrow(arrows, type[0] === 'S' ? startOf(from) : finishOf(from), type[1] === 'S' ? startOf(to) : finishOf(to));
  }
  for (const activity of activities.keys()) addArrow(arrows, startOf(activity), finishOf(activity));
  const least = new Float64Array(relations.map(({ lag }) => lag).concat(activities.map(({ shortest }) => shortest)));
  const ends = 2 * activities.length;
  const { graph: paths, order } = upwardGraph(ends, arrows);
  return { ...arrows, ends, least, paths, order };
}

/** Whether a relation says only that one activity finishes before another starts. */
export const isPlain = ({ from, to, least }: EndGraph, relation: number) =>
  least[relation] === 0 && !isStart(from[relation]) && isStart(to[relation]);
