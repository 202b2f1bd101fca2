/** The user's place in the grid. It outlives a visit to another screen, unless a task is chosen there. */
import { create } from 'zustand';
import type { Uid } from '../../../core/project/task.ts';
import { useSession } from '../../state/session.ts';
import type { ColumnKey } from '../cells/column.ts';
import { unfoldTo, useView } from '../common/view.ts';

/** A cell named by its task, so that it stays the same cell when rows move. */
export interface TaskCell {
  uid: Uid;
  column: ColumnKey;
}

/** One end of the selection. `row` stands in for a task that is not on show. */
export interface Anchor extends Partial<TaskCell> {
  row: number;
}

interface Place {
  active: Anchor;
  corner: Anchor;
}

const placeAt = (anchor: Anchor): Place => ({ active: anchor, corner: anchor });

export const usePlace = create<Place>(() => placeAt({ row: 0 }));
export const goTo = (anchor: Anchor) => usePlace.setState(placeAt(anchor));

/** How far the grid is scrolled. Nothing is drawn from it, so it is not in the store. */
export const scroll: { offset?: { top: number; left: number } } = {};

useView.subscribe(({ arrangement }, before) => {
  // Other tasks would now lie between the ends of a range.
  if (arrangement !== before.arrangement) goTo({ ...usePlace.getState().active, row: 0 });
});

useSession.subscribe(({ stored, screen, selection: [uid], spotlight }, before) => {
  const isOpened = stored?.id !== before.stored?.id;
  const isChosenElsewhere = spotlight !== before.spotlight || (screen !== 'tasks' && uid !== before.selection[0]);
  if (!isOpened && !(isChosenElsewhere && uid !== undefined)) return;
  scroll.offset = undefined;
  goTo(isOpened ? { uid, row: 0 } : { ...usePlace.getState().active, uid });
  if (!isOpened) unfoldTo([uid]);
});
