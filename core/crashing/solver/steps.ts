/** Unfolds the moves of a quasi-arc into steps: which tasks change, at what cost. Linear in the size of the moves. */
import type { Seconds } from '../../calendar/time.ts';
import type { CostCurve, CrashProblem } from '../model/problem.ts';
import { type Move, movesOf, type QuasiArc, type TaskMove } from './cuts/quasi-arc.ts';
import type { Reached, Step } from './solution.ts';

/** Slopes that differ by a smaller share than this differ only by rounding. */
const SAME_SLOPE = 1e-10;

export function stepsOf(quasiArc: QuasiArc, curves: CrashProblem['curves']): Step[] {
  const savings = new Float64Array(curves.length);
  let duration = quasiArc.normal;
  let cost = 0;

  return movesOf(quasiArc).map((move) => {
    const shortening = move.length;
    const { shortens, lengthens } = unfold(move);
    const reached: Reached[] = [];
    const change = (moves: TaskMove[], by: Seconds) => {
      let extra = 0;
      for (const { activity, cost: whole, length } of moves) {
        extra += (whole * by) / length;
        savings[activity] += by;
        const point = pointAt(curves[activity] ?? [], savings[activity]);
        if (point) reached.push({ activity, point });
      }
      return extra;
    };
    const extra = Math.max(0, change(shortens, shortening) + change(lengthens, -shortening));
    duration -= shortening;
    cost += extra;
    const [shortened, lengthened] = [activitiesOf(shortens), activitiesOf(lengthens)];
    return { duration, cost, shortening, slope: extra / shortening, shortened, lengthened, reached };
  });
}

/** The corners of the curve that the steps follow. */
export function cornersOf(normal: Seconds, steps: Step[]): CostCurve {
  const isCorner = ({ slope }: Step, index: number) =>
    index === steps.length - 1 || steps[index + 1].slope > slope * (1 + SAME_SLOPE);
  return [{ duration: normal, cost: 0 }, ...steps.filter(isCorner).map(({ duration, cost }) => ({ duration, cost }))];
}

/** Taking back a move lengthens what it shortened, and shortens what it lengthened. */
function unfold(whole: Move): { shortens: TaskMove[]; lengthens: TaskMove[] } {
  const shortens: TaskMove[] = [];
  const lengthens: TaskMove[] = [];
  const made = [whole];
  const takenBack: Move[] = [];
  while (made.length > 0 || takenBack.length > 0) {
    open(made, takenBack, shortens);
    open(takenBack, made, lengthens);
  }
  return { shortens, lengthens };
}

function open(pending: Move[], opposite: Move[], found: TaskMove[]): void {
  for (let move = pending.pop(); move; move = pending.pop()) {
    if ('activity' in move) found.push(move);
    else {
      for (const child of move.shortens) pending.push(child);
      for (const child of move.lengthens) opposite.push(child);
    }
  }
}

const activitiesOf = (moves: TaskMove[]) => moves.map(({ activity }) => activity).sort((one, other) => one - other);

function pointAt(curve: CostCurve, saving: Seconds): Reached['point'] | undefined {
  const duration = curve[0].duration - saving;
  if (saving === 0) return 'normal';
  if (duration === curve[curve.length - 1].duration) return 'shortest';
  return curve.some((corner) => corner.duration === duration) ? 'option' : undefined;
}
