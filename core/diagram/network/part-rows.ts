import type { Seconds } from '../../calendar/time.ts';
import { arcsOf, type Part } from '../../decomposition/parts.ts';
import type { Locale } from '../../language/locale.ts';
import type { PartCurve } from '../../plans/part-curves.ts';
import type { Uid } from '../../project/task.ts';
import type { PartKey } from '../diagram.ts';
import { type Folding, opennessOf, partKeysOf, partsWithKeys } from './folding.ts';
import { childrenOf, type Scene, tasksOf } from './scene.ts';
import { Wording } from './wording.ts';

interface PartHeading {
  kind: Part['kind'];
  name: string;
}

/** A line of the tree of parts. */
export interface PartRow extends PartHeading {
  part: number;
  key: PartKey;
  /** Absent for the whole project. */
  parent?: PartKey;
  depth: number;
  tasks: number;
  duration: Seconds;
  critical: boolean;
  /** Absent when nothing is under it. */
  open?: boolean;
  /** How many rows are left out after it. */
  more: number;
}

export interface PartDetails extends PartHeading {
  /** Null if it cannot delay the goal. */
  reserve: Seconds | null;
  curve: PartCurve;
  uids: Uid[];
}

export interface Listing extends Folding {
  /** A part is named once for each further batch of its children that is wanted. */
  extended?: PartKey[];
}

const BATCH = 100;
/** However much is open, the list stops after this many rows, and a batch more each time that it is extended. */
const MOST_ROWS = 1000;

/** The visible lines, in reading order. A part around a single task is listed as that task, and bare links not at all. */
export function partRows(scene: Scene, listing: Listing, locale: Locale): PartRow[] {
  if (scene.network.arcs.length === 0) return [];
  const wording = new Wording(scene, locale);
  const { taskCounts, timing } = scene;
  const keys = partKeysOf(scene);
  const isOpen = opennessOf(scene, listing);
  const extended = partsWithKeys(scene, listing.extended);
  const rows: PartRow[] = [];
  const pending: Pick<PartRow, 'part' | 'parent' | 'depth' | 'more'>[] = [
    { part: scene.decomposition.root, depth: 0, more: 0 },
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { part, depth } = next;
    const children = branchesOf(scene, part);
    const open = children.length > 0 ? isOpen(part) : undefined;
    const figures = { tasks: taskCounts[part], duration: timing.durations[part], critical: timing.critical[part] };
    const row = { ...next, ...headingOf(scene, part, wording), ...figures, key: keys[part], open };
    rows.push(row);
    const shown = open ? children.slice(0, BATCH * (1 + extended.filter((other) => other === part).length)) : [];
    shown.reverse().forEach((child, fromEnd) => {
      const more = fromEnd === 0 ? children.length - shown.length : 0;
      pending.push({ part: child, parent: keys[part], depth: depth + 1, more });
    });
    if (rows.length === MOST_ROWS + BATCH * extended.length) row.more += pending.splice(0).length;
  }
  return rows;
}

/** A series keeps its order. Elsewhere the largest come first, or hundreds of lone tasks would bury them. */
function branchesOf(scene: Scene, part: number): number[] {
  const { taskCounts, decomposition } = scene;
  if (taskCounts[part] <= 1) return [];
  const branches = childrenOf(scene, part).flatMap((child) =>
    taskCounts[child] > 1 ? child : arcsOf(decomposition, child).filter((arc) => taskCounts[arc] > 0),
  );
  return decomposition.parts[part].kind === 'series'
    ? branches
    : branches.sort((a, b) => taskCounts[b] - taskCounts[a]);
}

function headingOf(scene: Scene, part: number, wording: Wording): PartHeading {
  return {
    kind: scene.taskCounts[part] > 1 ? scene.decomposition.parts[part].kind : 'arc',
    name: part === scene.decomposition.root ? scene.project.name : wording.partName(part),
  };
}

export function partDetails(scene: Scene, part: number, curve: PartCurve, locale: Locale): PartDetails {
  // The scene knows how long the part takes on the real calendars, and the curve what can be saved from that.
  const duration = scene.timing.durations[part];
  const points = curve.points.map((point) => ({
    ...point,
    duration: duration - curve.points[0].duration + point.duration,
  }));
  return {
    ...headingOf(scene, part, new Wording(scene, locale)),
    reserve: Number.isFinite(scene.timing.reserves[part]) ? scene.timing.reserves[part] : null,
    curve: { ...curve, points },
    uids: tasksOf(scene, part),
  };
}
