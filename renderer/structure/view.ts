import type { PartKey } from '../../core/diagram/diagram.ts';
import type { Listing } from '../../core/diagram/network/part-rows.ts';
import { createForProject, newPlace, type Place, withFold } from '../canvas/place.ts';

/** The tree and the diagram both read their folding from here. */
interface View extends Place, Required<Listing> {
  /** By default, the whole project. */
  chosen?: PartKey;
}

export const useView = createForProject((): View => ({ ...newPlace(), unfolded: 'top', extended: [] }));

export const choosePart = (chosen?: PartKey) => useView.setState({ chosen });
export const fold = (part: PartKey, isFolded: boolean) => useView.setState((view) => withFold(view, part, isFolded));
export const listMoreOf = (part: PartKey) => useView.setState(({ extended }) => ({ extended: [...extended, part] }));

export const foldAll = () => useView.setState({ unfolded: 'none', folded: [], opened: [], chosen: undefined });
export const unfoldAll = () => useView.setState({ unfolded: 'all', folded: [], opened: [] });
