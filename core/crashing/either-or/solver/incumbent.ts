import type { Money } from '../../../project/crash-data.ts';
import { SeededRandom } from '../../../synthesis/dummies/seeded-random.ts';
import { type ModeNetwork, type Question, type Times, valueAt } from './mode-network.ts';
import { movedInto, type Windows } from './windows.ts';

/** What the solver knows of whoever waits for it. */
export interface Caller {
  /** The search calls this as it goes on, so it can also report progress. */
  secondsLeft(): number;
  onPlan?(times: Times): void;
}

/** The best plan so far for one question. It always lies within the windows. */
export class Incumbent {
  readonly network: ModeNetwork;
  readonly question: Question;
  readonly windows: Windows;
  /** Makes the choices of the search for a better plan, the same ones every time. */
  readonly random = new SeededRandom();
  readonly #caller: Caller;
  times?: Times;
  value: Money = Infinity;

  constructor(network: ModeNetwork, question: Question, windows: Windows, caller: Caller) {
    this.network = network;
    this.question = question;
    this.windows = windows;
    this.#caller = caller;
  }

  /** No plan of a higher value is wanted. */
  get ceiling(): Money {
    return Math.min(this.value, this.question.ceiling ?? Infinity);
  }

  consider(found: Times | undefined): void {
    if (!found) return;
    const times = movedInto(this.windows, found);
    const value = valueAt(this.network, this.question, times);
    if (value >= this.value) return;
    [this.times, this.value] = [times, value];
    this.#caller.onPlan?.(times);
  }
}
