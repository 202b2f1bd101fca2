import { useEffect, useEffectEvent, useState } from 'react';
import type { Diagram } from '../../core/diagram/diagram.ts';
import type { Folds } from '../../core/diagram/network/folding.ts';
import { leavesOf } from '../../core/diagram/network/task-context.ts';
import type { Uid } from '../../core/project/task.ts';
import type { QueryArgs } from '../service/client.ts';
import { type Answer, useAnswer } from '../state/answers.ts';
import { useLocale } from '../state/locale.ts';
import { useProject, useSelection } from '../state/session.ts';
import type { Abilities } from './actions.ts';
import { useKeptChoice } from './choice.ts';
import { type Place, withFold } from './place.ts';

const MOST_REVEALED = 20;

type View = Omit<QueryArgs<'network'>, 'locale' | 'reveal' | keyof Folds>;

/** A diagram to fold and pick in, which is drawn again round the selection whenever that is left out. */
export function useRevealingNetwork(
  view: View,
  place: Place,
  changePlace: (change: Partial<Place>) => void,
): { answer: Answer<Diagram>; abilities: Abilities } {
  const { tasks } = useProject();
  const locale = useLocale();
  const selection = useSelection();
  const [selectedAtFirst] = useState(selection.slice(0, MOST_REVEALED));
  const { folded, opened, picked, camera: memory, reveal = selectedAtFirst } = place;
  const answer = useAnswer('network', { ...view, folded, opened, locale, reveal });
  const choice = useKeptChoice(answer.data, picked, (next) => changePlace({ picked: next }));

  const revealIfHidden = useEffectEvent((uids: Uid[], diagram?: Diagram) => {
    const drawn = new Set(choice.marked.map(({ uid }) => uid));
    const isHidden = diagram && leavesOf(tasks, uids.slice(0, 1)).some(({ uid }) => !drawn.has(uid));
    changePlace({ reveal: isHidden ? uids.slice(0, MOST_REVEALED) : reveal });
  });
  // The diagram that is on its way may hold the selection, as it does after unfolding.
  const current = answer.stale ? undefined : answer.data;
  useEffect(() => revealIfHidden(selection, current), [selection, current]);
  const onFold: Abilities['onFold'] = (part, isFolded) => changePlace(withFold(place, part, isFolded));
  return { answer, abilities: { choice, onFold, memory, reveals: true } };
}
