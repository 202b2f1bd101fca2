import { arcsOf, type Decomposition } from '../../decomposition/parts.ts';
import { outlineOf } from '../../project/outline.ts';
import type { Project } from '../../project/project.ts';
import type { Uid } from '../../project/task.ts';
import type { Schedule } from '../../schedule/schedule.ts';
import type { ArrowNetwork } from '../../synthesis/network/arrow-network.ts';
import type { Precedence } from '../../synthesis/network/precedence.ts';
import type { Synthesis } from '../../synthesis/synthesise.ts';
import { normalTiming, type Timing, withParts } from './timing.ts';

export interface SceneSource {
  project: Project;
  schedule: Schedule;
  precedence: Precedence;
  synthesis: Synthesis;
  decomposition: Decomposition;
}

/** A project's network with all that its views share, worked out once. */
export interface Scene extends SceneSource {
  network: ArrowNetwork;
  timing: Timing;
  /** By part; -1 for the root. */
  parents: Int32Array;
  /** By part. */
  taskCounts: Int32Array;
  arcOfTask: Map<Uid, number>;
}

export function sceneOf(source: SceneSource): Scene {
  const { precedence, synthesis, decomposition } = source;
  const { network } = synthesis;
  const parents = new Int32Array(decomposition.parts.length).fill(-1);
  decomposition.parts.forEach((part, index) => {
    if (part.kind !== 'arc') for (const child of part.children) parents[child] = index;
  });
  const arcOfTask = new Map<Uid, number>();
  network.arcs.forEach((arc, index) => {
    if (arc.kind === 'task') arcOfTask.set(precedence.activities[arc.activity].uid, index);
  });
  const timing = withParts(scheduledTiming(source, arcOfTask), decomposition);
  return { ...source, network, timing, parents, taskCounts: countByPart(parents, arcOfTask.values()), arcOfTask };
}

/** Tasks take their reserves from the schedule, which knows calendars and deadlines, so that all screens agree. */
function scheduledTiming({ project, schedule, synthesis }: SceneSource, arcOfTask: Map<Uid, number>): Timing {
  const timing = normalTiming(synthesis.network);
  project.tasks.forEach(({ uid }, row) => {
    const arc = arcOfTask.get(uid);
    if (arc === undefined) return;
    timing.reserves[arc] = schedule.tasks[row].totalSlack;
    timing.critical[arc] = schedule.tasks[row].critical;
  });
  return timing;
}

/** How many of `arcs` each part holds. */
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

export function activitiesOf({ decomposition, network }: Scene, part: number): number[] {
  return arcsOf(decomposition, part).flatMap((index) => {
    const arc = network.arcs[index];
    return arc.kind === 'task' ? [arc.activity] : [];
  });
}

/** An index into the project's tasks. */
export function rowOf({ project, precedence }: Scene, activity: number): number {
  return outlineOf(project.tasks).indexOf.get(precedence.activities[activity].uid) ?? 0;
}

/** A summary stands for the tasks under it. */
export function arcsOfTasks({ project, arcOfTask }: Scene, uids: readonly Uid[]): number[] {
  const { indexOf, end } = outlineOf(project.tasks);
  return uids.flatMap((uid) => {
    const row = indexOf.get(uid);
    return row === undefined ? [] : project.tasks.slice(row, end[row]).flatMap((task) => arcOfTask.get(task.uid) ?? []);
  });
}
