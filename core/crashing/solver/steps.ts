/** Unfolds the moves of a quasi-arc into steps: which arcs change, at what cost. Linear in the size of the moves. */

import type { Seconds } from '../../calendar/time.ts';
import type { CostCurve } from '../model/problem.ts';
import { type ArcMove, type Move, movesOf, type QuasiArc } from './cuts/quasi-arc.ts';
import type { CutStep } from './solution.ts';

/** Slopes that differ by a smaller share than this differ only by rounding. */
const SAME_SLOPE = 1e-10;

export function cutStepsOf(quasiArc: QuasiArc): CutStep[] {
  let duration = quasiArc.normal;
  let cost = 0;
  return movesOf(quasiArc).map((move) => {
    const shortening = move.length;
    const { shortens, lengthens } = unfold(move);
    const costOf = (moves: ArcMove[]) => moves.reduce((sum, { cost, length }) => sum + (cost * shortening) / length, 0);
    const extra = Math.max(0, costOf(shortens) - costOf(lengthens));
    duration -= shortening;
    cost += extra;
    const [shortened, lengthened] = [arcsOf(shortens), arcsOf(lengthens)];
    return { duration, cost, shortening, slope: extra / shortening, shortened, lengthened };
  });
}

/** The corners of the curve that the steps follow. */
export function cornersOf(normal: Seconds, steps: CutStep[]): CostCurve {
  const isCorner = ({ slope }: CutStep, index: number) =>
    index === steps.length - 1 || steps[index + 1].slope > slope * (1 + SAME_SLOPE);
  return [{ duration: normal, cost: 0 }, ...steps.filter(isCorner).map(({ duration, cost }) => ({ duration, cost }))];
}

/** Taking back a move lengthens what it shortened, and shortens what it lengthened. */
function unfold(whole: Move): { shortens: ArcMove[]; lengthens: ArcMove[] } {
  const shortens: ArcMove[] = [];
  const lengthens: ArcMove[] = [];
  const made = [whole];
  const takenBack: Move[] = [];
  while (made.length > 0 || takenBack.length > 0) {
    open(made, takenBack, shortens);
    open(takenBack, made, lengthens);
  }
  return { shortens, lengthens };
}

function open(pending: Move[], opposite: Move[], found: ArcMove[]): void {
  for (let move = pending.pop(); move; move = pending.pop()) {
    if ('arc' in move) found.push(move);
    else {
      for (const child of move.shortens) pending.push(child);
      for (const child of move.lengthens) opposite.push(child);
    }
  }
}

const arcsOf = (moves: ArcMove[]) => moves.map(({ arc }) => arc).sort((one, other) => one - other);
