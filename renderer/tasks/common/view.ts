import { create } from 'zustand';
import type { Uid } from '../../../core/project/task.ts';
import { useSession } from '../../state/session.ts';
import type { ColumnKey } from '../cells/column.ts';
import type { Arrangement } from '../cells/rows.ts';

export const ID_WIDTH = 46;
export const ROW_HEIGHT = 28;
export const HEADING_HEIGHT = 44;

/** How the Tasks screen is set up. It outlives a visit to another screen, and is no part of the project. */
interface TasksView extends Arrangement {
  widths: Partial<Record<ColumnKey, number>>;
  gridWidth?: number;
  /** Absent while the chart is fitted to the project. */
  dayWidth?: number;
}

const FRESH: TasksView = { search: '', filter: 'all', collapsed: new Set(), widths: {} };

export const useView = create<TasksView>(() => FRESH);
export const changeView = (changes: Partial<TasksView>) => useView.setState(changes);

export const WHOLE_OUTLINE = { search: '', filter: 'all', only: undefined, sort: undefined } as const;

export function toggleSummary(uid: Uid): void {
  const collapsed = new Set(useView.getState().collapsed);
  if (!collapsed.delete(uid)) collapsed.add(uid);
  changeView({ collapsed });
}

useSession.subscribe(({ stored, spotlight }, before) => {
  if (stored?.id !== before.stored?.id) useView.setState(FRESH, true);
  else if (spotlight && spotlight !== before.spotlight) {
    changeView({
      ...WHOLE_OUTLINE,
      collapsed: FRESH.collapsed,
      only: spotlight.length > 1 ? new Set(spotlight) : undefined,
    });
  }
});
