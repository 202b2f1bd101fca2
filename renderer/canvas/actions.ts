import { ArrowRightToLine, FoldHorizontal, type LucideIcon, UnfoldHorizontal } from 'lucide-react';
import { idOf } from '../../core/diagram/diagram.ts';
import { select } from '../state/session.ts';
import type { Choice, Drawn, Fold } from './choice.ts';
import type { Camera } from './use-camera.ts';

export interface Abilities {
  choice: Choice;
  onFold?: Fold;
  /** The screen redraws to include a selected task, so selecting a gap's first task follows the gap. */
  reveals?: boolean;
}

interface Action {
  name: 'fold' | 'unfold' | 'follow';
  icon: LucideIcon;
  run(): void;
}

/** What a double click or Enter does to an element. */
export function actionOn(element: Drawn, { choice, onFold, reveals }: Abilities, camera: Camera): Action | undefined {
  const leadsTo = 'points' in element ? element.leadsTo : undefined;
  if (reveals && leadsTo !== undefined) return { name: 'follow', icon: ArrowRightToLine, run: () => select([leadsTo]) };

  const isFolded = element.subject.kind === 'part';
  const part = isFolded ? element.subject.index : element.parent;
  if (!onFold || part === undefined) return undefined;
  const run = () => {
    camera.holdAt('points' in element ? element.points[0] : element);
    onFold(part, !isFolded);
    choice.choose(isFolded ? undefined : { id: idOf({ kind: 'part', index: part }) });
  };
  return isFolded ? { name: 'unfold', icon: UnfoldHorizontal, run } : { name: 'fold', icon: FoldHorizontal, run };
}
