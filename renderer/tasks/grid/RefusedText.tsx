import { useExplanation } from '../../state/locale.ts';
import { Problem } from '../../ui/fields.tsx';
import styles from './grid.module.css';
import type { RefusedEntry } from './refused.ts';

/** The reasons in this many columns run to the right, and the others to the left, to stay within the grid. */
const LEFT_COLUMNS = 5;

interface RefusedTextProps {
  entry: RefusedEntry;
  column: number;
  isBeside: boolean;
  isExplained: boolean;
}

/** What was typed, over the value that the cell still has. The reason is under the cell, or beside it. */
export function RefusedText({ entry, column, isBeside, isExplained }: RefusedTextProps) {
  const explain = useExplanation();
  return (
    <span
      className={styles.refused}
      data-towards={column < LEFT_COLUMNS ? 'right' : 'left'}
      data-beside={isBeside || undefined}
    >
      <span className="clipped">{entry.text}</span>
      {isExplained && <Problem>{explain(entry.cause)}</Problem>}
    </span>
  );
}
