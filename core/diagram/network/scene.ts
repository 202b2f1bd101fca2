import { max, min } from 'd3-array';
import type { Seconds } from '../../calendar/time.ts';
import { arcsOf, type Decomposition } from '../../decomposition/parts.ts';
import { outlineOf } from '../../project/outline.ts';
import type { Dates, Uid } from '../../project/task.ts';
import type { ArrowNetwork } from '../../synthesis/network/arrow-network.ts';
import type { Precedence } from '../../synthesis/network/precedence.ts';
import type { Synthesis } from '../../synthesis/synthesise.ts';
import { type Scheduled, scheduledTiming, type Timing, timeOf, withParts } from './timing.ts';

export interface Synthesised extends Scheduled {
  precedence: Precedence;
  synthesis: Synthesis;
}

interface SceneSource extends Synthesised {
  decomposition: Decomposition;
}

/** A project's network with all that its views share, worked out once. */
export interface Scene extends SceneSource {
  network: ArrowNetwork;
  timing: Timing;
  /** The part that holds each part, or -1 for the root. */
  parents: Int32Array;
  /** How many tasks each part holds. */
  taskCounts: Int32Array;
  arcOfTask: Map<Uid, number>;
}

/**
 * `source` is the model of the normal plan, or its scene. To draw another plan on the same network, also pass the
 * planned project and its schedule:
 *
 *     const project = applyPlan(model.project, plan);
 *     const scene = sceneOf({ ...model, decomposition }, { project, schedule: scheduleProject(project) });
 *
 * Events, arcs and parts keep their numbers. Every duration, date, reserve and critical mark is then the plan's.
 */
export function sceneOf(source: SceneSource, planned: Scheduled = source): Scene {
  const { precedence, synthesis, decomposition } = source;
  const { project, schedule } = planned;
  const { network } = synthesis;
  const parents = new Int32Array(decomposition.parts.length).fill(-1);
  decomposition.parts.forEach((part, index) => {
    if (part.kind !== 'arc') for (const child of part.children) parents[child] = index;
  });
  const [arcOfTask, rowOfArc] = [new Map<Uid, number>(), new Map<number, number>()];
  network.arcs.forEach((arc, index) => {
    if (arc.kind !== 'task') return;
    arcOfTask.set(precedence.activities[arc.activity].uid, index);
    rowOfArc.set(index, rowOf({ project, precedence }, arc.activity));
  });
  const timing = withParts(scheduledTiming(network, planned, rowOfArc, source.schedule.start), decomposition);
  const taskCounts = countByPart(parents, rowOfArc.keys());

  const scene = { ...source, project, schedule, network, timing, parents, taskCounts, arcOfTask };
  timing.durations = withPartDurations(scene, timing, (arc) => {
    const row = rowOfArc.get(arc);
    return row === undefined ? undefined : timeOf(planned, schedule.tasks[row].finish);
  });
  const { parts, root } = decomposition;
  if (parts[root].kind !== 'arc' && parts[root].to === network.events - 1) timing.durations[root] = schedule.duration;
  return scene;
}

/**
 * Extends durations from arcs to parts. A part lasts from its entry event until its last task ends, or the last link
 * into its exit, so waits count too. `finishOf` tells when an arc ends, if it does not start at its event's early time.
 */
export function withPartDurations(
  { decomposition: { parts }, parents, taskCounts }: Scene,
  { early, durations }: Pick<Timing, 'early' | 'durations'>,
  finishOf?: (arc: number) => Seconds | undefined,
): Seconds[] {
  const finishes = new Float64Array(parts.length).fill(-Infinity);
  return parts.map(({ kind, from, to }, part) => {
    if (kind === 'arc') finishes[part] = finishOf?.(part) ?? early[from] + durations[part];
    const parent = parents[part];
    const counts = parent >= 0 && (taskCounts[part] > 0 || to === parts[parent].to);
    if (counts) finishes[parent] = Math.max(finishes[parent], finishes[part]);
    return kind === 'arc' ? durations[part] : finishes[part] - early[from];
  });
}

/** Counts how many of `arcs` each part holds. */
export function countByPart(parents: Int32Array, arcs: Iterable<number>): Int32Array {
  const counts = new Int32Array(parents.length);
  for (const arc of arcs) counts[arc] = 1;
  parents.forEach((parent, part) => {
    if (parent >= 0) counts[parent] += counts[part];
  });
  return counts;
}

export function childrenOf({ decomposition }: Scene, part: number): number[] {
  const found = decomposition.parts[part];
  return found.kind === 'arc' ? [] : found.children;
}

/** The arcs under `root` that are in none of the drawn `parts`. */
export function arcsLeftOut({ decomposition }: Scene, parts: number[], root: number): number[] {
  const drawn = new Set(parts.flatMap((part) => arcsOf(decomposition, part)));
  return arcsOf(decomposition, root).filter((arc) => !drawn.has(arc));
}

export function activitiesOf({ decomposition, network }: Scene, part: number): number[] {
  return arcsOf(decomposition, part).flatMap((index) => {
    const arc = network.arcs[index];
    return arc.kind === 'task' ? [arc.activity] : [];
  });
}

export function tasksOf(scene: Scene, part: number): Uid[] {
  return activitiesOf(scene, part).map((activity) => scene.precedence.activities[activity].uid);
}

/** From the first start to the last finish of the part's tasks, if it has any. */
export function datesOf(scene: Scene, part: number): Dates | undefined {
  const dates = activitiesOf(scene, part).map((activity) => scene.schedule.tasks[rowOf(scene, activity)]);
  const [start, finish] = [min(dates, (task) => task.start), max(dates, (task) => task.finish)];
  return start === undefined || finish === undefined ? undefined : { start, finish };
}

/** The index of an activity's task among the project's tasks. */
export function rowOf({ project, precedence }: Pick<Scene, 'project' | 'precedence'>, activity: number): number {
  return outlineOf(project.tasks).indexOf.get(precedence.activities[activity].uid) ?? 0;
}

/** The arcs of the given tasks, where a summary stands for the tasks under it. */
export function arcsOfTasks({ project, arcOfTask }: Scene, uids: readonly Uid[]): number[] {
  const { indexOf, end } = outlineOf(project.tasks);
  return uids.flatMap((uid) => {
    const row = indexOf.get(uid);
    return row === undefined ? [] : project.tasks.slice(row, end[row]).flatMap((task) => arcOfTask.get(task.uid) ?? []);
  });
}
