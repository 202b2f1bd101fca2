/**
 * An exported plan that comes back as a newer version has its tasks shorter and dearer by their own prices. Those days
 * must not be offered, or charged for, a second time. But the version after it may not have taken the plan up, and
 * then the prices have to come back whole.
 */
import type { Overrides } from '../../project/additions.ts';
import { type CrashData, type Money, usableOptions } from '../../project/crash-data.ts';
import { afterBuying } from '../../project/follow-task.ts';
import { normalCostOf, type Task } from '../../project/task.ts';

/** The crash data that is left, if `filed` is `was` shortened at its own price. */
export function boughtIn(filed: Task, was: Task, typed: Overrides<Task>): CrashData | undefined {
  const paid = paidFor(was, filed);
  if (!was.crash || paid === undefined) return undefined;
  const { beforeBuying, ...crash } = was.crash;
  const left = afterBuying(crash, filed.duration.seconds, paid);
  const { duration, cost = 0 } = was;
  const review = { duration: filed.duration, cost: normalCostOf(filed), options: left.options };
  return {
    ...left,
    ...(crash.review && left.options.length > 0 && { review }),
    beforeBuying: beforeBuying ?? { duration, cost, isCostTyped: typed.cost !== undefined, crash },
  };
}

/** The task and its typed figures as they were before any days were bought, if `filed` has given those days back. */
export function withoutBuying(was: Task, filed: Task): { was: Task; typed: Overrides<Task> } | undefined {
  const isGivenBack = filed.duration.seconds > was.duration.seconds && normalCostOf(filed) < normalCostOf(was);
  if (!was.crash?.beforeBuying || !isGivenBack) return undefined;
  const { duration, cost, isCostTyped, crash: given } = was.crash.beforeBuying;
  const crash = { ...given, locked: was.crash.locked };
  return { was: { ...was, duration, cost, crash }, typed: { crash, ...(isCostTyped && { cost }) } };
}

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
