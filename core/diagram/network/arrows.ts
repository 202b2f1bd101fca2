import { sum } from 'd3-array';
import { identityOf, type PartKey, type Sketch, type SketchEdge, type SketchNode, type TaskCount } from '../diagram.ts';
import { eventsOf } from './excerpt.ts';
import { partKeysOf } from './folding.ts';
import type { Gap } from './gaps.ts';
import { arcsLeftOut, datesOf, type Scene } from './scene.ts';
import { timeOf } from './timing.ts';
import { waitCaption } from './waits.ts';
import type { Wording } from './wording.ts';

interface ArrowOptions {
  /** Events in four parts: number, early time, late time and reserve. */
  times?: boolean;
  /** The part that is being drawn; by default the whole network. */
  root?: number;
  gaps?: Gap[];
}

/** Circles grow for numbers of more than three digits. */
const SIZES = { plain: { least: 30, perDigit: 7 }, timed: { least: 62, perDigit: 12 } };

/** The arrow diagram of some parts, each one arrow. */
export function sketchArrows(scene: Scene, parts: number[], wording: Wording, options: ArrowOptions = {}): Sketch {
  const { times, root = scene.decomposition.root, gaps = [] } = options;
  const gapEnds = gaps.flatMap(({ from, to }) => [from, to]);
  const events = [...new Set([...eventsOf(scene, parts), ...gapEnds])].sort((a, b) => a - b);
  const nodeOf = new Map(events.map((event, node) => [event, node]));
  const endsOf = ({ from, to }: Pick<Gap, 'from' | 'to'>) => ({ from: nodeOf.get(from) ?? 0, to: nodeOf.get(to) ?? 0 });
  const hidden = hiddenArcsByEvent(scene, parts, root);
  const arrows = parts.map((part) => ({
    ...arrowOf(scene, part, wording),
    ...endsOf(scene.decomposition.parts[part]),
    parent: foldableAbove(scene, part, root),
  }));
  return {
    nodes: events.map((event) => ({ ...eventNode(scene, event, wording, times), hiddenArcs: hidden.get(event) })),
    edges: [...arrows, ...gaps.map((gap, index) => ({ ...gapArrow(scene, gap, index, wording), ...endsOf(gap) }))],
    tasks: countTasks(scene, parts, root),
  };
}

export function countTasks(scene: Scene, parts: number[], root = scene.decomposition.root): TaskCount {
  const { taskCounts, network } = scene;
  const count = { total: taskCounts[root] ?? 0, drawn: 0, folded: 0 };
  for (const part of parts) count[part < network.arcs.length ? 'drawn' : 'folded'] += taskCounts[part];
  return count;
}

/** The smallest part around `part` that holds more tasks than it does, short of the root. */
export function foldableAbove(scene: Scene, part: number, root: number): PartKey | undefined {
  const { parents, taskCounts } = scene;
  if (part === root) return undefined;
  let above = parents[part];
  while (above >= 0 && above !== root && taskCounts[above] <= Math.max(1, taskCounts[part])) above = parents[above];
  return above < 0 || above === root ? undefined : partKeysOf(scene)[above];
}

function hiddenArcsByEvent(scene: Scene, parts: number[], root: number): Map<number, number> {
  const hidden = new Map<number, number>();
  for (const arc of arcsLeftOut(scene, parts, root)) {
    const { from, to } = scene.network.arcs[arc];
    for (const event of [from, to]) hidden.set(event, (hidden.get(event) ?? 0) + 1);
  }
  return hidden;
}

export function eventNode({ timing }: Scene, event: number, wording: Wording, times = false): SketchNode {
  const figures = {
    number: String(event + 1),
    early: wording.count(timing.early[event]),
    late: wording.count(timing.late[event]),
    reserve: wording.count(timing.late[event] - timing.early[event]),
  };
  const digits = String(timing.early.length).length;
  const { least, perDigit } = SIZES[times ? 'timed' : 'plain'];
  const size = least + perDigit * Math.max(0, digits - 3);
  return {
    ...identityOf('event', event),
    width: size,
    height: size,
    face: times ? { kind: 'timed-event', ...figures } : { kind: 'event', number: figures.number },
    time: timing.early[event],
    critical: timing.criticalEvents[event],
    title: wording.text('eventTitle', figures),
  };
}

type Arrow = Omit<SketchEdge, 'from' | 'to'>;
type Caption = Pick<SketchEdge, 'kind' | 'name' | 'note' | 'title' | 'uid' | 'part' | 'wait'>;

export function arrowOf(scene: Scene, part: number, wording: Wording): Arrow {
  const kind = part < scene.network.arcs.length ? 'arc' : 'part';
  const { durations, critical } = scene.timing;
  const caption = kind === 'arc' ? arcCaption(scene, part, wording) : partCaption(scene, part, wording);
  const dates = datesOf(scene, part);
  const work = dates && { start: timeOf(scene, dates.start), finish: timeOf(scene, dates.finish) };
  return { ...identityOf(kind, part), duration: durations[part], work, critical: critical[part], ...caption };
}

export function gapArrow(scene: Scene, { arcs }: Gap, index: number, wording: Wording): Arrow {
  const { network, precedence, timing } = scene;
  const tasks = arcs.map((arc) => network.arcs[arc]).filter((arc) => arc.kind === 'task');
  const duration = sum(arcs, (arc) => timing.durations[arc]);
  return {
    ...identityOf('gap', index),
    kind: 'gap',
    name: '',
    note: tasks.length > 0 ? wording.text('tasks', { count: tasks.length }) : '',
    title: wording.text('gapTitle', { count: tasks.length, duration: wording.days(duration) }),
    duration,
    critical: arcs.every((arc) => timing.critical[arc]),
    leadsTo: tasks[0] && precedence.activities[tasks[0].activity].uid,
  };
}

function arcCaption(scene: Scene, index: number, wording: Wording): Caption {
  const arc = scene.network.arcs[index];
  if (arc.kind === 'lag') return { kind: 'lag', name: '', ...waitCaption(scene, index, arc, wording) };
  if (arc.kind === 'dummy') {
    const title = wording.text('dummyTitle', { from: String(arc.from + 1), to: String(arc.to + 1) });
    return { kind: 'dummy', name: '', note: '', title };
  }
  const name = wording.activityName(arc.activity);
  const title = wording.workTitle(name, index);
  const { uid } = scene.precedence.activities[arc.activity];
  return { kind: 'task', name, note: wording.duration(index), title, uid };
}

function partCaption(scene: Scene, part: number, wording: Wording): Caption {
  const name = wording.partName(part);
  const tasks = wording.text('tasks', { count: scene.taskCounts[part] });
  const title = wording.workTitle(`${name} (${tasks})`, part);
  return { kind: 'part', name, note: `${tasks} · ${wording.duration(part)}`, title, part: partKeysOf(scene)[part] };
}
