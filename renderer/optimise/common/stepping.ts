import { useEffect, useEffectEvent, useState } from 'react';
import type { Seconds } from '../../../core/calendar/time.ts';
import type { TaskStep } from '../../../core/plans/task-steps.ts';
import type { Target } from '../../../core/project/terms.ts';
import { useDialog } from '../../state/dialogs.ts';
import { chooseTarget, useTarget } from '../../state/session.ts';

const PLAY_STEP_MS = 1400;
const TAKES_ARROWS = 'input, select, textarea, [role=slider], [role=radio], [role=menu], [role=dialog]';

export type Stepping = ReturnType<typeof useStepping>;

interface Options {
  steps: TaskStep[];
  /** Of the chosen plan, where there is one. */
  duration?: Seconds;
  shortest: Seconds;
  onStep(): void;
}

/** Position 0 is the normal plan, and position n is step n. Taking a step chooses the plan at its end. */
export function useStepping({ steps, duration, shortest, onStep }: Options) {
  const target = useTarget();
  // On real calendars two steps may come to one plan, so the step taken is remembered beside its target.
  const [taken, setTaken] = useState<{ position: number; target?: Target }>();
  const [isPlaying, setPlaying] = useState(false);
  const wanted = target?.kind === 'duration' ? target.duration : duration;
  const position = Math.min(
    steps.length,
    taken && taken.target === target ? taken.position : positionOf(steps, wanted),
  );

  function goTo(next: number) {
    if (next < 0 || next > steps.length) return;
    const chosen: Target | undefined =
      next === 0 ? undefined : { kind: 'duration', duration: Math.max(shortest, steps[next - 1].duration) };
    setTaken({ position: next, target: chosen });
    chooseTarget(chosen);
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

/** How much of a step a plan takes, where that is less than all of it. */
export function partTaken(step: TaskStep | undefined, plan: { duration: Seconds } | undefined): Seconds | undefined {
  if (!step || !plan) return undefined;
  const left = plan.duration - step.duration;
  return left > 0 && left < step.shortening ? step.shortening - left : undefined;
}

/** The step within which a duration lies. */
function positionOf(steps: TaskStep[], duration: Seconds | undefined): number {
  if (duration === undefined) return 0;
  const firstUnneeded = steps.findIndex((step) => step.duration + step.shortening <= duration);
  return firstUnneeded < 0 ? steps.length : firstUnneeded;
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
