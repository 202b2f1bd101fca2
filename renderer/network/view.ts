import type { FORMS } from '../../core/diagram/network/draw-network.ts';
import type { Filter } from '../../core/diagram/network/filter.ts';
import { createForProject, newPlace } from '../canvas/place.ts';

/** How the Network screen is set. */
export interface View {
  form: (typeof FORMS)[number];
  filter: Filter;
  times: boolean;
  simple: boolean;
  showsAccount: boolean;
}

const INITIAL: View = { form: 'arrows', filter: { kind: 'all' }, times: false, simple: false, showsAccount: false };

export const useView = createForProject(() => INITIAL);
export const changeView = (change: Partial<View>) => useView.setState(change);

export const usePlace = createForProject(newPlace);
export const useSearch = createForProject(() => ({ query: '' }));
