import { ArrowRightToLine, FoldHorizontal, type LucideIcon, UnfoldHorizontal } from 'lucide-react';
import type { Diagram } from '../../core/diagram/diagram.ts';
import { select, useSession } from '../state/session.ts';
import type { Choice, Drawn, Fold } from './choice.ts';
import type { CameraMemory } from './place.ts';
import type { Camera } from './use-camera.ts';

export interface Abilities {
  choice: Choice;
  onFold?: Fold;
  /** The screen redraws to include a selected task, so selecting a gap's first task follows the gap. */
  reveals?: boolean;
  memory?: CameraMemory;
}

interface Action {
  name: 'fold' | 'unfold' | 'follow';
  icon: LucideIcon;
  run(): void;
}

/** What a double click or Enter does to an element. */
export function actionOn(element: Drawn, canvas: Abilities & { diagram: Diagram }, camera: Camera): Action | undefined {
  const { diagram, choice, onFold, reveals } = canvas;
  const leadsTo = 'points' in element ? element.leadsTo : undefined;
  if (reveals && leadsTo !== undefined) return { name: 'follow', icon: ArrowRightToLine, run: () => select([leadsTo]) };

  const isFolded = element.part !== undefined;
  const part = element.part ?? element.parent;
  if (!onFold || part === undefined) return undefined;
  const run = () => {
    camera.holdAt('points' in element ? element.points[0] : element);
    onFold(part, !isFolded);
    // The keyboard goes on from the selected task if the part holds it, and otherwise from the part's beginning.
    if (!isFolded) choice.choose({ part });
    else if (!element.holds) choice.choose('points' in element ? diagram.nodes[element.from] : undefined);
    else if (!element.holds.includes(useSession.getState().selection[0])) choice.choose({ uid: element.holds[0] });
  };
  return isFolded ? { name: 'unfold', icon: UnfoldHorizontal, run } : { name: 'fold', icon: FoldHorizontal, run };
}
