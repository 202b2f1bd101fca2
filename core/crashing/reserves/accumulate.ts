/**
 * The accumulative method: the limit of a reserve subnetwork, found the way that shows why it is what it is.
 *
 * Each iteration adds λ, the least reserve of the arcs that the cut crosses forwards. Arc by arc, it takes λ from those
 * and gives it to the arcs crossed backwards, levelling after each. A reserve may touch 0 on the way and recover; the
 * method ends when one is 0 between iterations. There can be very many of them, so the replay is capped.
 */
import type { CrashProblem } from '../model/problem.ts';
import type { Accumulation, Crossing, Iteration, StepExplanation } from './explanation.ts';
import { Levelling } from './levelling.ts';

const MOST_ITERATIONS = 20;
const MOST_LEVELLING = 500_000;

/** `index` is a place in the step's `reserveSubnetworks`. One without a limit has no iterations. */
export function accumulate({ network }: CrashProblem, step: StepExplanation, index: number): Accumulation {
  const subnetwork = step.reserveSubnetworks[index];
  const iterations: Iteration[] = [];
  if (subnetwork.limit === null) return { iterations, complete: true };

  const { arcs } = network;
  const levelling = new Levelling(network, step, subnetwork, MOST_LEVELLING);
  const { reserves } = levelling;
  const isForwards = (arc: number) => step.sides[arcs[arc].from] === 'start';
  // In the order of the network, so that no path loses λ twice before it gets it back.
  const crossed = subnetwork.arcs
    .filter((arc) => step.sides[arcs[arc].from] !== step.sides[arcs[arc].to])
    .sort((one, other) => arcs[one].from - arcs[other].from);

  for (let total = 0; ; ) {
    const added = crossed.filter(isForwards).reduce((least, arc) => Math.min(least, reserves[arc]), Infinity);
    if (added === 0 || iterations.length === MOST_ITERATIONS) return { iterations, complete: added === 0 };
    const crossings = crossed.map((arc): Crossing => {
      const forwards = isForwards(arc);
      const touched = levelling.change(arc, forwards ? -added : added);
      return { arc, forwards, reserves: touched.map((other) => ({ arc: other, reserve: reserves[other] })) };
    });
    if (levelling.exhausted) return { iterations, complete: false };
    total += added;
    iterations.push({ added, total, crossings });
  }
}
