/**
 * The saturated arcs of a step that no finite cut crosses, judged by the shape of the critical subnetwork alone.
 *
 * None is crossed forwards. Nor backwards, if it leaves the start or enters the goal. For any other, suppose that a
 * cut does cross it backwards, and follow what that forces: a saturated arc carries the start side forwards and the
 * finish side backwards, and each side must connect to its pole. A contradiction near the arc proves it uncrossed.
 * The search around each arc is bounded, so the cost is O(m), and an arc that it cannot decide stays.
 */
import type { CrashProblem } from '../model/problem.ts';
import type { Side, StepExplanation } from './explanation.ts';

/** A critical arc, seen from one of its events. */
interface Neighbour {
  arc: number;
  event: number;
  /** The side that passes from the event to this neighbour, if the arc is saturated. */
  carries?: Side;
}

const MOST_NEIGHBOURS = 100;

export function uncrossedArcs(problem: CrashProblem, step: StepExplanation): number[] {
  const { arcs, events } = problem.network;
  const { goal = events - 1 } = problem;
  const saturated = new Set(step.saturated);
  const neighbours = Array.from({ length: events }, (): Neighbour[] => []);
  arcs.forEach(({ kind, from, to }, arc) => {
    if (!step.critical[arc]) return;
    if (kind !== 'task' && !problem.curves[arc]) saturated.add(arc);
    neighbours[from].push({ arc, event: to, carries: saturated.has(arc) ? 'start' : undefined });
    neighbours[to].push({ arc, event: from, carries: saturated.has(arc) ? 'finish' : undefined });
  });

  const uncrossed = new Set<number>();
  const poleSides = new Map<number, Side>();
  function contractInto(pole: number, side: Side): void {
    const reached = new Set([pole]);
    for (const event of reached) {
      poleSides.set(event, side);
      for (const { arc, event: next, carries } of neighbours[event]) {
        if (next === 0 || next === goal || (carries !== side && !uncrossed.has(arc))) continue;
        uncrossed.add(arc);
        reached.add(next);
      }
    }
  }
  const contractPoles = () => {
    contractInto(0, 'start');
    contractInto(goal, 'finish');
  };

  contractPoles();
  for (const arc of saturated) {
    if (!uncrossed.has(arc) && !new Supposition(neighbours, poleSides).allows(arcs[arc])) uncrossed.add(arc);
  }
  contractPoles();
  return [...uncrossed];
}

class Supposition {
  private readonly neighbours: Neighbour[][];
  private readonly poleSides: Map<number, Side>;
  private readonly supposed = new Map<number, Side>();
  private workLeft = MOST_NEIGHBOURS;
  private possible = true;

  constructor(neighbours: Neighbour[][], poleSides: Map<number, Side>) {
    this.neighbours = neighbours;
    this.poleSides = poleSides;
  }

  /** False if no cut crosses the arc backwards. */
  allows({ from, to }: { from: number; to: number }): boolean {
    this.force(to, 'start');
    this.force(from, 'finish');
    for (let known = 0; this.possible && known < this.supposed.size; ) {
      known = this.supposed.size;
      this.connect(to, 'start');
      this.connect(from, 'finish');
    }
    return this.possible;
  }

  /** Walks the piece of a side around an event. If the piece has one way out, that joins the side too. */
  private connect(origin: number, side: Side): void {
    const piece = new Set([origin]);
    const waysOut = new Set<number>();
    for (const event of piece) {
      this.workLeft -= this.neighbours[event].length;
      if (this.poleSides.has(event) || this.workLeft < 0) return;
      for (const { event: next, carries } of this.neighbours[event]) {
        if (carries === side) this.force(next, side);
        if (this.sideOf(next) === side) piece.add(next);
        else if (!this.sideOf(next)) waysOut.add(next);
      }
    }
    const open = [...waysOut].filter((event) => !piece.has(event));
    if (open.length === 0) this.possible = false;
    if (open.length === 1) this.force(open[0], side);
  }

  private force(event: number, side: Side): void {
    if (!this.sideOf(event)) this.supposed.set(event, side);
    else if (this.sideOf(event) !== side) this.possible = false;
  }

  private sideOf(event: number): Side | undefined {
    return this.poleSides.get(event) ?? this.supposed.get(event);
  }
}
