import {
  ArrowDownToLine,
  ArrowDownUp,
  IndentDecrease,
  IndentIncrease,
  Link2,
  type LucideIcon,
  Plus,
  RefreshCw,
  Trash2,
  X,
} from 'lucide-react';
import { CrashDataMenu } from '../crash-data/CrashDataMenu.tsx';
import { useText } from '../state/locale.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Select } from '../ui/choices.tsx';
import { SearchInput } from '../ui/fields.tsx';
import { Divider } from '../ui/layout.tsx';
import { Menu, MenuChoice } from '../ui/Menu.tsx';
import { ColumnMenu } from './ColumnMenu.tsx';
import { COLUMNS } from './cells/columns.ts';
import { CELLS } from './cells/messages.ts';
import { FILTERS, isFiltered } from './cells/order.ts';
import { TASKS } from './common/messages.ts';
import styles from './common/tasks.module.css';
import type { Rows } from './common/use-rows.ts';
import { arrange, useView } from './common/view.ts';
import type { Cursor } from './grid/cursor.ts';
import type { Editing } from './grid/editing.ts';
import { sortBy } from './grid/GridHeading.tsx';
import { addTask, canShiftLevel, deleteTasks, linkTasks, shiftLevel } from './grid/outline-edits.ts';

interface TasksToolbarProps {
  shown: Rows;
  cursor: Cursor;
  editing: Editing;
  focusGrid(): void;
}

export function TasksToolbar({ shown, cursor, editing, focusGrid }: TasksToolbarProps) {
  const text = useText(TASKS);
  const { search, filter, only, sort } = useView((view) => view.arrangement);
  const selected = cursor.rows.length;

  /** The focus goes back to the grid, so that typing can go on. */
  const inGrid = (action: () => void) => () => {
    action();
    focusGrid();
  };
  const tool = (icon: LucideIcon, key: keyof typeof TASKS, enabled: boolean, action: () => void) => (
    <IconButton icon={icon} label={text(key)} disabled={!enabled} onClick={inGrid(action)} />
  );

  return (
    <>
      <CrashDataMenu selected={cursor.meant} isMeant={selected > 1 || isFiltered({ search, filter, only })} />
      <Divider />
      {tool(Plus, 'add', true, () => addTask(cursor))}
      {tool(Trash2, 'delete', selected > 0, () => deleteTasks(cursor))}
      {tool(IndentDecrease, 'outdent', canShiftLevel(cursor, -1), () => shiftLevel(cursor, shown.rows, -1))}
      {tool(IndentIncrease, 'indent', canShiftLevel(cursor, 1), () => shiftLevel(cursor, shown.rows, 1))}
      {tool(Link2, 'link', selected > 1, () => linkTasks(cursor))}
      {tool(ArrowDownToLine, 'fillDown', selected > 1, editing.fillDown)}
      <Divider />
      <div className={styles.search}>
        <SearchInput label={text('search')} value={search} onChange={(value) => arrange({ search: value })} />
      </div>
      {only ? (
        <Button icon={X} onClick={() => arrange({ only: undefined })}>
          {text('only', { count: only.size })}
        </Button>
      ) : (
        <Select
          aria-label={text('filter')}
          value={filter}
          choices={FILTERS.map((value) => ({ value, label: text(value) }))}
          onChange={(value) => arrange({ filter: value })}
        />
      )}
      <SortMenu />
      <ColumnMenu />
      {shown.isOutdated && (
        <Button icon={RefreshCw} title={text('reapplyHint')} onClick={inGrid(arrange)}>
          {text(sort ? 'sortAgain' : 'filterAgain')}
        </Button>
      )}
    </>
  );
}

function SortMenu() {
  const text = useText(TASKS);
  const heading = useText(CELLS);
  const sort = useView((view) => view.arrangement.sort);
  function choose(key: string) {
    const column = COLUMNS.find((other) => other.key === key);
    if (column) sortBy(column);
    else arrange({ sort: undefined });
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
