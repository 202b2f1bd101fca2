import type { KeyboardEvent } from 'react';
import type { Diagram } from '../../core/diagram/diagram.ts';
import { boxOf } from './camera.ts';
import type { Choice, Drawn } from './choice.ts';
import type { Camera } from './use-camera.ts';

export const ZOOM_STEP = 1.3;
const PAN_STEP = 120;
const DIRECTIONS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface Controls {
  diagram: Diagram;
  camera: Camera;
  choice: Choice;
  activate(element: Drawn): void;
  /** The canvas ignores the Left and Right keys, because the screen around it uses them. */
  leavesSideKeys?: boolean;
}

/** For a button that goes away when it is pressed, and would take the focus with it. */
export function focusCanvas(): void {
  document.querySelector<HTMLElement>('.react-flow')?.focus({ preventScroll: true });
}

/** The canvas is one tab stop, however much it draws. */
export function handleKey(event: KeyboardEvent, controls: Controls): void {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target !== event.currentTarget) return;
  const action = actionOf(event, controls);
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}

function actionOf({ key, shiftKey }: KeyboardEvent, controls: Controls): (() => void) | undefined {
  const { diagram, camera, choice, activate, leavesSideKeys } = controls;
  const { element } = choice;
  if (key === '+' || key === '=') return () => camera.zoomBy(ZOOM_STEP);
  if (key === '-') return () => camera.zoomBy(1 / ZOOM_STEP);
  if (key === '0') return camera.fit;
  if (key === 'Escape' && element) return () => choice.choose(undefined);
  if (key === 'Enter' && element) return () => activate(element);
  if (!(key in DIRECTIONS)) return undefined;

  const [x, y] = DIRECTIONS[key];
  if (shiftKey) return () => camera.panBy(x * PAN_STEP, y * PAN_STEP);
  if (y !== 0 || !element)
    return x !== 0 && leavesSideKeys ? undefined : () => choice.choose(nextInOrder(diagram, element, y));
  return leavesSideKeys ? undefined : () => choice.choose(nextAlong(diagram, element, x) ?? element);
}

/** Goes through the elements column by column, each from the top. */
function nextInOrder({ nodes, edges }: Diagram, element: Drawn | undefined, direction: number): Drawn {
  const order = [...nodes, ...edges].sort((a, b) => boxOf(a).x - boxOf(b).x || boxOf(a).y - boxOf(b).y);
  return element ? (order[order.indexOf(element) + direction] ?? element) : order[0];
}

/** Goes with the arrows or against them, and takes the critical one where there is a choice. */
function nextAlong({ nodes, edges }: Diagram, element: Drawn, direction: number): Drawn | undefined {
  const [near, far] = direction > 0 ? (['from', 'to'] as const) : (['to', 'from'] as const);
  if ('points' in element) return nodes[element[far]];
  const onward = edges.filter((edge) => nodes[edge[near]] === element);
  return onward.find((edge) => edge.critical) ?? onward[0];
}
