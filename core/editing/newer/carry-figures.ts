/** Decides the cost and the crash data of one task in a newer version. The user's figures stay, and follow the task. */
import type { Units } from '../../calendar/time.ts';
import type { Overrides } from '../../project/additions.ts';
import { type CrashData, givenDurationOf, hasGivenPrice, type Money, usableOptions } from '../../project/crash-data.ts';
import { afterBuying, followTask } from '../../project/follow-task.ts';
import { unlessEmpty } from '../../project/prices.ts';
import { isSame } from '../../project/same.ts';
import { normalCostOf, type Task } from '../../project/task.ts';

export interface TaskVersions {
  /** As the project has it, and the fields of that which the user has set. */
  was: Task;
  typed: Overrides<Task>;
  /** As the older file had it. */
  read?: Task;
  /** As the newer file has it. */
  filed: Task;
}

export interface CarriedFigures {
  /** Present where it is the user's. `null` where they cleared it. */
  cost?: Money | null;
  crash?: CrashData | null;
  /**
   * `kept`: the task's figures stay. `bought`: the file has the task shortened at its price. `priced`: the file's
   * price takes the place of an estimate or of the older file's price. `disputed`: it differs from the user's.
   */
  outcome?: 'kept' | 'bought' | 'priced' | 'disputed';
}

export function carryFigures(versions: TaskVersions, units: Units, takesFilePrices = false): CarriedFigures {
  const { was, typed, read, filed } = versions;
  const paid = paidFor(was, filed);
  if (was.crash && paid !== undefined) {
    return { crash: unlessEmpty(afterBuying(was.crash, filed.duration.seconds, paid)) ?? null, outcome: 'bought' };
  }

  const cost = typed.cost === undefined ? {} : { cost: typed.cost };
  const task = typed.cost === undefined ? filed : { ...filed, cost: typed.cost ?? undefined };
  const following = (from: Task, crash: CrashData | undefined) => followTask(from, { ...task, crash }, units, 'file');
  const isUsers = typed.crash !== undefined;
  const isNewPrice = hasGivenPrice(filed.crash) && ![read, was].some((other) => other && isSamePrice(other, filed));
  const isDisputed = isNewPrice && isUsers && givenDurationOf(was.crash) !== undefined;
  const takesFile = isDisputed ? takesFilePrices : isNewPrice || (!isUsers && Boolean(filed.crash?.options.length));

  if (!takesFile && (was.crash || isUsers)) {
    const outcome = isDisputed ? 'disputed' : was.crash || typed.cost ? 'kept' : undefined;
    return { ...cost, crash: following(was, was.crash) ?? null, outcome };
  }
  const { locked, discrete, normalCost } = (isUsers && was.crash) || {};
  const flags = {
    ...(locked && { locked }),
    ...(discrete && { discrete }),
    ...(normalCost !== undefined && { normalCost }),
  };
  const crash = filed.crash && following(filed, { ...filed.crash, ...flags });
  const outcome = isDisputed
    ? 'disputed'
    : isNewPrice && was.crash
      ? 'priced'
      : was.crash || typed.cost
        ? 'kept'
        : undefined;
  return { ...cost, ...(!isSame(crash, filed.crash) && { crash }), outcome };
}

function isSamePrice(one: Task, other: Task): boolean {
  const totals = (task: Task) =>
    task.crash?.options.map(({ duration, extraCost }) => [
      duration,
      Math.round((normalCostOf(task) + extraCost) * 100),
    ]);
  return isSame(totals(one), totals(other));
}

/**
 * What the file has paid, where it has the task shorter and dearer by a price of its own, as an exported plan does.
 * Those days must not be offered, or charged for, a second time.
 */
function paidFor(was: Task, filed: Task): Money | undefined {
  const [normal, now] = [was.duration.seconds, filed.duration.seconds];
  const options = usableOptions(was.crash).filter(({ duration }) => duration < normal);
  const reaching = options.filter(({ duration }) => duration <= now);
  if (now >= normal || reaching.length === 0) return undefined;
  const paid = normalCostOf(filed) - normalCostOf(was);
  const least = Math.min(...options.map(({ duration, extraCost }) => extraCost / (normal - duration))) * (normal - now);
  const most = Math.min(...reaching.map(({ extraCost }) => extraCost));
  return paid >= least - 0.01 && paid <= most + 0.01 ? paid : undefined;
}
