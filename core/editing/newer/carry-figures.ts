/** Decides the cost and the crash data of one task in a newer version. The user's figures stay, and follow the task. */
import type { Units } from '../../calendar/time.ts';
import type { Overrides } from '../../project/additions.ts';
import { type CrashData, givenDurationOf, hasGivenPrice, type Money } from '../../project/crash-data.ts';
import { followTask } from '../../project/follow-task.ts';
import { isSame } from '../../project/same.ts';
import { normalCostOf, type Task } from '../../project/task.ts';
import { boughtIn, withoutBuying } from './bought.ts';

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
   * price takes the place of an estimate or of the older file's price. `disputed`: a figure in it is not the user's.
   */
  outcome?: 'kept' | 'bought' | 'priced' | 'disputed';
}

export function carryFigures(given: TaskVersions, units: Units, takesFilePrices = false): CarriedFigures {
  const versions = { ...given, ...withoutBuying(given.was, given.filed) };
  const { was, typed, read, filed } = versions;
  const bought = boughtIn(filed, was, typed);
  if (bought) return { crash: bought, outcome: 'bought' };

  const isCostDisputed = typed.cost !== undefined && ![0, read?.cost, typed.cost].includes(filed.cost ?? 0);
  const keepsCost = typed.cost !== undefined && !(isCostDisputed && takesFilePrices);
  const task = keepsCost ? { ...filed, cost: typed.cost ?? undefined } : filed;
  const { crash, outcome } = carryCrashData(versions, task, units, takesFilePrices);
  return {
    ...(keepsCost && { cost: typed.cost }),
    ...(crash !== undefined && { crash }),
    outcome: isCostDisputed ? 'disputed' : (outcome ?? (was.crash || typed.cost ? 'kept' : undefined)),
  };
}

/** `task` is the newer file's, at the cost that it is to have. */
function carryCrashData(versions: TaskVersions, task: Task, units: Units, takesFilePrices: boolean): CarriedFigures {
  const { was, typed, read, filed } = versions;
  const following = (from: Task, crash: CrashData | undefined) => followTask(from, { ...task, crash }, units, 'file');
  const isUsers = typed.crash !== undefined;
  const isNewPrice = hasGivenPrice(filed.crash) && ![read, was].some((other) => other && isSamePrice(other, filed));
  const isDisputed = isNewPrice && isUsers && givenDurationOf(was.crash) !== undefined;
  const takesFile = isDisputed ? takesFilePrices : isNewPrice || (!isUsers && Boolean(filed.crash?.options.length));
  const outcome = isDisputed ? 'disputed' : isNewPrice && was.crash ? 'priced' : undefined;
  if (!takesFile && (was.crash || isUsers)) return { crash: following(was, was.crash) ?? null, outcome };

  const { locked, discrete, normalCost } = (isUsers && was.crash) || {};
  const flags = {
    ...(locked && { locked }),
    ...(discrete && { discrete }),
    ...(normalCost !== undefined && { normalCost }),
  };
  const crash = filed.crash && following(filed, { ...filed.crash, ...flags });
  return { crash: isSame(crash, filed.crash) ? undefined : crash, outcome };
}

function isSamePrice(one: Task, other: Task): boolean {
  const totals = (task: Task) =>
    task.crash?.options.map(({ duration, extraCost }) => [
      duration,
      Math.round((normalCostOf(task) + extraCost) * 100),
    ]);
  return isSame(totals(one), totals(other));
}
