import type { Viewport } from '@xyflow/react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Diagram, PartKey } from '../../core/diagram/diagram.ts';
import type { Folds } from '../../core/diagram/network/folding.ts';
import type { Uid } from '../../core/project/task.ts';
import { useSession } from '../state/session.ts';

/** A store that outlives a visit to another screen, but not the project. */
export function createForProject<State>(initial: () => State): UseBoundStore<StoreApi<State>> {
  const store = create(initial);
  useSession.subscribe(({ stored }, before) => {
    if (stored?.id !== before.stored?.id) store.setState(initial(), true);
  });
  return store;
}

/** The canvas writes its last view here when it is removed, and opens at that view again. */
export interface CameraMemory {
  last?: { diagram: Diagram; framing?: string; viewport: Viewport; chosen?: string };
}

/** Where the user is in a screen's diagram. */
export interface Place extends Required<Folds> {
  /** What is picked, if it is not a task. */
  picked?: string;
  /** The tasks that a large diagram is drawn round. */
  reveal?: Uid[];
  camera: CameraMemory;
}

export const newPlace = (): Place => ({ folded: [], opened: [], camera: {} });

export function withFold(folds: Required<Folds>, part: PartKey, isFolded: boolean): Required<Folds> {
  const [folded, opened] = [folds.folded, folds.opened].map((parts) => parts.filter((other) => other !== part));
  (isFolded ? folded : opened).push(part);
  return { folded, opened };
}
