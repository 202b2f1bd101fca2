/**
 * Narrows the windows by reduced costs, with the convex problem's flow as the Lagrange multipliers.
 *
 * Charge each arc its flow for the time between its events, and credit the events as much: the sum is unchanged, and
 * every term has a least value. Their total bounds every plan, and a plan no dearer than one in hand keeps each term
 * within the gap between the two. Linear in the modes, plus a bounded number of passes over the arcs.
 */
import type { Money } from '../../../project/crash-data.ts';
import type { ModeArc, ModeNetwork, Question, Ticks } from './mode-network.ts';
import type { Windows } from './windows.ts';

/** The flow through each arc, in money for a tick. */
export type Flows = readonly number[];

const MOST_PASSES = 20;

/** No plan within the windows has a lower value. */
export function boundOf(network: ModeNetwork, question: Question, windows: Windows, flows: Flows): Money {
  const ofArcs = network.arcs.reduce((sum, arc, index) => sum + leastOf(reducedCostsOf(arc, flows[index])), 0);
  return pricesOf(network, question, flows).reduce(
    (sum, price, event) => sum + price * (price > 0 ? windows.earliest : windows.latest)[event],
    ofArcs,
  );
}

/** Keeps every plan whose value is at most `gap` above the bound. */
export function narrowed(
  network: ModeNetwork,
  question: Question,
  windows: Windows,
  flows: Flows,
  gap: Money,
): Windows {
  const [earliest, latest] = [windows.earliest.slice(), windows.latest.slice()];
  pricesOf(network, question, flows).forEach((price, event) => {
    const reach = Math.floor(gap / Math.abs(price));
    if (price > 0) latest[event] = Math.min(latest[event], windows.earliest[event] + reach);
    if (price < 0) earliest[event] = Math.max(earliest[event], windows.latest[event] - reach);
  });

  const spans = network.arcs.map((arc, index) => ({ ...arc, span: allowedSpans(arc, flows[index], gap) }));
  for (let pass = 0, isChanged = true; pass < MOST_PASSES && isChanged; pass++) {
    isChanged = false;
    for (const { from, to, span } of spans) {
      const before = latest[from] - earliest[from] + latest[to] - earliest[to];
      earliest[to] = Math.max(earliest[to], earliest[from] + span[0]);
      latest[from] = Math.min(latest[from], latest[to] - span[0]);
      latest[to] = Math.min(latest[to], latest[from] + span[1]);
      earliest[from] = Math.max(earliest[from], earliest[to] - span[1]);
      isChanged ||= latest[from] - earliest[from] + latest[to] - earliest[to] < before;
    }
    spans.reverse();
  }
  return { earliest, latest };
}

const reducedCostsOf = ({ modes }: ModeArc, flow: number) => modes.map(({ duration, cost }) => cost + flow * duration);
const leastOf = (amounts: readonly Money[]) => amounts.reduce((least, amount) => Math.min(least, amount));

/** The reduced cost of delaying each event by a tick. */
function pricesOf({ arcs, end }: ModeNetwork, { price }: Question, flows: Flows): Float64Array {
  const prices = new Float64Array(end + 1);
  prices[end] = price;
  arcs.forEach(({ from, to }, index) => {
    prices[from] += flows[index];
    prices[to] -= flows[index];
  });
  return prices;
}

function allowedSpans(arc: ModeArc, flow: number, gap: Money): [least: Ticks, most: Ticks] {
  const { modes } = arc;
  const reducedCosts = reducedCostsOf(arc, flow);
  const ceiling = leastOf(reducedCosts) + gap;
  // A continuous task may stop anywhere short of the next corner.
  const beyond = arc.continuous === undefined ? 0 : 1;
  let [least, most] = [Infinity, -Infinity];
  reducedCosts.forEach((reducedCost, index) => {
    if (reducedCost > ceiling) return;
    const idle = arc.contiguous ? 0 : flow > 0 ? Math.floor((ceiling - reducedCost) / flow) : Infinity;
    least = modes[Math.min(index + beyond, modes.length - 1)].duration;
    most = Math.max(most, modes[index].duration + idle, modes[Math.max(index - beyond, 0)].duration);
  });
  return [least, most];
}
