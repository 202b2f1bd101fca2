import { rollup } from 'd3-array';
import type { Seconds } from '../../calendar/time.ts';
import { arcsOf, type Part } from '../../decomposition/parts.ts';
import type { Locale } from '../../language/locale.ts';
import type { PartCurve } from '../../plans/part-curves.ts';
import type { Uid } from '../../project/task.ts';
import { activitiesOf, childrenOf, type Scene } from './scene.ts';
import { Wording } from './wording.ts';

interface PartHeading {
  kind: Part['kind'];
  name: string;
}

/** A line of the tree of parts. */
export interface PartRow extends PartHeading {
  part: number;
  parent: number;
  depth: number;
  tasks: number;
  duration: Seconds;
  critical: boolean;
  /** Absent when nothing is under it. */
  open?: boolean;
  /** How many of its later siblings are not listed. */
  more: number;
}

export interface PartDetails extends PartHeading {
  /** Null if it cannot delay the goal. */
  reserve: Seconds | null;
  curve: PartCurve;
  uids: Uid[];
}

export interface Openness {
  /** A part is named once for each batch of its children that is wanted. */
  open: number[];
  closed: number[];
}

const BATCH = 100;
/** A root with no more branches than this has them open to begin with. */
const FEW_BRANCHES = 6;

/** The visible lines, in reading order. A part around a single task is listed as that task, and bare links not at all. */
export function partRows(scene: Scene, { open, closed }: Openness, locale: Locale): PartRow[] {
  if (scene.network.arcs.length === 0) return [];
  const wording = new Wording(scene, locale);
  const { taskCounts, timing } = scene;
  const { root } = scene.decomposition;
  const top = branchesOf(scene, root);
  const preset = top.length <= FEW_BRANCHES ? top.filter((part) => !closed.includes(part)) : [];
  const batches = rollup(
    [root, ...preset, ...open],
    (same) => same.length,
    (part) => part,
  );
  const rows: PartRow[] = [];
  const pending = [{ part: root, parent: -1, depth: 0, more: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { part, parent, depth, more } = next;
    const children = branchesOf(scene, part);
    const shown = children.slice(0, BATCH * (batches.get(part) ?? 0));
    const isOpen = children.length > 0 ? shown.length > 0 : undefined;
    const figures = { tasks: taskCounts[part], duration: timing.durations[part], critical: timing.critical[part] };
    rows.push({
      ...headingOf(scene, part, wording),
      ...figures,
      part,
      parent,
      depth,
      open: isOpen,
      more,
    });
    shown.reverse().forEach((child, fromEnd) => {
      pending.push({
        part: child,
        parent: part,
        depth: depth + 1,
        more: fromEnd === 0 ? children.length - shown.length : 0,
      });
    });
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
    uids: activitiesOf(scene, part).map((activity) => scene.precedence.activities[activity].uid),
  };
}
