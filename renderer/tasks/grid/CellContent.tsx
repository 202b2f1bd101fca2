import { Check, ChevronDown, ChevronRight, Lock, type LucideIcon, Pin, TriangleAlert, Zap } from 'lucide-react';
import { startOfDay } from '../../../core/calendar/time.ts';
import { formatDate } from '../../../core/notation/dates.ts';
import { formatRounded } from '../../../core/notation/spans.ts';
import { shortestOption, usableOptions } from '../../../core/project/crash-data.ts';
import type { Task } from '../../../core/project/task.ts';
import { openOptions } from '../../crash-data/OptionsDialog.tsx';
import type { Edge } from '../../state/dates.ts';
import { type CellContext, type GridColumn, isPrice } from '../cells/column.ts';
import { isBlankOnSummary } from '../cells/columns.ts';
import { CRASH_COLUMNS } from '../cells/crash-columns.ts';
import { differingFileDate } from '../cells/file-dates.ts';
import type { ShownTask } from '../cells/rows.ts';
import { toggleSummary, useView } from '../common/view.ts';
import styles from './grid.module.css';

const INDENT = 14;

export function CellContent({ column, row, context }: { column: GridColumn; row?: ShownTask; context: CellContext }) {
  if (!row)
    return column.key === 'name' && <span className={`clipped ${styles.prompt}`}>{context.text('addHere')}</span>;
  if (column.key === 'name') return <Name row={row} context={context} />;
  if (isBlankOnSummary(column, row)) return null;

  const { task } = row;
  if (CRASH_COLUMNS.includes(column)) return <CrashFigure column={column} task={task} context={context} />;
  const shown = column.show(task, context);
  if (column.key === 'start' || column.key === 'finish')
    return <ComputedDate edge={column.key} task={task} context={context} shown={shown} />;
  return (
    <span className="clipped" title={column.figure ? undefined : shown}>
      {shown}
    </span>
  );
}

interface FigureProps {
  task: Task;
  context: CellContext;
}

/** A date that is not the file's is underlined. Under the filter for such tasks, the file's date is written below it. */
function ComputedDate({ edge, task, context, shown }: FigureProps & { edge: Edge; shown: string }) {
  const isCompared = useView((view) => view.arrangement.filter === 'datesDiffer');
  const stored = differingFileDate(task, edge, context);
  const computed = context.datesOf(task.uid)?.[edge];
  if (stored === undefined || computed === undefined) return <span className="clipped">{shown}</span>;
  const { figures, text } = context;
  const isSameDay = startOfDay(stored) === startOfDay(computed);
  return (
    <span
      className={styles.differing}
      title={text('fileDate', { stored: figures.dateTime(stored), computed: figures.dateTime(computed) })}
    >
      {shown}
      {isCompared && (
        <small>{isSameDay ? text('fileTime', { time: formatDate(stored).slice(11, 16) }) : figures.date(stored)}</small>
      )}
    </span>
  );
}

function CrashFigure({ column, task, context }: FigureProps & { column: GridColumn }) {
  const { text, notation, figures } = context;
  const { crash } = task;
  const shown = column.show(task, context);
  const flaw = flawIn(column, task);
  const count = column.key === 'crashDuration' ? (crash?.options.length ?? 0) : 0;
  const isEstimate = isPrice(column.key) && shown !== '' && crash?.estimate;
  const review =
    crash?.review &&
    text('review', {
      duration: formatRounded(crash.review.duration, notation),
      cost: figures.money(crash.review.cost),
    });
  return (
    <>
      {(count > 1 || (count > 0 && crash?.discrete)) && (
        <button
          type="button"
          tabIndex={-1}
          className={styles.count}
          title={text('options', { count })}
          onClick={() => openOptions(task.uid)}
        >
          {count}
        </button>
      )}
      {review && column.key === 'crashCost' && <Mark icon={TriangleAlert} kind="review" label={review} />}
      {flaw ? (
        <span className={styles.unpriced} title={text(`${flaw}Hint`)}>
          {text(flaw)}
        </span>
      ) : (
        <span className="clipped" title={isEstimate ? text('estimate') : review} data-review={review && true}>
          {isEstimate && '≈'}
          {shown}
        </span>
      )}
    </>
  );
}

function Mark({ icon: Icon, kind, label }: { icon: LucideIcon; kind: string; label: string }) {
  return (
    <Icon className={styles.mark} data-mark={kind} role="img" aria-label={label}>
      <title>{label}</title>
    </Icon>
  );
}

/** Why no plan can use the task's crash duration. An overtaken total stays on show, so its flaw stands beside it. */
function flawIn({ key }: GridColumn, { crash, duration }: Task): 'unpriced' | 'notShorter' | 'overtaken' | undefined {
  const shortest = shortestOption(crash);
  if (key === 'perDay') return shortest && !usableOptions(crash).includes(shortest) ? 'overtaken' : undefined;
  if (key !== 'crashCost') return undefined;
  if (crash?.unpriced !== undefined) return 'unpriced';
  return shortest && shortest.duration >= duration.seconds ? 'notShorter' : undefined;
}

function Name({ row: { task, indent, expanded }, context }: { row: ShownTask; context: CellContext }) {
  const mark = (icon: LucideIcon, kind: 'critical' | 'finished' | 'manual' | 'locked') => (
    <Mark icon={icon} kind={kind} label={context.text(kind)} />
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
      {expanded === undefined && task.crash?.locked && mark(Lock, 'locked')}
      {task.manual && !context.project.terms.autoSchedule && mark(Pin, 'manual')}
      {task.progress?.actualFinish !== undefined && mark(Check, 'finished')}
      {expanded === undefined && context.datesOf(task.uid)?.critical && mark(Zap, 'critical')}
    </>
  );
}
