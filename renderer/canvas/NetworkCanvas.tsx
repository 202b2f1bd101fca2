import { useGradually } from './gradual.ts';
import '@xyflow/react/dist/base.css';
import { Panel, ReactFlow, ReactFlowProvider, useViewportStore } from '@xyflow/react';
import { Maximize, Minus, Plus, Workflow } from 'lucide-react';
import { type CSSProperties, type ReactNode, useId } from 'react';
import type { Diagram } from '../../core/diagram/diagram.ts';
import { useText } from '../state/locale.ts';
import { showScreen } from '../state/session.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { EmptyState } from '../ui/feedback.tsx';
import { useSize } from '../ui/size.ts';
import { type Abilities, actionOn } from './actions.ts';
import { Callouts } from './Callouts.tsx';
import { showsWhole, ZOOM } from './camera.ts';
import styles from './canvas.module.css';
import type { Drawn } from './choice.ts';
import { EDGE_TYPES, type FlowEdge, type FlowNode, NODE_TYPES, useFlowElements } from './elements.tsx';
import { Legend, Omissions } from './Footer.tsx';
import { focusCanvas, handleKey, ZOOM_STEP } from './keyboard.ts';
import { CANVAS } from './messages.ts';
import { DateAxis, Overview } from './overlays.tsx';
import { useCamera } from './use-camera.ts';

interface CanvasProps extends Abilities {
  diagram: Diagram;
  label: string;
  /** When it changes, the diagram is a new picture and opens afresh. Absent while an old diagram is still shown. */
  framing?: string;
  /** The canvas ignores the Left and Right keys, because the screen around it uses them. */
  leavesSideKeys?: boolean;
  /** It is shown in place of the legend. */
  footer?: ReactNode;
  legendLines?: number;
}

/** Below this zoom, text and dashes are dropped, and lines keep about the width of a screen pixel. */
const FAR_ZOOM = 0.4;

/** Below this zoom, the names of the arrows that a step changes are too small to read. */
const CALLOUT_ZOOM = 0.6;

const READ_ONLY = {
  nodeTypes: NODE_TYPES,
  edgeTypes: EDGE_TYPES,
  minZoom: ZOOM.least,
  maxZoom: ZOOM.most,
  nodesDraggable: false,
  nodesConnectable: false,
  nodesFocusable: false,
  edgesFocusable: false,
  elementsSelectable: false,
  disableKeyboardA11y: true,
  zoomOnDoubleClick: false,
  deleteKeyCode: null,
  selectionKeyCode: null,
  multiSelectionKeyCode: null,
  panActivationKeyCode: null,
  zIndexMode: 'manual',
} as const;

export function NetworkCanvas(props: CanvasProps) {
  const { diagram, footer, legendLines } = props;
  if (diagram.nodes.length === 0) return <NoTasks />;
  return (
    <div className={styles.frame}>
      <ReactFlowProvider>
        <Flow {...props} />
      </ReactFlowProvider>
      <div className={styles.footer}>
        {footer ?? <Legend diagram={diagram} lines={legendLines} />}
        <Omissions {...diagram.tasks} />
      </div>
    </div>
  );
}

export function NoTasks() {
  const text = useText(CANVAS);
  const action = <Button onClick={() => showScreen('tasks')}>{text('addTasks')}</Button>;
  return <EmptyState icon={Workflow} title={text('noTasks')} actions={action} />;
}

function Flow(props: CanvasProps) {
  const { diagram, label, choice, framing, leavesSideKeys, memory } = props;
  const text = useText(CANVAS);
  const hintId = useId();
  const [ref, frame] = useSize();
  const { nodes, edges, isGrowing } = useGradually(useFlowElements(diagram, choice.isMarked));
  const changed = diagram.edges.filter(({ change }) => change === 'shortened' || change === 'lengthened');
  const camera = useCamera(diagram, framing, { choice, changed }, frame, memory);
  const pixel = useViewportStore(({ transform: [, , zoom] }) =>
    zoom < FAR_ZOOM ? 2 ** Math.floor(Math.log2(1 / zoom)) : 0,
  );
  const needsCallouts = useViewportStore(({ transform: [, , zoom] }) => zoom < CALLOUT_ZOOM);
  const isSeenWhole = useViewportStore(({ transform: [x, y, zoom] }) =>
    showsWhole({ x, y, zoom }, diagram.bounds, frame),
  );

  const action = choice.element && actionOn(choice.element, props, camera);
  const activate = (element: Drawn) => actionOn(element, props, camera)?.run();
  const elementOf = ({ data }: FlowNode | FlowEdge) => (data && 'element' in data ? data.element : undefined);
  const onClick = (_: unknown, item: FlowNode | FlowEdge) => {
    const element = elementOf(item);
    if (element) camera.stayFor(element);
    choice.choose(element);
  };
  const onDoubleClick = (_: unknown, item: FlowNode | FlowEdge) => {
    const element = elementOf(item);
    if (element) activate(element);
  };

  return (
    <div
      ref={ref}
      className={styles.canvas}
      data-working={isGrowing || undefined}
      data-far={pixel > 0}
      data-callouts={needsCallouts}
      style={{ '--pixel': `${pixel}px` } as CSSProperties}
    >
      <ReactFlow
        {...READ_ONLY}
        nodes={nodes}
        edges={edges}
        tabIndex={0}
        aria-label={label}
        aria-describedby={hintId}
        onKeyDown={(event) => handleKey(event, { diagram, camera, choice, activate, leavesSideKeys })}
        onNodeClick={onClick}
        onEdgeClick={onClick}
        onNodeDoubleClick={onDoubleClick}
        onEdgeDoubleClick={onDoubleClick}
        onPaneClick={() => choice.choose(undefined)}
      >
        {needsCallouts && <Callouts edges={changed} bounds={diagram.bounds} frame={frame} onChoose={choice.choose} />}
        {diagram.ticks && <DateAxis ticks={diagram.ticks} />}
        <Panel position="top-left" className={styles.notes} data-below-axis={diagram.ticks !== undefined}>
          {action && (
            <Button
              icon={action.icon}
              onClick={() => {
                action.run();
                focusCanvas();
              }}
            >
              {text(action.name)}
            </Button>
          )}
        </Panel>
        <Panel position="bottom-left" className={styles.zoom}>
          <IconButton icon={Plus} label={text('zoomIn')} onClick={() => camera.zoomBy(ZOOM_STEP)} />
          <IconButton icon={Minus} label={text('zoomOut')} onClick={() => camera.zoomBy(1 / ZOOM_STEP)} />
          <IconButton icon={Maximize} label={text('fit')} onClick={camera.fit} />
        </Panel>
        {frame.width > 0 && !isSeenWhole && <Overview frame={frame} bounds={diagram.bounds} />}
      </ReactFlow>
      <p id={hintId} hidden>
        {text('keys')}
      </p>
      <p className="unseen" aria-live="polite">
        {choice.element?.title}
      </p>
    </div>
  );
}
