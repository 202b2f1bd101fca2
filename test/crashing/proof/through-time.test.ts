import { describe, expect, it } from 'vitest';
import { DAY } from '../../../core/calendar/time.ts';
import { startClock } from '../../../core/crashing/clock.ts';
import { boundsBookedBy } from '../../../core/crashing/proof/check-bookings.ts';
import { boundsProvenBy } from '../../../core/crashing/proof/check-timed-proof.ts';
import { Ascent } from '../../../core/crashing/through-time/ascent/ascent.ts';
import { pairsOf } from '../../../core/crashing/through-time/ascent/pairs.ts';
import { attempt } from '../../../core/crashing/through-time/attempt.ts';
import { periodOf } from '../../../core/crashing/through-time/deadlines.ts';
import { allChoices } from '../../../core/crashing/through-time/problem/choices.ts';
import { stateProblem } from '../../../core/crashing/through-time/problem/state-problem.ts';
import { Search } from '../../../core/crashing/through-time/search.ts';
import { optimisationOf } from '../../../core/plans/optimisation.ts';
import { WORKDAY } from '../../plans/support/projects.ts';
import { onThreeCalendars } from '../../plans/support/three-calendars.ts';
import { seeded } from '../../support/random.ts';

function solved(terms = {}) {
  const optimisation = optimisationOf({ ...onThreeCalendars(45), terms });
  const period = periodOf(optimisation, { duration: optimisation.schedule.duration - 12 * WORKDAY });
  const problem = stateProblem(optimisation, allChoices(optimisation), period.start);
  const { cuts, candidate } = attempt(new Search(optimisation, optimisation.frontier, startClock({})), problem, period);
  return { problem, cuts, cost: candidate.cost, proof: cuts.proof(period.due) };
}

describe('the checker of a flow through time', () => {
  const { problem, cost, proof } = solved();
  const changed = (kind: string, change) => {
    const at = proof.flows.findIndex((flow) => flow.kind === kind);
    return { ...proof, flows: proof.flows.with(at, { ...proof.flows[at], ...change(proof.flows[at]) }) };
  };

  it('finds the plan’s cost in its flow', () => {
    expect(cost).toBeGreaterThan(0);
    expect(boundsProvenBy(problem, proof)[0]).toEqual({ before: proof.loosest + 1, cost: expect.closeTo(cost) });
  });

  it.each([
    ['a link that arrives too late', changed('link', ({ reaches }) => ({ reaches: reaches.map((at) => at + 1) }))],
    ['work that takes too long', changed('corner', ({ reaches }) => ({ reaches: reaches.map((at) => at + DAY) }))],
    [
      'more than a day’s price',
      changed('corner', ({ amounts }) => ({ amounts: amounts.map(() => 1e4 * proof.scale) })),
    ],
    ['a negative amount', changed('link', ({ amounts }) => ({ amounts: amounts.map((amount) => -amount) }))],
    ['a price that is used twice', { ...proof, flows: [...proof.flows, ...proof.flows] }],
    ['a latest moment that nothing sets', { ...proof, latest: proof.latest.map((moment) => moment - DAY) }],
    ['the latest moments of a tighter deadline', { ...proof, loosest: proof.loosest + 3 * DAY }],
  ])('refuses %s', (_, forged) => {
    expect(boundsProvenBy(problem, forged)).toBeUndefined();
  });

  it('gives nothing for flow that comes from nowhere', () => {
    const onlyLinks = proof.flows.filter(({ kind }) => kind === 'link');
    const swollen = onlyLinks.map((flow) => ({ ...flow, amounts: flow.amounts.map((amount) => 3 * amount) }));
    expect(boundsProvenBy(problem, { ...proof, flows: swollen })[0].cost).toBeLessThanOrEqual(0);
  });
});

describe('the checker of an ascent’s bookings', () => {
  const { problem, cuts, cost, proof: flow } = solved({ discrete: true });
  const ascent = new Ascent(cuts.network, pairsOf(cuts.network, flow, Infinity));
  const bounds = Array.from({ length: 60 }, () => {
    ascent.forwards();
    return ascent.backwards();
  });
  const proof = ascent.proof(flow.loosest);

  it('agrees with the ascent, whose bound rises from the flow’s and stays below a plan', () => {
    expect(bounds.every((bound, at) => bound > (bounds[at - 1] ?? 0) - 1e-6)).toBe(true);
    expect(bounds.at(-1)).toBeGreaterThan(boundsProvenBy(problem, flow)[0].cost + 1);
    expect(bounds.at(-1)).toBeLessThan(cost + 1e-6);
    expect(boundsBookedBy(problem, proof)[0].cost).toBeCloseTo(bounds.at(-1), 4);
  });

  it('is never led above a plan’s cost by forged bookings', () => {
    const random = seeded(1);
    const forged = (amounts) => amounts.map((amount) => amount + (random.chance(0.5) ? 5000 : 0));
    for (let round = 0; round < 30; round++) {
      const at = random.between(0, proof.bookings.length - 1);
      const { bookedFrom, bookedTo } = proof.bookings[at];
      const bookings = proof.bookings.with(at, {
        ...proof.bookings[at],
        bookedFrom: forged(bookedFrom),
        bookedTo: forged(bookedTo),
      });
      expect(boundsBookedBy(problem, { ...proof, bookings })[0].cost).toBeLessThan(cost + 1e-6);
    }
  });

  it('refuses a link that is booked twice', () => {
    expect(boundsBookedBy(problem, { ...proof, bookings: [...proof.bookings, ...proof.bookings] })).toBeUndefined();
  });
});
