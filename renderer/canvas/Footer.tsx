import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState } from 'react';
import type { Diagram, TaskCount } from '../../core/diagram/diagram.ts';
import { LEGEND_TEXT } from '../../core/diagram/messages.ts';
import { legendOf, SAMPLE } from '../../core/diagram/paint/legend.ts';
import { useText } from '../state/locale.ts';
import { IconButton } from '../ui/Button.tsx';
import { useSize } from '../ui/size.ts';
import styles from './footer.module.css';
import { CANVAS } from './messages.ts';
import { PALETTE, Shapes } from './Shapes.tsx';

const LINE = 28;

/** No more than `lines` until the user asks for more. With one, the picture above keeps its size from step to step. */
export function Legend({ diagram, lines = 1 }: { diagram: Diagram; lines?: number }) {
  const text = useText(CANVAS);
  const meaning = useText(LEGEND_TEXT);
  const [ref, { height }] = useSize();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <div className={styles.window} style={{ maxHeight: isOpen ? undefined : lines * LINE }}>
        <ul ref={ref} className={styles.legend} aria-label={text('legend')}>
          {legendOf(diagram, PALETTE).map(({ key, shapes }) => (
            <li key={key} style={{ height: LINE }}>
              <svg {...SAMPLE} aria-hidden>
                <Shapes shapes={shapes} />
              </svg>
              {meaning(key)}
            </li>
          ))}
        </ul>
      </div>
      {height > lines * LINE && (
        <IconButton
          icon={isOpen ? ChevronDown : ChevronUp}
          label={text('wholeLegend')}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        />
      )}
    </>
  );
}

/** Says what is not drawn, if anything. */
export function Omissions({ total, drawn, folded }: TaskCount) {
  const text = useText(CANVAS);
  if (drawn === total) return null;
  return (
    <p className={styles.omissions} role="status" title={text('aboutOmissions')}>
      {text('drawn', { drawn, total })}
      {folded > 0 && ` · ${text('folded', { folded })}`}
    </p>
  );
}
