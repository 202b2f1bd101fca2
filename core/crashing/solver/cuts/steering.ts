/**
 * How long each reduced network is made to last. A longer horizon or a larger budget means fewer rebuilds but a larger
 * network to search, so both are steered until the two kinds of work balance. They affect the speed, never the curve.
 * Work is counted, not timed, so a run repeats exactly.
 */
import type { Seconds } from '../../../calendar/time.ts';
import type { Allowance } from './contraction.ts';
import { movesOf, type QuasiArc } from './quasi-arc.ts';

/** Contracting an arc takes about as long as this many looks at an edge in a search. */
const LOOKS_PER_ARC = 12;
/** How many contractions make a deletion worth its cost, if it deletes nearly all arcs. */
const CONTRACTIONS_PER_DELETION = 1.25;
/** In mean prices and mean lengths of the moves of some arcs. */
const FIRST_BUDGET = 0.25;
const FIRST_MARGIN = 1.5;
const SAMPLED_ARCS = 100;
const MARGIN_GROWTH = 1.1;

export class Steering implements Allowance {
  horizon: Seconds;
  budget: number;
  margin: Seconds;
  /** The work since the last deletion, in balanced contractions. */
  private contractions = 0;

  /** For a module that can be shortened by `total`. */
  constructor(quasiArcs: QuasiArc[], total: Seconds) {
    const sample = quasiArcs
      .filter(({ normal, shortest }) => shortest < normal)
      .slice(0, SAMPLED_ARCS)
      .flatMap(movesOf);
    const mean = (key: 'price' | 'length') => sample.reduce((sum, move) => sum + move[key], 0) / sample.length;
    this.budget = Math.ceil(FIRST_BUDGET * mean('price'));
    this.margin = Math.ceil(FIRST_MARGIN * mean('length'));
    this.horizon = Math.max(this.margin, Math.ceil(total / 32));
  }

  afterContraction(arcs: number, looks: number, spent: 'budget' | 'margin' | 'horizon'): void {
    const balance = looks / (LOOKS_PER_ARC * arcs);
    if (spent === 'budget' || balance > 1) this.budget = steered(this.budget, balance);
    if (spent === 'margin') this.margin = Math.ceil(this.margin * MARGIN_GROWTH);
    this.contractions += (1 + balance) / 2;
  }

  /** The less a deletion gains, the longer it is made to last. */
  afterDeletion(deletedShare: number): void {
    this.horizon = steered(this.horizon, (this.contractions * deletedShare) / CONTRACTIONS_PER_DELETION);
    this.contractions = 0;
  }
}

/** Work grows about as the square of an allowance, since the network is larger and also lasts longer. */
function steered(allowance: number, workOverTarget: number): number {
  const factor = Math.max(0.5, Math.min(2, 1 / Math.sqrt(workOverTarget)));
  return Math.min(Math.ceil(allowance * factor), Number.MAX_SAFE_INTEGER);
}
