import {
  ArrowDownToLine,
  ArrowDownUp,
  IndentDecrease,
  IndentIncrease,
  Link2,
  type LucideIcon,
  MoveHorizontal,
  Plus,
  Trash2,
  X,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import type { RefObject } from 'react';
import { CrashDataMenu } from '../crash-data/CrashDataMenu.tsx';
import { useText } from '../state/locale.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Select } from '../ui/choices.tsx';
import { SearchInput } from '../ui/fields.tsx';
import { Divider } from '../ui/layout.tsx';
import { Menu, MenuChoice } from '../ui/Menu.tsx';
import { COLUMNS } from './cells/columns.ts';
import { CELLS } from './cells/messages.ts';
import { FILTERS } from './cells/rows.ts';
import { TASKS } from './common/messages.ts';
import { changeView, useView } from './common/view.ts';
import type { Cursor } from './grid/cursor.ts';
import type { Editing } from './grid/editing.ts';
import { sortBy } from './grid/GridHeading.tsx';
import { addTask, canShiftLevel, deleteTasks, linkTasks, shiftLevel } from './grid/outline-edits.ts';

const ZOOM_STEP = 1.6;
const WIDEST_DAY = 120;

interface TasksToolbarProps {
  cursor: Cursor;
  editing: Editing;
  /** The width of a day at which the whole project fits. */
  fitted: number;
  grid: RefObject<HTMLElement | null>;
}

export function TasksToolbar({ cursor, editing, fitted, grid }: TasksToolbarProps) {
  const text = useText(TASKS);
  const { search, filter, only, dayWidth = fitted } = useView();
  const selected = cursor.rows.length;
  const zoom = (width: number) =>
    changeView({ dayWidth: width <= fitted * 1.01 ? undefined : Math.min(width, WIDEST_DAY) });

  /** The focus goes back to the grid, so that typing can go on. */
  function tool(icon: LucideIcon, key: keyof typeof TASKS, enabled: boolean, action: () => void) {
    const onClick = () => {
      action();
      grid.current?.focus({ preventScroll: true });
    };
    return <IconButton icon={icon} label={text(key)} disabled={!enabled} onClick={onClick} />;
  }

  return (
    <>
      <CrashDataMenu selected={cursor.rows.map((row) => row.task.uid)} />
      <Divider />
      {tool(Plus, 'add', true, () => addTask(cursor))}
      {tool(Trash2, 'delete', selected > 0, () => deleteTasks(cursor))}
      {tool(IndentDecrease, 'outdent', canShiftLevel(cursor, -1), () => shiftLevel(cursor, -1))}
      {tool(IndentIncrease, 'indent', canShiftLevel(cursor, 1), () => shiftLevel(cursor, 1))}
      {tool(Link2, 'link', selected > 1, () => linkTasks(cursor))}
      {tool(ArrowDownToLine, 'fillDown', selected > 1, editing.fillDown)}
      <Divider />
      <SearchInput label={text('search')} value={search} onChange={(value) => changeView({ search: value })} />
      {only ? (
        <Button icon={X} onClick={() => changeView({ only: undefined })}>
          {text('only', { count: only.size })}
        </Button>
      ) : (
        <Select
          aria-label={text('filter')}
          value={filter}
          choices={FILTERS.map((value) => ({ value, label: text(value) }))}
          onChange={(value) => changeView({ filter: value })}
        />
      )}
      <SortMenu />
      <span className="grow" />
      <IconButton
        icon={ZoomOut}
        label={text('zoomOut')}
        disabled={dayWidth <= fitted}
        onClick={() => zoom(dayWidth / ZOOM_STEP)}
      />
      <IconButton
        icon={ZoomIn}
        label={text('zoomIn')}
        disabled={dayWidth >= WIDEST_DAY}
        onClick={() => zoom(dayWidth * ZOOM_STEP)}
      />
      <IconButton icon={MoveHorizontal} label={text('fit')} onClick={() => zoom(fitted)} />
    </>
  );
}

function SortMenu() {
  const text = useText(TASKS);
  const heading = useText(CELLS);
  const sort = useView((view) => view.sort);
  function choose(key: string) {
    const column = COLUMNS.find((other) => other.key === key);
    if (column) sortBy(column);
    else changeView({ sort: undefined });
  }
  const choices = [
    { value: 'outline', label: text('outline') },
    ...COLUMNS.map(({ key }) => ({ value: key, label: heading(key) })),
  ];
  return (
    <Menu trigger={<IconButton icon={ArrowDownUp} label={text('sort')} />}>
      <MenuChoice label={text('sort')} value={sort?.column.key ?? 'outline'} choices={choices} onChange={choose} />
    </Menu>
  );
}
