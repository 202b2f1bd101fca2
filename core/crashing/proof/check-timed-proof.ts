/**
 * Finds what a flow through time proves. It shares no code with the solver, and knows nothing of its network.
 *
 * Read a pair of an end and a moment as "the end is at that moment or later". In a given plan each pair is true or
 * false. No link leads from a true pair to a false one, and what prices carry across is at most what the plan pays.
 * So every plan costs at least the net flow into its false pairs. For each end these are the pairs after its moment,
 * so the least net flow over the moments that each end can take, summed over the ends, bounds every plan.
 * Cost: sorting the flow.
 */

import type { Moment } from '../../calendar/time.ts';
import type { PricedWork, TimedProblem } from '../model/timed-problem.ts';
import { areLatestSound, soonestMoments } from './check-ranges.ts';
import type { DatedBound, TimedFlow, TimedProof } from './timed-proof.ts';

const ROUNDING = 1 + 1e-12;

/** From the loosest deadline to the soonest that any plan meets. Nothing if the proof breaks a rule. */
export function boundsProvenBy(problem: TimedProblem, proof: TimedProof): DatedBound[] | undefined {
  const { ends, goal, fixedCost } = problem;
  const { latest, flows, scale } = proof;
  if (!(scale > 0) || !areLatestSound(problem, proof) || !areFlowsSound(problem, proof)) return undefined;

  const earliest = soonestMoments(problem);
  const inflows = ends.map(() => new Map<Moment, number>());
  const add = (end: number, moment: Moment, amount: number) =>
    inflows[end].set(moment, (inflows[end].get(moment) ?? 0) + amount);
  for (const { end, kind, index, leaves, reaches, amounts } of flows) {
    const from = kind === 'link' ? ends[end].links[index].from : kind === 'corner' ? ends[end].work?.from : undefined;
    amounts.forEach((amount, at) => {
      add(end, reaches[at], amount);
      if (from !== undefined) add(from, leaves[at], -amount);
    });
  }

  const least = inflows.map((own, end) => leastInflows(own, earliest[end], latest[end]));
  const others = least.reduce((sum, own, end) => (end === goal ? sum : sum + own[own.length - 1].inflow), 0);
  const bounds = least[goal].map(({ before, inflow }) => ({
    before: Math.min(before, proof.loosest + 1),
    cost: fixedCost + (others + inflow) / scale,
  }));
  return [...bounds.reverse(), { before: earliest[goal], cost: Infinity }];
}

/** For an end that comes before each of a rising list of moments: the least net flow into its false pairs. */
function leastInflows(inflows: Map<Moment, number>, earliest: Moment, latest: Moment) {
  const moments = [...inflows.keys()].filter((moment) => moment > earliest).sort((one, other) => one - other);
  let remaining = moments.reduce((sum, moment) => sum + (inflows.get(moment) ?? 0), 0);
  const least: { before: Moment; inflow: number }[] = [];
  let inflow = remaining;
  for (const moment of moments.filter((one) => one <= latest)) {
    least.push({ before: moment, inflow });
    remaining -= inflows.get(moment) ?? 0;
    inflow = Math.min(inflow, remaining);
  }
  return [...least, { before: Infinity, inflow }];
}

function areFlowsSound({ ends }: TimedProblem, { flows, scale }: TimedProof): boolean {
  const isSound = (flow: TimedFlow) => {
    const { end, kind, index, leaves, reaches, amounts } = flow;
    if (!amounts.every((amount) => Number.isSafeInteger(amount) && amount >= 0)) return false;
    const { links, work, dates } = ends[end];
    if (kind === 'link') return amounts.every((_, at) => reaches[at] <= links[index]?.after(leaves[at]));
    if (kind === 'corner') return work?.corners[index] !== undefined && isWithinCorner(work, flow, scale);
    const date = dates?.[index];
    const total = amounts.reduce((sum, amount) => sum + amount, 0);
    return !!date && total <= date.price * scale * ROUNDING && amounts.every((_, at) => reaches[at] <= date.moment);
  };
  const rules = new Set(flows.map(({ end, kind, index }) => `${end} ${kind} ${index}`));
  return rules.size === flows.length && flows.every(isSound);
}

/**
 * Work that is k grains short of the length leaves false only what set out in the k grains before its start.
 * So no more than one price may set out within any one grain, on any of the calendars.
 */
function isWithinCorner({ calendars, grain, corners }: PricedWork, flow: TimedFlow, scale: number): boolean {
  const { leaves, reaches, amounts } = flow;
  const { length, price } = corners[flow.index];
  const endsInTime = (at: number) => calendars.some((time) => reaches[at] <= time.add(leaves[at], length));
  if (!amounts.every((_, at) => endsInTime(at) && (at === 0 || leaves[at] > leaves[at - 1]))) return false;
  return calendars.every((time) => {
    let [first, carried] = [0, 0];
    return amounts.every((amount, at) => {
      for (; time.between(leaves[first], leaves[at]) >= grain; first++) carried -= amounts[first];
      carried += amount;
      return carried <= price * scale * ROUNDING;
    });
  });
}
