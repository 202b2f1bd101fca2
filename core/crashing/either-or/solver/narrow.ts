/**
 * Narrows the windows with the flow that proves the convex curve.
 *
 * Charge each leg its flow for the time between its events, and credit the events as much: the sum is unchanged, and
 * every term has a least value. Their total bounds every plan, and a plan no dearer than one in hand keeps each term
 * within the gap between the two. Linear in the modes, plus a bounded number of passes over the legs.
 */
import type { Money } from '../../../project/crash-data.ts';
import type { Leg, LegNetwork, Question, Ticks } from './legs.ts';
import type { Windows } from './windows.ts';

/** By leg, in money for a tick. */
export type Flows = readonly number[];

const MOST_PASSES = 20;

/** No plan within the windows has a lower value. */
export function boundOf(network: LegNetwork, question: Question, windows: Windows, flows: Flows): Money {
  const ofLegs = network.legs.reduce((sum, leg, index) => sum + leastOf(chargesOf(leg, flows[index])), 0);
  return pricesOf(network, question, flows).reduce(
    (sum, price, event) => sum + price * (price > 0 ? windows.earliest : windows.latest)[event],
    ofLegs,
  );
}

/** Keeps every plan whose value is at most `gap` above the bound. */
export function narrowed(network: LegNetwork, question: Question, windows: Windows, flows: Flows, gap: Money): Windows {
  const [earliest, latest] = [windows.earliest.slice(), windows.latest.slice()];
  pricesOf(network, question, flows).forEach((price, event) => {
    const reach = Math.floor(gap / Math.abs(price));
    if (price > 0) latest[event] = Math.min(latest[event], windows.earliest[event] + reach);
    if (price < 0) earliest[event] = Math.max(earliest[event], windows.latest[event] - reach);
  });

  const rooms = network.legs.map((leg, index) => ({ ...leg, room: roomWithin(leg, flows[index], gap) }));
  for (let pass = 0, isChanged = true; pass < MOST_PASSES && isChanged; pass++) {
    isChanged = false;
    for (const { from, to, room } of rooms) {
      const before = latest[from] - earliest[from] + latest[to] - earliest[to];
      earliest[to] = Math.max(earliest[to], earliest[from] + room[0]);
      latest[from] = Math.min(latest[from], latest[to] - room[0]);
      latest[to] = Math.min(latest[to], latest[from] + room[1]);
      earliest[from] = Math.max(earliest[from], earliest[to] - room[1]);
      isChanged ||= latest[from] - earliest[from] + latest[to] - earliest[to] < before;
    }
    rooms.reverse();
  }
  return { earliest, latest };
}

const chargesOf = ({ modes }: Leg, flow: number) => modes.map(({ duration, cost }) => cost + flow * duration);
const leastOf = (amounts: readonly Money[]) => amounts.reduce((least, amount) => Math.min(least, amount));

/** What is left, at each event, of the price of a tick. */
function pricesOf({ legs, end }: LegNetwork, { price }: Question, flows: Flows): Float64Array {
  const prices = new Float64Array(end + 1);
  prices[end] = price;
  legs.forEach(({ from, to }, index) => {
    prices[from] += flows[index];
    prices[to] -= flows[index];
  });
  return prices;
}

function roomWithin(leg: Leg, flow: number, gap: Money): [least: Ticks, most: Ticks] {
  const { modes } = leg;
  const charges = chargesOf(leg, flow);
  const ceiling = leastOf(charges) + gap;
  // A continuous task may stop anywhere short of the next corner.
  const beyond = leg.continuous === undefined ? 0 : 1;
  let [least, most] = [Infinity, -Infinity];
  charges.forEach((charge, index) => {
    if (charge > ceiling) return;
    const idle = leg.contiguous ? 0 : flow > 0 ? Math.floor((ceiling - charge) / flow) : Infinity;
    least = modes[Math.min(index + beyond, modes.length - 1)].duration;
    most = Math.max(most, modes[index].duration + idle, modes[Math.max(index - beyond, 0)].duration);
  });
  return [least, most];
}
