import type { Seconds } from '../calendar/time.ts';
import type { Uid } from '../project/task.ts';
import type { Box, Point, Size } from './geometry.ts';

/** What to draw and where, with every text already in the reader's language. The screen and SVG both paint it. */
export interface Diagram {
  bounds: Box;
  nodes: DiagramNode[];
  edges: DiagramEdge[];
  /** The dates along a time-scaled diagram. */
  ticks?: Tick[];
  cut?: CutLine;
  tasks: TaskCount;
}

/** A diagram before it is laid out. */
export interface Sketch {
  nodes: SketchNode[];
  edges: SketchEdge[];
  tasks: TaskCount;
}

/** The tasks that are neither drawn nor folded are left out. */
export interface TaskCount {
  total: number;
  drawn: number;
  folded: number;
}

/** What an element stands for. The index counts among things of its kind in the network, or among a diagram's gaps. */
export interface Subject {
  kind: 'event' | 'arc' | 'part' | 'activity' | 'relation' | 'gap';
  index: number;
}

/** Names a part for as long as it holds the same tasks, whatever else is edited. */
export type PartKey = string;

export interface Element {
  id: string;
  subject: Subject;
  uid?: Uid;
  /** The part that folding this element would fold. */
  parent?: PartKey;
  /** Present on a folded part. */
  part?: PartKey;
  /** The tasks inside a folded part, where the diagram can be searched. */
  holds?: Uid[];
  critical: boolean;
  /** Describes the element in one line, for a tooltip and a screen reader. */
  title: string;
}

export type Side = 'start' | 'finish';

export interface SketchNode extends Element, Size {
  face: Face;
  /** The early time of the event, or of the event at which the box's work may start. */
  time: Seconds;
  /** How many of its arcs are left out. */
  hiddenArcs?: number;
  side?: Side;
}

export type Face =
  | { kind: 'event'; number: string }
  | { kind: 'timed-event'; number: string; early: string; late: string; reserve: string }
  | { kind: 'task' | 'part' | 'junction'; name: string; dates: string; note: string };

/** What a step does to an arrow. A saturated one is critical and can get no shorter. */
type StepMark = 'shortened' | 'lengthened' | 'saturated';

export interface SketchEdge extends Element {
  kind: 'task' | 'dummy' | 'lag' | 'part' | 'link' | 'gap';
  /** Indexes of nodes. */
  from: number;
  to: number;
  duration: Seconds;
  /** When its tasks start and finish, in the same time as the nodes. They may wait at either end of the arrow. */
  work?: { start: Seconds; finish: Seconds };
  /** The name is written above the line, and the note below it. */
  name: string;
  note: string;
  /** What a lag arc stands for. */
  wait?: 'lag' | 'levelling' | 'calendar' | 'constraint' | 'manual' | 'started';
  change?: StepMark;
  antiparallel?: boolean;
  /** The first task that a gap leaves out. */
  leadsTo?: Uid;
  /** The reserve subnetwork that it lies in. One arc of each carries the limit. */
  reserve?: { subnetwork: number; limit?: string };
}

export interface DiagramNode extends SketchNode, Point {}

export interface DiagramEdge extends SketchEdge, Route {}

export interface Route {
  /** The line runs from the rim of one node to the rim of the other. */
  points: Point[];
  /** The room for the name and the note. The line runs through its middle. */
  label?: Box;
  /** On a time scale, the x at which the work starts after a wait, and the x at which it ends before one. */
  idleUntil?: number;
  idleFrom?: number;
}

export interface Tick {
  x: number;
  text: string;
}

export interface CutLine {
  lines: Point[][];
  /** Polygons that enclose the finish side when they are filled by the even-odd rule. */
  finishSide: Point[][];
}

export function idOf({ kind, index }: Subject): string {
  return `${kind}-${index}`;
}

export function identityOf(kind: Subject['kind'], index: number): Pick<Element, 'id' | 'subject'> {
  return { id: idOf({ kind, index }), subject: { kind, index } };
}
