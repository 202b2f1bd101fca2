/** What one search through time has found and proven, and how much it may still do. */

import { firstWhere } from '../../graph/lists.ts';
import type { Money } from '../../project/crash-data.ts';
import type { Analysis } from '../analysis.ts';
import { cheapestBy, keepPlan } from '../best-plans.ts';
import type { Candidate, Deadline } from '../candidate.ts';
import type { Clock } from '../clock.ts';
import { type Bound, boundAt, candidatesOn, type Frontier } from '../frontier.ts';
import type { DatedBound } from '../proof/timed-proof.ts';
import { costUnitOf } from './cost-unit.ts';
import { boundBefore } from './deadlines.ts';
import { type WorkRates, workRatesOf } from './work.ts';

/** Sums of money may be out by a tenth of a cent, and by this share, through rounding. */
const ABSOLUTE_TOLERANCE = 0.001;
const RELATIVE_TOLERANCE = 1e-9;

/** Solving a network of this size takes about 600 MB. */
const MOST_ARCS = 5_000_000;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

export const toleranceAt = (cost: Money) => ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(cost);

export class Search {
  readonly analysis: Analysis;
  readonly clock: Clock;
  /** From the normal plan on, each sooner than the one before, and dearer unless that is the normal plan. */
  readonly plans: Candidate[];
  bounds: Bound[];
  /** The work so far, by the `rates`. It repeats from run to run. */
  work = 0;
  /** The work that progress is measured against. */
  expected = { from: 0, work: Infinity };
  timedOut = false;
  isTooLarge = false;
  /** Where set, each better plan for it is told to the clock. */
  target?: Deadline;
  private readonly costUnit: Money;
  private share = 0;
  readonly rates: WorkRates;
  readonly mostArcs: number;

  constructor(analysis: Analysis, known: Frontier, clock: Clock, mostArcs = MOST_ARCS) {
    this.mostArcs = mostArcs;
    this.rates = workRatesOf(analysis);
    this.analysis = analysis;
    this.clock = clock;
    this.plans = candidatesOn(analysis, known);
    this.bounds = known.bounds;
    this.costUnit = costUnitOf(analysis.levers);
  }

  /** Keeps the plan unless a known one is as soon and as cheap. */
  add(candidate: Candidate): void {
    if (!keepPlan(this.plans, candidate, toleranceAt(candidate.cost))) return;
    if (this.target && this.bestBy(this.target) === candidate) this.clock.found(candidate);
  }

  bestBy(deadline: Deadline): Candidate | undefined {
    return cheapestBy(this, deadline);
  }

  /** The least that a plan can cost, given that none costs less than `cost`. */
  roundedUp(cost: Money): Money {
    const { costUnit } = this;
    return costUnit > 0 && cost < Infinity ? Math.ceil((cost - toleranceAt(cost)) / costUnit) * costUnit + 0 : cost;
  }

  /** Whether the bound leaves no room for a plan that beats the best one. */
  settles(bound: Money, deadline: Deadline): boolean {
    const cost = this.bestBy(deadline)?.cost;
    return cost === undefined ? bound === Infinity : bound >= cost - toleranceAt(cost);
  }

  prove(bounds: readonly Bound[]): void {
    this.bounds = [...this.bounds, ...bounds.map((bound) => ({ ...bound, cost: this.roundedUp(bound.cost) }))];
  }

  proveDated(bounds: readonly DatedBound[]): void {
    this.prove(bounds.map(({ before, cost }) => boundBefore(this.analysis, before, cost)));
  }

  isSettled(deadline: Deadline): boolean {
    return this.settles(boundAt(this, deadline), deadline);
  }

  /** Shares from 0 to 1 that spread evenly, however many are taken. */
  nextShare(): number {
    this.share = (this.share + GOLDEN_RATIO) % 1;
    return this.share;
  }

  /** Whether more may be done, by a part of the search that is to stop when the work reaches `limit`. */
  mayGoOn(limit: number): boolean {
    if (this.work >= limit) return false;
    this.clock.report((this.work - this.expected.from) / this.expected.work);
    this.timedOut ||= this.clock.secondsLeft() <= 0;
    return !this.timedOut;
  }

  /** A bound that falls short of a plan's cost only by rounding is that cost. */
  exactBounds(): Bound[] {
    const { plans } = this;
    return this.bounds.map((bound) => {
      const plan = plans[firstWhere(plans.length, (at) => plans[at].cost >= bound.cost - toleranceAt(bound.cost))];
      return plan && plan.cost <= bound.cost + toleranceAt(plan.cost) ? { ...bound, cost: plan.cost } : bound;
    });
  }
}
