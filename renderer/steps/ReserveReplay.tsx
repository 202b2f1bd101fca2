import { ArrowLeft, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import type { Replay } from '../../core/diagram/steps/draw-replay.ts';
import { inDaysAndHours } from '../../core/language/figures.ts';
import type { Target } from '../../core/project/terms.ts';
import { useChoice } from '../canvas/choice.ts';
import { NetworkCanvas } from '../canvas/NetworkCanvas.tsx';
import { useAnswer } from '../state/answers.ts';
import { useLocale, useText } from '../state/locale.ts';
import { useProject } from '../state/session.ts';
import { Answered } from '../ui/Answered.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { Toolbar } from '../ui/layout.tsx';
import { STEPS } from './messages.ts';
import styles from './steps.module.css';

/** Long enough to read the caption. */
const MOVE_MS = 2200;
const MOVES_BY_KEY: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

interface ReplayProps {
  target: Target;
  subnetwork: number;
  onClose(): void;
}

/** The accumulative method on one reserve subnetwork, move by move. */
export function ReserveReplay({ target, subnetwork, onClose }: ReplayProps) {
  const text = useText(STEPS);
  const locale = useLocale();
  const view = useRef<HTMLElement>(null);
  const [move, setMove] = useState(0);
  const [wantsPlay, setWantsPlay] = useState(false);
  const answer = useAnswer('reserveReplay', { locale, target, subnetwork, move });
  const choice = useChoice(answer.data?.diagram);
  const moves = answer.data?.moves ?? 0;
  const isPlaying = wantsPlay && move < moves;

  useEffect(() => {
    const timer = isPlaying ? setTimeout(() => setMove(move + 1), MOVE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, move]);

  function goTo(next: number, play = false) {
    setMove(next);
    setWantsPlay(play);
    // The button that has the focus is about to be disabled, and would drop it.
    if (!play && (next === 0 || next === moves)) view.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent) {
    const next = move + (MOVES_BY_KEY[event.key] ?? 0);
    if (event.key === 'Escape') onClose();
    if (next === move || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    if (next >= 0 && next <= moves) goTo(next);
  }

  return (
    <section ref={view} className={styles.view} aria-label={text('replay')} tabIndex={-1} onKeyDown={onKeyDown}>
      <Toolbar>
        <Button look="quiet" icon={ArrowLeft} onClick={onClose} autoFocus>
          {text('back')}
        </Button>
        <span className="grow" />
        {moves > 0 && (
          <>
            <span className="muted figure">{text('move', { move, moves })}</span>
            <IconButton
              icon={ChevronLeft}
              label={text('previous')}
              disabled={move === 0}
              onClick={() => goTo(move - 1)}
            />
            <IconButton
              icon={ChevronRight}
              label={text('next')}
              disabled={move === moves}
              onClick={() => goTo(move + 1)}
            />
            <Button
              icon={isPlaying ? Pause : Play}
              onClick={() => (isPlaying ? goTo(move) : goTo((move % moves) + 1, true))}
            >
              {text(isPlaying ? 'pause' : 'play')}
            </Button>
          </>
        )}
      </Toolbar>
      <Answered answer={answer}>
        {(replay) => (
          <NetworkCanvas
            diagram={replay.diagram}
            label={text('replay')}
            choice={choice}
            footer={<Caption replay={replay} isOver={move === moves && !answer.stale} />}
            leavesSideKeys
          />
        )}
      </Answered>
    </section>
  );
}

function Caption({ replay: { last, limit, complete }, isOver }: { replay: Replay; isOver: boolean }) {
  const text = useText(STEPS);
  const { units } = useProject();
  const days = (seconds: number) => inDaysAndHours(seconds, units);
  const told = last
    ? text(last.forwards ? 'forwards' : 'backwards', {
        iteration: last.iteration,
        name: last.name,
        added: days(last.added),
        total: days(last.total),
      })
    : text(limit === null ? 'unlimited' : 'intro');
  return (
    <p className={styles.caption} aria-live="polite">
      {told}{' '}
      {isOver && limit !== null && <strong>{text(complete ? 'done' : 'cutShort', { limit: days(limit) })}</strong>}
    </p>
  );
}
