/**
 * Checks that a plan is feasible and cheapest, in linear time. It shares no code with the solver.
 *
 * Take any balanced flow of value P from the start to the goal, negative only on contiguous tasks. Every plan has
 * P × time(goal) = Σ flow × tension, so none that meets the deadline costs less than
 *
 *     Σ min over d of (cost(d) + flow × d)  -  P × deadline.
 *
 * The plan's excess over that bound is a sum of terms that are never negative. The plan is cheapest if it is zero.
 */
import { isContiguous } from '../../synthesis/network/arrow-network.ts';
import type { CostCurve, CrashProblem } from '../model/problem.ts';
import type { Proof, ProofFault } from './proof.ts';

/** Sums of money may be out by a tenth of a cent, and by this share of the cost, through rounding. */
const ABSOLUTE_TOLERANCE = 0.001;
const RELATIVE_TOLERANCE = 1e-9;

/** Nothing if the proof holds. */
export function checkProof(problem: CrashProblem, proof: Proof): ProofFault | undefined {
  return (
    checkForm(problem, proof) ?? checkArcs(problem, proof) ?? checkDates(problem, proof) ?? checkCost(problem, proof)
  );
}

function checkForm({ network }: CrashProblem, proof: Proof): ProofFault | undefined {
  const { deadline, cost, times, durations, flows, scale } = proof;
  const sized = times.length === network.events && [durations, flows].every((by) => by.length === network.arcs.length);
  const finite = [times, durations, [deadline, cost, scale]].every((numbers) => numbers.every(Number.isFinite));
  return sized && finite && scale > 0 && flows.every(Number.isSafeInteger) ? undefined : { kind: 'malformed' };
}

function checkArcs(problem: CrashProblem, { times, durations, flows }: Proof): ProofFault | undefined {
  const { arcs } = problem.network;
  for (let index = 0; index < arcs.length; index++) {
    const arc = arcs[index];
    const shortest = problem.curves[index]?.at(-1)?.duration ?? arc.duration;
    const duration = durations[index];
    const waiting = times[arc.to] - times[arc.from] - duration;
    if (duration > arc.duration || duration < shortest) return { kind: 'duration', arc: index };
    if (waiting < 0 || (waiting > 0 && isContiguous(arc))) return { kind: 'order', arc: index };
    if (flows[index] < 0 && !isContiguous(arc)) return { kind: 'flow', arc: index };
  }
  return undefined;
}

function checkDates(problem: CrashProblem, { times, deadline, finishPath = [] }: Proof): ProofFault | undefined {
  const finish = problem.network.events - 1;
  const { goal = finish } = problem;
  const bounds = [{ event: goal, time: deadline }, ...problem.network.latest];
  if (goal !== finish) bounds.push({ event: finish, time: normalLength(problem, finishPath) });
  const missed = bounds.find(({ event, time }) => times[event] - times[0] > time);
  return missed && { kind: 'late', event: missed.event };
}

/** -Infinity unless the arcs form a path from the start to the finish. */
function normalLength({ network }: CrashProblem, path: number[]): number {
  let event = 0;
  let length = 0;
  for (const index of path) {
    const arc = network.arcs[index];
    const forwards = arc?.from === event;
    if (!forwards && !(arc?.to === event && isContiguous(arc))) return -Infinity;
    event = forwards ? arc.to : arc.from;
    length += forwards ? arc.duration : -arc.duration;
  }
  return event === network.events - 1 ? length : -Infinity;
}

function checkCost(problem: CrashProblem, proof: Proof): ProofFault | undefined {
  const { network, goal = network.events - 1 } = problem;
  const { times, durations, flows, scale } = proof;
  const inflow = new Float64Array(network.events);
  let cost = 0;
  let excess = 0;
  network.arcs.forEach((arc, index) => {
    const curve = problem.curves[index];
    const arcCost = curve ? interpolate(curve, durations[index]) : 0;
    const price = flows[index] / scale;
    const tension = times[arc.to] - times[arc.from];
    cost += arcCost;
    excess += curve ? arcCost + greatestGain(curve, price, tension) : price * (tension - arc.duration);
    inflow[arc.from] -= flows[index];
    inflow[arc.to] += flows[index];
  });
  excess += (inflow[goal] / scale) * (proof.deadline - times[goal] + times[0]);

  const unbalanced = inflow.findIndex((net, event) => (event === goal ? net < 0 : event !== 0 && net !== 0));
  const tolerance = ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * cost;
  if (unbalanced >= 0) return { kind: 'flow', event: unbalanced };
  if (Math.abs(cost - proof.cost) > tolerance) return { kind: 'cost' };
  return excess > tolerance ? { kind: 'not-cheapest' } : undefined;
}

/** Over all durations: what the time saved on `tension` is worth at `price`, less what it costs. */
function greatestGain(curve: CostCurve, price: number, tension: number): number {
  return curve.reduce((most, { duration, cost }) => Math.max(most, price * (tension - duration) - cost), -Infinity);
}

function interpolate(curve: CostCurve, duration: number): number {
  const next = curve.findIndex((corner) => corner.duration <= duration);
  if (next === 0) return curve[0].cost;
  const share = (duration - curve[next].duration) / (curve[next - 1].duration - curve[next].duration);
  return curve[next].cost + share * (curve[next - 1].cost - curve[next].cost);
}
