import { Check, ChevronDown, ChevronRight, Lock, type LucideIcon, Pin, Zap } from 'lucide-react';
import type { Task } from '../../../core/project/task.ts';
import { shortestOption } from '../../crash-data/entries.ts';
import { openOptions } from '../../crash-data/OptionsDialog.tsx';
import { toggleSummary } from '../common/view.ts';
import type { Row } from '../sheet/rows.ts';
import type { Column, Sheet } from '../sheet/sheet.ts';
import styles from './grid.module.css';

const INDENT = 14;

export function CellContent({ column, row, sheet }: { column: Column; row?: Row; sheet: Sheet }) {
  if (!row) return column.key === 'name' && <span className={styles.prompt}>{sheet.text('addHere')}</span>;
  if (column.key === 'name') return <Name row={row} sheet={sheet} />;

  const { task } = row;
  const { crash } = task;
  const shown = column.show(task, sheet);
  const flaw = column.key === 'crashCost' && flawOf(task);
  if (flaw) {
    return (
      <span className={styles.unpriced} title={sheet.text(`${flaw}Hint`)}>
        {sheet.text(flaw)}
      </span>
    );
  }

  const isPrice = column.key === 'crashCost' || column.key === 'perDay';
  const count = column.key === 'crashDuration' ? (crash?.options.length ?? 0) : 0;
  return (
    <>
      {(count > 1 || (count > 0 && crash?.discrete)) && (
        <button
          type="button"
          tabIndex={-1}
          className={styles.count}
          title={sheet.text('options', { count })}
          onClick={() => openOptions(task.uid)}
        >
          {count}
        </button>
      )}
      {isPrice && shown && crash?.estimate ? (
        <span className="clipped" title={sheet.text('estimate')}>
          ≈{shown}
        </span>
      ) : (
        <span className="clipped" title={column.figure ? undefined : shown}>
          {shown}
        </span>
      )}
    </>
  );
}

/** Why no plan can use the task's crash duration. */
function flawOf(task: Task): 'unpriced' | 'notShorter' | undefined {
  if (task.crash?.unpriced !== undefined) return 'unpriced';
  return (shortestOption(task)?.duration ?? -1) >= task.duration.seconds ? 'notShorter' : undefined;
}

function Name({ row: { task, indent, expanded }, sheet }: { row: Row; sheet: Sheet }) {
  const mark = (Icon: LucideIcon, key: 'critical' | 'finished' | 'manual' | 'locked') => (
    <Icon className={styles.mark} data-mark={key} role="img" aria-label={sheet.text(key)}>
      <title>{sheet.text(key)}</title>
    </Icon>
  );
  return (
    <>
      <span className={styles.twisty} style={{ marginLeft: Math.min(indent, 8) * INDENT }}>
        {expanded !== undefined && (
          <button
            type="button"
            tabIndex={-1}
            aria-label={sheet.text(expanded ? 'collapse' : 'expand')}
            onClick={() => toggleSummary(task.uid)}
          >
            {expanded ? <ChevronDown /> : <ChevronRight />}
          </button>
        )}
      </span>
      <span className="clipped grow" title={task.name}>
        {task.name}
      </span>
      {task.crash?.locked && mark(Lock, 'locked')}
      {task.manual && !sheet.project.terms.autoSchedule && mark(Pin, 'manual')}
      {task.progress?.actualFinish !== undefined && mark(Check, 'finished')}
      {expanded === undefined && sheet.datesOf(task.uid)?.critical && mark(Zap, 'critical')}
    </>
  );
}
