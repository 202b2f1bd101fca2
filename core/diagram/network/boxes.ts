import { arcsOf } from '../../decomposition/parts.ts';
import { startOf } from '../../synthesis/network/ends.ts';
import type { Relation } from '../../synthesis/network/precedence.ts';
import { identityOf, type Sketch, type SketchEdge, type SketchNode } from '../diagram.ts';
import { arrowOf, countTasks, foldableAbove } from './arrows.ts';
import { eventsOf } from './excerpt.ts';
import { activitiesOf, datesOf, rowOf, type Scene } from './scene.ts';
import { timeOf } from './timing.ts';
import type { Wording } from './wording.ts';

const BOX = { width: 172, height: 58 };
const JUNCTION = { width: 172, height: 24 };

/** Sketches activities on nodes: a box for each part that holds a task, joined by the links that are not redundant. */
export function sketchBoxes(scene: Scene, parts: number[], wording: Wording, root = scene.decomposition.root): Sketch {
  const boxed = parts.filter((part) => scene.taskCounts[part] > 0);
  const nodes = boxed.map((part) => boxOf(scene, part, root, wording));
  const nodeOf = boxesByActivity(scene, boxed);
  const redundant = new Set(scene.synthesis.redundant);
  const links = [...scene.precedence.relations.entries()].filter(([index]) => !redundant.has(index));
  const relations = links.map(([, relation]) => relation);
  for (const activity of junctionsBetween(scene, relations, nodeOf)) {
    nodeOf.set(activity, nodes.length);
    nodes.push(junctionOf(activity, wording));
  }

  const edges = new Map<string, SketchEdge>();
  for (const [index, relation] of links) {
    const [from, to] = [nodeOf.get(relation.from), nodeOf.get(relation.to)];
    if (from === undefined || to === undefined || from === to) continue;
    const link = { ...linkOf(scene, index, wording), from, to };
    const key = `${from} ${to} ${link.note}`;
    if (!edges.get(key)?.critical) edges.set(key, link);
    for (const end of [from, to]) if (link.critical && end >= boxed.length) nodes[end].critical = true;
  }
  return { nodes, edges: [...edges.values()], tasks: countTasks(scene, parts, root) };
}

/** A folded part's box holds its tasks, and the ends of summaries that lie inside it. */
function boxesByActivity(scene: Scene, parts: number[]): Map<number, number> {
  const boxes = new Map(parts.flatMap((part, box) => activitiesOf(scene, part).map((activity) => [activity, box])));
  const byEvent = new Map(parts.flatMap((part, box) => innerEventsOf(scene, part).map((event) => [event, box])));
  scene.precedence.activities.forEach(({ junction }, activity) => {
    const box = junction && byEvent.get(scene.synthesis.eventOf[startOf(activity)]);
    if (box !== undefined) boxes.set(activity, box);
  });
  return boxes;
}

function innerEventsOf(scene: Scene, part: number): number[] {
  const { from, to } = scene.decomposition.parts[part];
  return eventsOf(scene, arcsOf(scene.decomposition, part)).filter((event) => event !== from && event !== to);
}

function boxOf(scene: Scene, part: number, root: number, wording: Wording): SketchNode {
  const { id, subject, uid, critical, title, name, kind, part: key } = arrowOf(scene, part, wording);
  const { start = 0, finish = 0 } = datesOf(scene, part) ?? {};
  const dates = [...new Set([start, finish].map(wording.figures.shortDate))].join(' – ');
  const note = wording.duration(part);
  const face =
    kind === 'part'
      ? { kind, name, dates: wording.text('tasks', { count: scene.taskCounts[part] }), note }
      : { kind: 'task' as const, name, dates, note };
  const time = scene.timing.early[scene.decomposition.parts[part].from];
  const parent = foldableAbove(scene, part, root);
  return { id, subject, uid, critical, title, face, time, part: key, parent, ...BOX };
}

function junctionOf(activity: number, wording: Wording): SketchNode {
  const name = wording.activityName(activity);
  const face = { kind: 'junction', name, dates: '', note: '' } as const;
  return { ...identityOf('activity', activity), critical: false, title: name, face, time: 0, ...JUNCTION };
}

/** The starts and finishes of summaries that lie on a path from one drawn box to another. */
function junctionsBetween({ precedence }: Scene, relations: Relation[], drawn: Map<number, number>): number[] {
  const reached = (near: 'from' | 'to', far: 'from' | 'to') => {
    const entering = relations.filter((relation) => precedence.activities[relation[far]].junction);
    const found = new Set<number>();
    for (let before = -1; found.size > before; ) {
      before = found.size;
      for (const relation of entering)
        if (drawn.has(relation[near]) || found.has(relation[near])) found.add(relation[far]);
    }
    return found;
  };
  const leadOn = reached('to', 'from');
  return [...reached('from', 'to')].filter((junction) => leadOn.has(junction) && !drawn.has(junction));
}

function linkOf(scene: Scene, index: number, wording: Wording): Omit<SketchEdge, 'from' | 'to'> {
  const relation = scene.precedence.relations[index];
  return {
    ...identityOf('relation', index),
    kind: 'link',
    name: '',
    note: wording.linkNote(relation),
    title: wording.linkTitle(relation),
    duration: relation.lag,
    critical: isCritical(scene, relation),
  };
}

/** A link is critical if it joins two critical tasks with no time to spare. */
function isCritical(scene: Scene, { from, to, type, lag }: Relation): boolean {
  const [source, target] = [endOf(scene, from, type[0] === 'S'), endOf(scene, to, type[1] === 'S')];
  return source.critical && target.critical && source.time + lag >= target.time;
}

function endOf(scene: Scene, activity: number, isStart: boolean) {
  if (scene.precedence.activities[activity].junction) {
    const event = scene.synthesis.eventOf[startOf(activity)];
    return { time: scene.timing.early[event], critical: scene.timing.criticalEvents[event] };
  }
  const { start, finish, critical } = scene.schedule.tasks[rowOf(scene, activity)];
  return { time: timeOf(scene, isStart ? start : finish), critical };
}
