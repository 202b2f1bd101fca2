import { useEffect, useEffectEvent, useState } from 'react';
import type { Seconds } from '../../../core/calendar/time.ts';
import { useDialog } from '../../state/dialogs.ts';
import { chooseTarget, useTarget } from '../../state/session.ts';

const PLAY_STEP_MS = 1400;
const TAKES_ARROWS = 'input, select, textarea, [role=slider], [role=radio], [role=menu], [role=dialog]';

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

function useArrowKeys(onArrow: (direction: 1 | -1) => void): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isTaken = event.defaultPrevented || (event.target instanceof Element && event.target.closest(TAKES_ARROWS));
    if (isTaken || event.ctrlKey || event.altKey || event.metaKey || event.shiftKey || useDialog.getState().render)
      return;
    if (event.key === 'ArrowRight') onArrow(1);
    if (event.key === 'ArrowLeft') onArrow(-1);
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
