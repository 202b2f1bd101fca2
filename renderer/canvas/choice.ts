import { useCallback, useMemo, useState } from 'react';
import type { Diagram, DiagramEdge, DiagramNode, Element, PartKey } from '../../core/diagram/diagram.ts';
import type { Folds } from '../../core/diagram/network/folding.ts';
import { leavesOf } from '../../core/diagram/network/task-context.ts';
import { select, useProject, useSelection } from '../state/session.ts';
import { withFold } from './place.ts';

export type Drawn = DiagramNode | DiagramEdge;

/**
 * What is picked on a diagram. A task is picked through the selection, which all screens share. A selected summary
 * marks its tasks, and a task that is folded away marks the part that holds it.
 */
export interface Choice {
  /** The first of `marked`. */
  element?: Drawn;
  marked: Drawn[];
  isMarked(element: Element): boolean;
  choose(element: Partial<Pick<Element, 'id' | 'uid' | 'part'>> | undefined): void;
}

export function useChoice(diagram: Diagram | undefined): Choice {
  return useKeptChoice(diagram, ...useState<string>());
}

/** The caller keeps `picked`, which names the chosen element if that is no task. */
export function useKeptChoice(
  diagram: Diagram | undefined,
  picked: string | undefined,
  setPicked: (picked?: string) => void,
): Choice {
  const selection = useSelection();
  const { tasks } = useProject();
  const selected = useMemo(() => new Set(leavesOf(tasks, selection).map(({ uid }) => uid)), [tasks, selection]);
  const isMarked = useCallback(
    ({ id, part, uid, holds = uid === undefined ? [] : [uid] }: Element) =>
      selection.length > 0 ? holds.some((task) => selected.has(task)) : (part ?? id) === picked,
    [selection, selected, picked],
  );
  const marked = diagram ? [...diagram.edges, ...diagram.nodes].filter(isMarked) : [];
  return {
    element: marked[0],
    marked,
    isMarked,
    choose(element) {
      setPicked(element?.uid === undefined ? (element?.part ?? element?.id) : undefined);
      select(element?.uid === undefined ? [] : [element.uid]);
    },
  };
}

/** State that starts afresh when `owner` changes: the numbers of steps mean nothing in another revision. */
export function useStateOf<Value>(owner: unknown, initial: Value): [Value, (value: Value) => void] {
  const [held, setHeld] = useState({ owner, value: initial });
  return [held.owner === owner ? held.value : initial, (value) => setHeld({ owner, value })];
}

export type Fold = (part: PartKey, isFolded: boolean) => void;

const NO_FOLDS: Required<Folds> = { folded: [], opened: [] };

export function useFolds(owner: unknown): [Folds, Fold] {
  const [folds, setFolds] = useStateOf(owner, NO_FOLDS);
  return [folds, (part, isFolded) => setFolds(withFold(folds, part, isFolded))];
}
