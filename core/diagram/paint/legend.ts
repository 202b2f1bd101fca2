import type { Diagram, DiagramEdge, DiagramNode } from '../diagram.ts';
import type { LEGEND_TEXT } from '../messages.ts';
import { bandShape, cutShapes } from './backdrop.ts';
import { lineShapes } from './edges.ts';
import { nodeShapes } from './nodes.ts';
import { linePath, type Palette, type Shape, textShape } from './shapes.ts';

interface LegendEntry {
  key: keyof typeof LEGEND_TEXT;
  /** A sample, painted as the diagram's own elements are, in a box of `SAMPLE`'s size. */
  shapes: Shape[];
}

export const SAMPLE = { width: 36, height: 18 };

const MIDDLE = SAMPLE.height / 2;
const POINTS = [
  { x: 1, y: MIDDLE },
  { x: SAMPLE.width - 1, y: MIDDLE },
];
const ELEMENT = { id: '', subject: { kind: 'arc', index: 0 }, title: '', critical: false } as const;
const EDGE: DiagramEdge = { ...ELEMENT, kind: 'task', from: 0, to: 0, duration: 0, name: '', note: '', points: POINTS };
const EVENT: DiagramNode = {
  ...ELEMENT,
  x: 10,
  y: 1,
  width: 16,
  height: 16,
  time: 0,
  face: { kind: 'event', number: '' },
};
const BLANK_TIMES = { kind: 'timed-event', number: '', early: '', late: '', reserve: '' } as const;

interface Meaning {
  key: LegendEntry['key'];
  isIn(diagram: Diagram): boolean;
  paint(palette: Palette): Shape[];
}

function edgeMeaning(key: Meaning['key'], test: (edge: DiagramEdge) => unknown, sample: Partial<DiagramEdge>): Meaning {
  return {
    key,
    isIn: ({ edges }) => edges.some(test),
    paint: (palette) => lineShapes({ ...EDGE, ...sample }, palette),
  };
}

function nodeMeaning(key: Meaning['key'], test: (node: DiagramNode) => unknown, sample: Partial<DiagramNode>): Meaning {
  return {
    key,
    isIn: ({ nodes }) => nodes.some(test),
    paint: (palette) => nodeShapes({ ...EVENT, ...sample }, palette),
  };
}

/** The marks of a step come first. */
const MEANINGS: Meaning[] = [
  {
    key: 'cut',
    isIn: ({ cut }) => cut !== undefined,
    paint: (palette) => cutShapes({ lines: [POINTS], finishSide: [] }, palette),
  },
  nodeMeaning('moves', (node) => node.side === 'finish', { critical: true, side: 'finish' }),
  ...(['shortened', 'lengthened', 'saturated'] as const).map((change) =>
    edgeMeaning(change, (edge) => edge.change === change, { change, critical: true, label: { x: 4, y: 0, ...SAMPLE } }),
  ),
  {
    key: 'reserve',
    isIn: ({ edges }) => edges.some((edge) => edge.reserve),
    paint: (palette) => [bandShape(linePath(POINTS), 0, palette, 14), ...lineShapes(EDGE, palette)],
  },
  {
    key: 'critical',
    isIn: ({ nodes, edges }) => [...nodes, ...edges].some((element) => element.critical),
    paint: (palette) => lineShapes({ ...EDGE, critical: true }, palette),
  },
  ...(['task', 'link', 'dummy', 'lag', 'part', 'gap'] as const).map((kind) =>
    edgeMeaning(kind, (edge) => edge.kind === kind, { kind }),
  ),
  edgeMeaning('idle', (edge) => (edge.idleFrom ?? edge.idleUntil) !== undefined, { idleFrom: 0 }),
  edgeMeaning('antiparallel', (edge) => edge.antiparallel, { critical: true, antiparallel: true }),
  nodeMeaning('event', (node) => node.face.kind === 'event', {}),
  nodeMeaning('times', (node) => node.face.kind === 'timed-event', { face: BLANK_TIMES }),
  {
    key: 'hidden',
    isIn: ({ nodes }) => nodes.some((node) => node.hiddenArcs),
    paint: (palette) => [textShape('+3', { x: SAMPLE.width / 2, y: MIDDLE }, { fill: palette.muted, fontSize: 10 })],
  },
];

/** A step's legend leaves these out, because it has many marks of its own to explain. */
const BASICS: LegendEntry['key'][] = ['critical', 'task', 'dummy', 'lag', 'event'];

/** Lists only the marks that the diagram uses. */
export function legendOf(diagram: Diagram, palette: Palette): LegendEntry[] {
  const meanings = MEANINGS.filter(({ key, isIn }) => isIn(diagram) && !(diagram.cut && BASICS.includes(key)));
  return meanings.map(({ key, paint }) => ({ key, shapes: paint(palette) }));
}
