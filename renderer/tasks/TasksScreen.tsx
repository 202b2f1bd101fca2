import { type CSSProperties, useEffect, useMemo, useRef } from 'react';
import { spanOf } from '../../core/charts/gantt.ts';
import { useAnswer } from '../state/answers.ts';
import { useFigures, useText } from '../state/locale.ts';
import { useScheduledPlan } from '../state/plan.ts';
import { useProject } from '../state/session.ts';
import { datesIn, useNotation } from '../state/tasks.ts';
import { Screen } from '../ui/layout.tsx';
import { Splitter } from '../ui/Splitter.tsx';
import { useSize } from '../ui/size.ts';
import { Advice } from './Advice.tsx';
import { type CellContext, taskFinder } from './cells/column.ts';
import { COLUMNS } from './cells/columns.ts';
import { CELLS } from './cells/messages.ts';
import { TASKS } from './common/messages.ts';
import styles from './common/tasks.module.css';
import { useRows } from './common/use-rows.ts';
import { changeView, useView } from './common/view.ts';
import { fittedDayWidth, GanttChart } from './gantt/GanttChart.tsx';
import { useCursor } from './grid/cursor.ts';
import { useEditing } from './grid/editing.ts';
import { Grid } from './grid/Grid.tsx';
import { useWidths } from './grid/widths.ts';
import { Notices } from './Notices.tsx';
import { StatusBar } from './StatusBar.tsx';
import { TasksToolbar } from './TasksToolbar.tsx';

const NARROWEST_PANE = 200;

export function TasksScreen() {
  const text = useText(TASKS);
  const { chart, shown, span, failure } = useChart();
  const { rows, context } = chart;
  const hidden = useView((view) => view.hiddenColumns);
  const columns = useMemo(() => COLUMNS.filter(({ key }) => !hidden.has(key)), [hidden]);
  const cursor = useCursor(rows, columns, context.project);
  const editing = useEditing(shown, context, cursor);

  const [panes, { width }] = useSize();
  const [chartPane, chartSize] = useSize();
  // Until the panes have been measured, they are taken to be as wide as the window.
  const room = width || innerWidth;
  const widest = Math.max(NARROWEST_PANE, room - NARROWEST_PANE);
  const fitted = useWidths(columns, context, room);
  const gridWidth = Math.min(useView((view) => view.gridWidth) ?? fitted.gridWidth, widest);
  const { grid, gantt, follow } = useLinkedScrolling();
  const focusGrid = () => grid.current?.focus({ preventScroll: true });

  return (
    <Screen toolbar={<TasksToolbar shown={shown} cursor={cursor} editing={editing} focusGrid={focusGrid} />}>
      <div className={styles.column}>
        <Advice failure={failure} />
        <div ref={panes} className={styles.panes} style={{ '--grid-width': `${gridWidth}px` } as CSSProperties}>
          <Grid
            ref={grid}
            rows={rows}
            context={context}
            widths={fitted.widths}
            cursor={cursor}
            editing={editing}
            onScroll={() => follow(grid, gantt)}
          />
          <Splitter
            label={text('splitter')}
            value={gridWidth}
            least={NARROWEST_PANE}
            most={widest}
            onChange={(value) => changeView({ gridWidth: value })}
          />
          <div ref={chartPane} className={styles.chart}>
            <GanttChart
              ref={gantt}
              chart={chart}
              span={span}
              size={chartSize}
              cursor={cursor}
              onScroll={() => follow(gantt, grid)}
            />
          </div>
        </div>
        <Notices context={context} rows={rows} focusGrid={focusGrid} />
        <StatusBar
          fitted={fittedDayWidth(span, chartSize.width)}
          shown={rows.length}
          hasPlan={chart.changes.size > 0}
        />
      </div>
    </Screen>
  );
}

function useChart() {
  const project = useProject();
  const notation = useNotation();
  const figures = useFigures();
  const text = useText(CELLS);
  const schedule = useAnswer('schedule', {});
  const plan = useScheduledPlan();

  const context = useMemo<CellContext>(
    () => ({
      project,
      notation,
      figures,
      text,
      datesOf: datesIn(schedule.project, schedule.data),
      findTask: taskFinder(project.tasks),
    }),
    [project, notation, figures, text, schedule.project, schedule.data],
  );
  const changes = useMemo(() => new Map(plan.data?.changes.map((change) => [change.uid, change])), [plan.data]);
  const planned = useMemo(() => new Set(changes.keys()), [changes]);
  const awaitsPlan = useView((view) => view.arrangement.filter === 'inPlan') && (!plan.data || plan.stale);
  const awaitsDates = !schedule.error && (!schedule.data || schedule.stale);
  const shown = useRows(context, planned, !awaitsDates && !awaitsPlan);
  const { rows } = shown;
  const chart = useMemo(
    () => ({
      context,
      rows,
      changes,
      datesOf: plan.data ? datesIn(plan.project, plan.data.schedule) : context.datesOf,
    }),
    [context, rows, changes, plan.project, plan.data],
  );
  const span = useMemo(
    () => (schedule.data ? spanOf(schedule.data) : { start: project.start, finish: project.start }),
    [schedule.data, project.start],
  );
  return { chart, shown, span, failure: schedule.error };
}

/** The grid and the chart scroll up and down as one. */
function useLinkedScrolling() {
  const grid = useRef<HTMLDivElement>(null);
  const gantt = useRef<HTMLElement>(null);
  const lastTop = useRef(0);
  function follow({ current: leader }: typeof gantt, { current: follower }: typeof gantt) {
    // The follower's own scroll event must not pull the leader back while it still glides.
    if (!leader || !follower || leader.scrollTop === lastTop.current) return;
    follower.scrollTop = leader.scrollTop;
    lastTop.current = follower.scrollTop;
  }
  // biome-ignore lint/correctness/useExhaustiveDependencies: only on opening, when the grid has returned to its place
  useEffect(() => follow(grid, gantt), []);
  return { grid, gantt, follow };
}
