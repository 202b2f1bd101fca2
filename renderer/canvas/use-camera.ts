import { useReactFlow, type Viewport } from '@xyflow/react';
import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import type { Diagram } from '../../core/diagram/diagram.ts';
import type { Box, Point, Size } from '../../core/diagram/geometry.ts';
import { anchored, boxOf, fitting, following, opening, showsWhole, ZOOM } from './camera.ts';
import type { Choice, Drawn } from './choice.ts';
import type { CameraMemory } from './place.ts';

export interface Camera {
  fit(): void;
  zoomBy(factor: number): void;
  panBy(x: number, y: number): void;
  /** The next layout keeps what is at this point in its place. */
  holdAt(point: Point): void;
  /** The user has pointed at this element, so the view stays still for a second click. */
  stayFor(element: Drawn): void;
}

/** What the camera keeps in sight: the elements that are picked, and the arrows that a step changes. */
interface Subjects {
  choice: Choice;
  changed: Drawn[];
}

const GLIDE_MS = 220;
const DOUBLE_CLICK_MS = 350;

/**
 * Opens a diagram at a readable zoom, again whenever `framing` changes; holds it still across other changes of
 * layout; and follows whichever of the subjects changed last. With `memory`, it opens where it was left.
 */
export function useCamera(
  diagram: Diagram,
  framing: string | undefined,
  { choice, changed }: Subjects,
  frame: Size,
  memory?: CameraMemory,
): Camera {
  const { element: chosen, marked, isMarked } = choice;
  const flow = useReactFlow();
  const shown = useRef<{ diagram: Diagram; framing?: string }>(undefined);
  const pivot = useRef<Point>(undefined);
  const pointed = useRef<string>(undefined);
  const settledFrame = useRef<Size>(undefined);
  const gliding = useRef<Viewport>(undefined);
  const arrival = useRef<ReturnType<typeof setTimeout>>(undefined);
  /** A wide cut takes the camera out to `to`. Unless the user zooms meanwhile, it then returns to `from`. */
  const zoomedOut = useRef<{ from: number; to: number }>(undefined);
  const isReady = flow.viewportInitialized && frame.width > 0;

  function glideTo(viewport: Viewport) {
    const duration = matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : GLIDE_MS;
    gliding.current = viewport;
    void flow.setViewport(viewport, { duration, interpolate: 'linear' });
    clearTimeout(arrival.current);
    arrival.current = setTimeout(() => {
      gliding.current = undefined;
    }, 2 * duration);
  }

  /** A key that is held down asks for the next move before the last has ended. */
  const destination = () => gliding.current ?? flow.getViewport();

  /** The user's own move ends a glide, and stands in for a refit that is still to come. */
  function giveWayToUser() {
    gliding.current = undefined;
    settledFrame.current = frame;
  }

  function follow(viewport: Viewport, boxes: Box[], bounds: Box, least = 0): Viewport {
    const isStillZoomedOut = zoomedOut.current && Math.abs(zoomedOut.current.to - viewport.zoom) < 1e-6;
    const from = Math.max(least, (isStillZoomedOut && zoomedOut.current?.from) || viewport.zoom);
    const followed = following(viewport, boxes, from, bounds, frame);
    zoomedOut.current = { from, to: followed.zoom };
    return followed;
  }

  const moveOn = useEffectEvent((next: Diagram, nextFraming?: string) => {
    const left = shown.current ? undefined : memory?.last;
    const before = shown.current ?? left;
    shown.current = { diagram: next, framing: nextFraming ?? before?.framing };
    const isSameView = before && shown.current.framing === (before.framing ?? nextFraming);
    if (isSameView && before.diagram === next && !left) return;
    const held = isSameView && anchored(left?.viewport ?? destination(), before.diagram, next, frame, pivot.current);
    const wanted = (changed.length === 0 ? marked : changed).map(boxOf);
    const viewport = held || opening(next, wanted[0], frame);
    const staysPut = held && (pivot.current || (left && left.chosen === chosen?.id));
    const followed = staysPut ? viewport : follow(viewport, wanted, next.bounds);
    pivot.current = undefined;
    if (!isSame(viewport, destination())) {
      gliding.current = undefined;
      void flow.setViewport(followed);
    } else if (followed !== viewport) glideTo(followed);
  });

  const show = useEffectEvent((id: string | undefined, _: Choice['isMarked']) => {
    const wasPointedAt = pointed.current === id;
    pointed.current = undefined;
    if (!isReady || !chosen || chosen.id !== id || wasPointedAt) return;
    const viewport = destination();
    const followed = follow(viewport, marked.map(boxOf), diagram.bounds, ZOOM.readable);
    if (followed !== viewport) glideTo(followed);
  });

  /** Runs when the canvas changes size. A diagram that was seen whole stays so. */
  const refit = useEffectEvent(() => {
    const before = settledFrame.current;
    settledFrame.current = frame;
    if (!before || before === frame) return;
    const viewport = destination();
    const whole = fitting(diagram.bounds, frame);
    const wasWhole = showsWhole(viewport, diagram.bounds, before);
    if (wasWhole && whole.zoom >= Math.min(ZOOM.readable, viewport.zoom)) return glideTo(whole);
    const followed = follow(viewport, (chosen ? marked : changed).map(boxOf), diagram.bounds);
    if (followed !== viewport) glideTo(followed);
  });

  useEffect(() => {
    if (frame.width === 0) return undefined;
    settledFrame.current ??= frame;
    const timer = setTimeout(() => refit(), DOUBLE_CLICK_MS);
    return () => clearTimeout(timer);
  }, [frame]);
  useLayoutEffect(() => {
    if (isReady) moveOn(diagram, framing);
  }, [isReady, diagram, framing]);
  // `isMarked` is new with every pick, so a task that is found again after panning away comes back into sight.
  useEffect(() => show(chosen?.id, isMarked), [chosen?.id, isMarked]);

  const remember = useEffectEvent(() => {
    if (memory && shown.current) memory.last = { ...shown.current, viewport: destination(), chosen: chosen?.id };
  });
  useLayoutEffect(() => () => remember(), []);

  return {
    fit: () => glideTo(fitting(diagram.bounds, frame)),
    zoomBy(factor) {
      giveWayToUser();
      void flow.zoomTo(flow.getZoom() * factor);
    },
    panBy(x, y) {
      giveWayToUser();
      const viewport = flow.getViewport();
      void flow.setViewport({ ...viewport, x: viewport.x - x, y: viewport.y - y });
    },
    holdAt(point) {
      pivot.current = point;
    },
    stayFor(element) {
      pointed.current = element.id;
    },
  };
}

function isSame(a: Viewport, b: Viewport): boolean {
  return a.x === b.x && a.y === b.y && a.zoom === b.zoom;
}
