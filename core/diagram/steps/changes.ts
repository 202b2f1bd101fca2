import { DAY } from '../../calendar/time.ts';
import { taskOf } from '../../project/outline.ts';
import type { PlanChange } from '../../project/plan.ts';
import { isShortening } from '../../project/plan.ts';
import type { SketchEdge } from '../diagram.ts';
import type { Wording } from '../network/wording.ts';
import type { DrawnChanges } from './step-network.ts';

type Arrow = Omit<SketchEdge, 'from' | 'to'>;

/** Marks an arrow with what a step or a plan does to the arcs that it stands for. */
export function changeMarker({ scene, changeOfArc, cut }: DrawnChanges, wording: Wording) {
  const saturated = new Set(cut?.saturated);
  const noteOf = ({ uid, from, to }: PlanChange) => {
    if (!taskOf(scene.project.tasks, uid).duration.elapsed) return wording.change(from, to);
    const { number } = wording.figures;
    return `${number(from / DAY)} → ${wording.text('elapsedDays', { count: number(to / DAY) })}`;
  };
  return (arrow: Arrow, arcs: number[]): Arrow => {
    const changes = arcs.flatMap((arc) => changeOfArc.get(arc) ?? []);
    if (changes.length === 0)
      return arcs.every((arc) => saturated.has(arc)) ? { ...arrow, change: 'saturated' } : arrow;
    const isShortened = changes.some(isShortening);
    const change = isShortened ? 'shortened' : 'lengthened';
    // A folded part gains just what the cut moves. Without a cut, its tasks' changes need not add up to its own.
    const partNote = cut && wording.change(arrow.duration, arrow.duration + (isShortened ? -1 : 1) * cut.shortening);
    const note = arcs.length === 1 ? noteOf(changes[0]) : partNote;
    return note ? { ...arrow, change, note, title: `${arrow.name}: ${note}` } : { ...arrow, change };
  };
}
