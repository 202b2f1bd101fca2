import { type Edge, type EdgeProps, Handle, type Node, type NodeProps, Position } from '@xyflow/react';
import { memo, useCallback, useMemo, useRef } from 'react';
import type { Diagram, DiagramEdge, DiagramNode, Element } from '../../core/diagram/diagram.ts';
import type { Box } from '../../core/diagram/geometry.ts';
import { backdropShapes } from '../../core/diagram/paint/backdrop.ts';
import { labelShapes, lineShapes } from '../../core/diagram/paint/edges.ts';
import { nodeShapes, rectangle } from '../../core/diagram/paint/nodes.ts';
import { linePath } from '../../core/diagram/paint/shapes.ts';
import styles from './canvas.module.css';
import { PALETTE, Shapes } from './Shapes.tsx';

type Placed<Kind> = { element: Kind; marked: boolean };
type ElementNode = Node<Placed<DiagramNode>, 'element'>;
type BackdropNode = Node<{ diagram: Diagram }, 'backdrop'>;
export type FlowNode = ElementNode | BackdropNode;
export type FlowEdge = Edge<Placed<DiagramEdge>, 'element'>;

export const BACKDROP = 'backdrop';
const MARK_MARGIN = 5;
/** React Flow draws no edge between nodes without handles, though our edges bring their own routes. */
const HANDLES = (['source', 'target'] as const).map((type) => ({ type, position: Position.Left }));

const viewBoxOf = ({ x, y, width, height }: Box) => `${x} ${y} ${width} ${height}`;

const NodeView = memo(function NodeView({ data: { element, marked } }: NodeProps<ElementNode>) {
  const { x, y, width, height, face } = element;
  const halo = {
    x: x - MARK_MARGIN,
    y: y - MARK_MARGIN,
    width: width + 2 * MARK_MARGIN,
    height: height + 2 * MARK_MARGIN,
  };
  return (
    <>
      <svg className={styles.drawing} viewBox={viewBoxOf(element)} data-uid={element.uid} data-marked={marked}>
        <title>{element.title}</title>
        {marked && (
          <Shapes shapes={[rectangle(halo, { className: styles.halo, rx: 'number' in face ? halo.width : 10 })]} />
        )}
        <Shapes shapes={nodeShapes(element, PALETTE)} />
      </svg>
      {HANDLES.map((handle) => (
        <Handle key={handle.type} {...handle} className={styles.handle} isConnectable={false} />
      ))}
    </>
  );
});

const EdgeView = memo(function EdgeView({ data }: EdgeProps<FlowEdge>) {
  if (!data) return null;
  const { element, marked } = data;
  return (
    <g
      className={styles.edge}
      data-uid={element.uid}
      data-critical={element.critical}
      data-change={element.change}
      data-marked={marked}
    >
      <title>{element.title}</title>
      <path className={styles.reach} d={linePath(element.points)} />
      <Shapes shapes={lineShapes(element, PALETTE)} />
      <Shapes shapes={labelShapes(element, PALETTE)} />
    </g>
  );
});

function BackdropView({ data: { diagram } }: NodeProps<BackdropNode>) {
  return (
    <svg className={styles.drawing} viewBox={viewBoxOf(diagram.bounds)} aria-hidden>
      <Shapes shapes={backdropShapes(diagram, PALETTE)} />
    </svg>
  );
}

export const NODE_TYPES = { element: NodeView, backdrop: BackdropView };
export const EDGE_TYPES = { element: EdgeView };

/** With sizes and handles given, edges show without waiting for nodes to be measured. */
function placeOf({ x, y, width, height }: Box) {
  const handles = HANDLES.map((handle) => ({ ...handle, x: 0, y: 0 }));
  return { position: { x, y }, width, height, measured: { width, height }, handles };
}

/** An unchanged element keeps its object, so a step or a click repaints only what it changes. */
export function useFlowElements(diagram: Diagram, isMarked: (element: Element) => boolean) {
  const [keepNodes, keepEdges] = [useUnchanged<FlowNode>(), useUnchanged<FlowEdge>()];
  const backdrop = useMemo(
    (): FlowNode => ({
      id: BACKDROP,
      type: 'backdrop',
      data: { diagram },
      zIndex: -1,
      className: styles.backdrop,
      ...placeOf(diagram.bounds),
    }),
    [diagram],
  );
  return useMemo(() => {
    const nodes = diagram.nodes.map((element): FlowNode => {
      return {
        id: element.id,
        type: 'element',
        data: { element, marked: isMarked(element) },
        zIndex: 3,
        ...placeOf(element),
      };
    });
    const edges = diagram.edges.map((element): FlowEdge => {
      const ends = { source: diagram.nodes[element.from].id, target: diagram.nodes[element.to].id };
      const data = { element, marked: isMarked(element) };
      return {
        id: element.id,
        type: 'element',
        data,
        zIndex: element.critical ? 2 : 1,
        ariaLabel: element.title,
        ...ends,
      };
    });
    return { nodes: [backdrop, ...keepNodes(nodes)], edges: keepEdges(edges) };
  }, [diagram, backdrop, isMarked, keepNodes, keepEdges]);
}

function useUnchanged<Item>(): (items: Item[]) => Item[] {
  const known = useRef(new Map<string, Item>());
  return useCallback((items) => {
    const before = known.current;
    const pairs = items.map((item): [string, Item] => {
      const content = JSON.stringify(item);
      return [content, before.get(content) ?? item];
    });
    known.current = new Map(pairs);
    return pairs.map(([, item]) => item);
  }, []);
}
