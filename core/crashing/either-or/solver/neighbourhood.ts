/**
 * Chooses, at random, windows around a plan that are narrow enough for variable elimination to search them all.
 *
 * Invariant: the plan lies within the windows, and no bag has more than the given number of cells.
 */
import type { SeededRandom } from '../../../synthesis/dummies/seeded-random.ts';
import { greatestCommonDivisor } from '../../solver/prices.ts';
import { bagsOf, neighboursIn } from './elimination-order.ts';
import { arcsByEvent, type ModeNetwork, type Ticks, type Times } from './mode-network.ts';
import { cellsOf, type Windows, widthOf } from './windows.ts';

/** The most strides by which an event may move either way. */
const REACH = 12;
/** Of a larger network, only this many consecutive events move at once. */
const MOST_EVENTS = 250;
const SAMPLED_SAVINGS = 4;
/** A stride may be this many times finer than the savings call for. */
const FINEST_STRIDE = 3;

export interface Neighbourhood {
  windows: Windows;
  order: number[];
}

export function neighbourhoodOf(
  network: ModeNetwork,
  wide: Windows,
  plan: Times,
  stride: Ticks,
  mostCells: number,
  random: SeededRandom,
): Neighbourhood {
  const windows = { earliest: plan.slice(), latest: plan.slice(), stride };
  const open = (event: number, reach: number) => {
    const within = (room: Ticks) => stride * Math.min(reach, Math.floor(room / stride));
    windows.earliest[event] = plan[event] - within(plan[event] - wide.earliest[event]);
    windows.latest[event] = plan[event] + within(wide.latest[event] - plan[event]);
  };
  const isOpen = (event: number) => widthOf(windows, event) > 1;
  for (const event of movingEvents(network, plan, random)) open(event, REACH);

  const tieBreak = () => random.below(100) / 100;
  const bags = [...bagsOf(neighboursIn(network, windows), (_, around) => around.size + tieBreak())];
  for (const bag of [...bags].sort((one, other) => other.length - one.length)) {
    while (cellsOf(windows, bag) > mostCells) {
      const event = bag[random.below(bag.length)];
      const reach = Math.max(plan[event] - windows.earliest[event], windows.latest[event] - plan[event]) / stride;
      open(event, Math.floor(reach / 2));
    }
  }
  return { windows, order: bags.map(([event]) => event).filter(isOpen) };
}

/** A stride that suits some of what the options save, since a tick can be a second where they save days. */
export function strideAmong(savings: readonly Ticks[], random: SeededRandom): Ticks {
  if (savings.length === 0) return 1;
  const sample = Array.from({ length: SAMPLED_SAVINGS }, () => savings[random.below(savings.length)]);
  const coarse = Math.max(sample.reduce(greatestCommonDivisor), (2 * Math.max(...sample)) / REACH);
  return Math.max(1, Math.floor(coarse / (1 + random.below(FINEST_STRIDE))));
}

function movingEvents({ arcs }: ModeNetwork, plan: Times, random: SeededRandom): number[] {
  const events = [...arcsByEvent(arcs).keys()].sort((one, other) => plan[one] - plan[other]);
  // The run may overhang either end, so that the first and last events move as often as the rest.
  const first = random.below(events.length + MOST_EVENTS) - MOST_EVENTS;
  const start = Math.max(0, Math.min(events.length - MOST_EVENTS, first));
  return events.slice(start, start + MOST_EVENTS);
}
