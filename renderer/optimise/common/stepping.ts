import { useEffect, useEffectEvent, useState } from 'react';
import type { Seconds } from '../../../core/calendar/time.ts';
import { useDialog } from '../../state/dialogs.ts';
import { chooseTarget, useTarget } from '../../state/session.ts';

const PLAY_STEP_MS = 1400;
const TAKES_ARROWS = 'input, select, textarea, [role=slider], [role=menu], [role=dialog]';

export type Stepping = ReturnType<typeof useStepping>;

interface Options {
  /** The duration of the plan after each step. */
  steps: Seconds[];
  normal: Seconds;
  /** Of the chosen plan, where there is one. */
  duration?: Seconds;
  onStep(): void;
}

/** Position 0 is the normal plan, and position n is a plan within step n. Taking a step chooses the plan at its end. */
export function useStepping({ steps, normal, duration, onStep }: Options) {
  const target = useTarget();
  const [isPlaying, setPlaying] = useState(false);
  const wanted = target?.kind === 'duration' ? target.duration : duration;
  const position =
    wanted === undefined || wanted >= normal
      ? 0
      : Math.min(steps.length, 1 + steps.filter((end) => end > wanted).length);

  function goTo(next: number) {
    if (next < 0 || next > steps.length) return;
    chooseTarget(next === 0 ? undefined : { kind: 'duration', duration: steps[next - 1] });
    onStep();
  }

  const advance = useEffectEvent(() => (position < steps.length ? goTo(position + 1) : setPlaying(false)));
  useEffect(() => {
    const timer = isPlaying ? setInterval(() => advance(), PLAY_STEP_MS) : undefined;
    return () => clearInterval(timer);
  }, [isPlaying]);

  // A dialog such as Export is about the plan that was on screen when it opened.
  useEffect(() => useDialog.subscribe(({ render }) => render && setPlaying(false)), []);

  const step = (next: number) => {
    setPlaying(false);
    goTo(next);
  };
  useArrowKeys((direction) => step(position + direction));

  return {
    position,
    count: steps.length,
    isPlaying,
    goTo: step,
    pause: () => setPlaying(false),
    play() {
      goTo(position < steps.length ? position + 1 : 1);
      setPlaying(true);
    },
  };
}

const DIRECTIONS: Record<string, 1 | -1 | undefined> = { ArrowLeft: -1, ArrowRight: 1 };

/** Tabs move with ← and → too. They keep those keys when reached with Tab, and give them up when they are clicked. */
function useArrowKeys(onArrow: (direction: 1 | -1) => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const direction = DIRECTIONS[event.key];
    const isModified = event.ctrlKey || event.altKey || event.metaKey || event.shiftKey;
    const isTaken = event.defaultPrevented || isWithin(event, TAKES_ARROWS) || useDialog.getState().render;
    if (!direction || isModified || isTaken) return;
    event.stopPropagation();
    onArrow(direction);
  });
  useEffect(() => {
    let wasClicked = false;
    const listening = new AbortController();
    const { signal } = listening;
    const beforeTabs = (event: KeyboardEvent) => {
      if (event.key === 'Tab') wasClicked = false;
      if (wasClicked && isWithin(event, '[role=radio]')) onKeyDown(event);
    };
    addEventListener(
      'pointerdown',
      () => {
        wasClicked = true;
      },
      { signal, capture: true },
    );
    addEventListener('keydown', beforeTabs, { signal, capture: true });
    addEventListener('keydown', (event) => onKeyDown(event), { signal });
    return () => listening.abort();
  }, []);
}

const isWithin = ({ target }: Event, selector: string) =>
  target instanceof Element && target.closest(selector) !== null;
