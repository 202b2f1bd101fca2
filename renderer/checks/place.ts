/** The view that is open on the Checks screen, and the chosen row of each list. They last while the project is open. */
import { create } from 'zustand';
import { useSession } from '../state/session.ts';

export type ViewName = 'quality' | 'dragView' | 'importView';

interface Place {
  view: ViewName;
  /** By the name of a list, the key of its chosen row. */
  rows: Partial<Record<string, string>>;
}

const START: Place = { view: 'quality', rows: {} };

export const usePlace = create<Place>(() => START);

export const showView = (view: ViewName) => usePlace.setState({ view });
export const chooseRow = (list: string, key: string) =>
  usePlace.setState(({ rows }) => ({ rows: { ...rows, [list]: key } }));

useSession.subscribe((session, before) => {
  if (session.stored?.id !== before.stored?.id) usePlace.setState(START);
});
