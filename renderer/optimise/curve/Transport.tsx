import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, type LucideIcon, Pause, Play } from 'lucide-react';
import { useText } from '../../state/locale.ts';
import { IconButton } from '../../ui/Button.tsx';
import styles from '../common/optimise.module.css';
import type { Stepping } from '../common/stepping.ts';
import { CURVE } from './messages.ts';

export function Transport({ stepping, hasPlan }: { stepping: Stepping; hasPlan: boolean }) {
  const { position, count, isPlaying, goTo, play, pause } = stepping;
  const text = useText(CURVE);
  const button = (icon: LucideIcon, label: 'first' | 'back' | 'next' | 'last', to: number) => {
    const canGo = to !== position && to >= 0 && to <= count;
    // A button that is really disabled would lose the focus, and the arrow keys with it.
    return <IconButton icon={icon} label={text(label)} aria-disabled={!canGo} onClick={() => canGo && goTo(to)} />;
  };
  return (
    <div className={styles.transport}>
      {button(ChevronFirst, 'first', 0)}
      {button(ChevronLeft, 'back', position - 1)}
      <span className="figure muted">
        {hasPlan ? position : '–'}/{count}
      </span>
      {button(ChevronRight, 'next', position + 1)}
      {button(ChevronLast, 'last', count)}
      <IconButton
        icon={isPlaying ? Pause : Play}
        label={text(isPlaying ? 'pause' : 'play')}
        disabled={count === 0}
        onClick={isPlaying ? pause : play}
      />
    </div>
  );
}
