import { create } from 'zustand';
import { outlineOf } from '../../../core/project/outline.ts';
import type { Task, Uid } from '../../../core/project/task.ts';
import { currentProject, useSession } from '../../state/session.ts';
import type { ColumnKey } from '../cells/column.ts';
import { type Arrangement, isFiltered } from '../cells/order.ts';

export const ID_WIDTH = 46;
export const ROW_HEIGHT = 28;
export const HEADING_HEIGHT = 44;

/** The outcome of the sort and the filter when they were applied. Edits do not change it, so the rows hold still. */
export interface HeldOrder {
  order: readonly Uid[];
  /** Every task that was then in the project, whether it passed or not. */
  judged: readonly Task[];
}

/** How the Tasks screen is set up. It outlives a visit to another screen, and is no part of the project. */
interface TasksView {
  arrangement: Arrangement;
  held?: HeldOrder;
  collapsed: ReadonlySet<Uid>;
  hiddenColumns: ReadonlySet<ColumnKey>;
  widths: Partial<Record<ColumnKey, number>>;
  gridWidth?: number;
  isDateNoticeClosed?: boolean;
  /** Absent while the chart is fitted to the project. */
  dayWidth?: number;
}

export const WHOLE_OUTLINE = { search: '', filter: 'all', only: undefined, sort: undefined } as const;
const FRESH: TasksView = { arrangement: WHOLE_OUTLINE, collapsed: new Set(), hiddenColumns: new Set(), widths: {} };

export const useView = create<TasksView>(() => FRESH);
export const changeView = (changes: Partial<TasksView>) => useView.setState(changes);

/** Applies the search, the filter and the sort to the tasks as they are now. */
export function arrange(changes: Partial<Arrangement> = {}): void {
  changeView({ arrangement: { ...useView.getState().arrangement, ...changes }, held: undefined });
}

export function toggleSummary(uid: Uid): void {
  const { arrangement, collapsed } = useView.getState();
  if (!isFiltered(arrangement)) changeView({ collapsed: toggled(collapsed, uid) });
}

export function toggleColumn(key: ColumnKey): void {
  changeView({ hiddenColumns: toggled(useView.getState().hiddenColumns, key) });
}

/** Unfolds the summaries over these tasks. */
export function unfoldTo(uids: readonly Uid[]): void {
  const { tasks } = currentProject();
  const { indexOf, parent } = outlineOf(tasks);
  const collapsed = new Set(useView.getState().collapsed);
  for (const uid of uids) {
    for (let at = parent[indexOf.get(uid) ?? -1]; at >= 0; at = parent[at]) collapsed.delete(tasks[at].uid);
  }
  if (collapsed.size < useView.getState().collapsed.size) changeView({ collapsed });
}

/** Shows tasks that the user has just added, above the row `before` or last, whatever the filter and the sort. */
export function showAdded(uids: readonly Uid[], before?: Uid): void {
  unfoldTo(uids);
  const { held } = useView.getState();
  if (!held) return;
  // A new task may have the uid of one that was deleted.
  const added = new Set(uids);
  const others = held.order.filter((uid) => !added.has(uid));
  const at = before !== undefined && others.includes(before) ? others.indexOf(before) : others.length;
  const order = others.slice(0, at).concat(uids, others.slice(at));
  changeView({
    held: { order, judged: [...held.judged, ...currentProject().tasks.filter(({ uid }) => added.has(uid))] },
  });
}

function toggled<Member>(members: ReadonlySet<Member>, member: Member): Set<Member> {
  const changed = new Set(members);
  if (!changed.delete(member)) changed.add(member);
  return changed;
}

useSession.subscribe(({ stored, spotlight, target }, before) => {
  if (stored?.id !== before.stored?.id) useView.setState(FRESH, true);
  else if (spotlight && spotlight !== before.spotlight)
    arrange({ ...WHOLE_OUTLINE, only: spotlight.length > 1 ? new Set(spotlight) : undefined });
  else if (target !== before.target && useView.getState().arrangement.filter === 'inPlan') arrange();
});
