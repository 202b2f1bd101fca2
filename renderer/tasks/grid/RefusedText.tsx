import { useExplanation } from '../../state/locale.ts';
import { Problem } from '../../ui/fields.tsx';
import styles from './grid.module.css';
import type { RefusedEntry } from './refused.ts';

/** What was typed, over the value that the cell still has. The reason is under the cell, or beside it. */
export function RefusedText({ entry, isBeside }: { entry: RefusedEntry; isBeside: boolean }) {
  const explain = useExplanation();
  return (
    <span className={styles.refused} data-beside={isBeside || undefined}>
      <span className="clipped">{entry.text}</span>
      <Problem>{explain(entry.cause)}</Problem>
    </span>
  );
}
