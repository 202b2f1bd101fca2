import { Check, ChevronDown, ChevronRight, Lock, type LucideIcon, Pin, Zap } from 'lucide-react';
import { shortestOption } from '../../../core/project/crash-data.ts';
import type { Task } from '../../../core/project/task.ts';
import { openOptions } from '../../crash-data/OptionsDialog.tsx';
import type { CellContext, GridColumn } from '../cells/column.ts';
import type { ShownTask } from '../cells/rows.ts';
import { toggleSummary } from '../common/view.ts';
import styles from './grid.module.css';

const INDENT = 14;

export function CellContent({ column, row, context }: { column: GridColumn; row?: ShownTask; context: CellContext }) {
  if (!row) return column.key === 'name' && <span className={styles.prompt}>{context.text('addHere')}</span>;
  if (column.key === 'name') return <Name row={row} context={context} />;

  const { task } = row;
  const { crash } = task;
  const shown = column.show(task, context);
  const flaw = column.key === 'crashCost' && flawOf(task);
  if (flaw) {
    return (
      <span className={styles.unpriced} title={context.text(`${flaw}Hint`)}>
        {context.text(flaw)}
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
          title={context.text('options', { count })}
          onClick={() => openOptions(task.uid)}
        >
          {count}
        </button>
      )}
      {isPrice && shown && crash?.estimate ? (
        <span className="clipped" title={context.text('estimate')}>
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
  return (shortestOption(task.crash)?.duration ?? -1) >= task.duration.seconds ? 'notShorter' : undefined;
}

function Name({ row: { task, indent, expanded }, context }: { row: ShownTask; context: CellContext }) {
  const mark = (Icon: LucideIcon, key: 'critical' | 'finished' | 'manual' | 'locked') => (
    <Icon className={styles.mark} data-mark={key} role="img" aria-label={context.text(key)}>
      <title>{context.text(key)}</title>
    </Icon>
  );
  return (
    <>
      <span className={styles.twisty} style={{ marginLeft: Math.min(indent, 8) * INDENT }}>
        {expanded !== undefined && (
          <button
            type="button"
            tabIndex={-1}
            aria-label={context.text(expanded ? 'collapse' : 'expand')}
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
      {task.manual && !context.project.terms.autoSchedule && mark(Pin, 'manual')}
      {task.progress?.actualFinish !== undefined && mark(Check, 'finished')}
      {expanded === undefined && context.datesOf(task.uid)?.critical && mark(Zap, 'critical')}
    </>
  );
}
