import { X } from 'lucide-react';
import { useMemo } from 'react';
import { usableOptions } from '../../core/project/crash-data.ts';
import { outlineOf } from '../../core/project/outline.ts';
import type { Task } from '../../core/project/task.ts';
import { useText } from '../state/locale.ts';
import { edit } from '../state/session.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Callout } from '../ui/feedback.tsx';
import type { CellContext, ColumnKey } from './cells/column.ts';
import { differsFromFile } from './cells/file-dates.ts';
import { needsReview, type TaskFilter } from './cells/order.ts';
import type { ShownTask } from './cells/rows.ts';
import { TASKS } from './common/messages.ts';
import styles from './common/tasks.module.css';
import { arrange, changeView, toggleColumn, unfoldTo, useView, WHOLE_OUTLINE } from './common/view.ts';
import { type Anchor, goTo } from './grid/place.ts';
import { useRefused } from './grid/refused.ts';

interface NoticesProps {
  context: CellContext;
  rows: ShownTask[];
  focusGrid(): void;
}

/** What needs the user's attention. These come and go with edits, so they are under the grid, where they move no row. */
export function Notices(props: NoticesProps) {
  return (
    <div className={styles.notices}>
      <RefusedEntries {...props} />
      <PricesToReview {...props} />
      <DifferingDates {...props} />
    </div>
  );
}

function RefusedEntries({ context: { project }, rows, focusGrid }: NoticesProps) {
  const text = useText(TASKS);
  const { indexOf } = outlineOf(project.tasks);
  const entries = useRefused((state) => state.entries).filter(({ uid }) => indexOf.has(uid));
  if (entries.length === 0) return null;

  function show() {
    const [{ uid, column }] = entries;
    unfoldTo([uid]);
    if (useView.getState().held && !rows.some((row) => row.task.uid === uid)) arrange(WHOLE_OUTLINE);
    showCell({ uid, column, row: 0 });
    focusGrid();
  }
  return (
    <Callout tone="warning" action={<Button onClick={show}>{text('showRefused')}</Button>}>
      {text('refused', { count: entries.length })}
    </Callout>
  );
}

function PricesToReview({ context: { project }, rows, focusGrid }: NoticesProps) {
  const text = useText(TASKS);
  const count = useMemo(() => project.tasks.filter((task) => needsReview(task, project)).length, [project]);
  if (count === 0) return null;
  // A crash cost that the task's own cost has overtaken cannot stand as it is, and must be retyped.
  const canStand = ({ crash }: Task) => usableOptions(crash).length === crash?.options.length;
  const shown = rows.map((row) => row.task).filter((task) => needsReview(task, project) && canStand(task));

  function confirm() {
    const changes = shown.map(({ uid, crash }) => ({ uid, crash: crash && { ...crash, review: undefined } }));
    void edit({ kind: 'changeTasks', changes });
    focusGrid();
  }
  const actions = (
    <>
      <ShowButton filter="toReview" column="crashCost" focusGrid={focusGrid} />
      {shown.length > 0 && <Button onClick={confirm}>{text('confirmPrices', { count: shown.length })}</Button>}
    </>
  );
  return (
    <Callout tone="warning" action={actions}>
      {text('pricesToReview', { count })}
    </Callout>
  );
}

function DifferingDates({ context, focusGrid }: NoticesProps) {
  const text = useText(TASKS);
  const isCompared = useView((view) => view.arrangement.filter === 'datesDiffer');
  const isClosed = useView((view) => view.isDateNoticeClosed);
  const count = useMemo(() => context.project.tasks.filter((task) => differsFromFile(task, context)).length, [context]);
  if (count === 0 || isClosed) return null;
  const actions = (
    <>
      <ShowButton filter="datesDiffer" column="finish" focusGrid={focusGrid} />
      <IconButton icon={X} label={text('closeNotice')} onClick={() => changeView({ isDateNoticeClosed: true })} />
    </>
  );
  return (
    <Callout tone="warning" action={actions}>
      {text(context.project.terms.autoSchedule ? 'differWhenAutomatic' : 'differFromFile', { count })}
      {isCompared && ` ${text('fileDatesBelow')}`}
    </Callout>
  );
}

function showCell(cell: Anchor & { column: ColumnKey }): void {
  if (useView.getState().hiddenColumns.has(cell.column)) toggleColumn(cell.column);
  goTo(cell);
}

function ShowButton({ filter, column, focusGrid }: { filter: TaskFilter; column: ColumnKey; focusGrid(): void }) {
  const text = useText(TASKS);
  const isShown = useView((view) => view.arrangement.filter === filter);
  function toggle() {
    arrange({ search: '', only: undefined, filter: isShown ? 'all' : filter });
    if (!isShown) showCell({ row: 0, column });
    focusGrid();
  }
  return <Button onClick={toggle}>{text(isShown ? 'showAll' : 'showThem')}</Button>;
}
