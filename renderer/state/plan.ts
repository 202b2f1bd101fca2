import { Refusal } from '../../core/language/notices/notices.ts';
import { useAnswer } from './answers.ts';
import { useTarget } from './session.ts';

/** The plan that every screen shows. It has no data until the user chooses a target. */
export function useChosenPlan() {
  const target = useTarget();
  return useAnswer('plan', { target: target ?? { kind: 'cheapest' } }, { enabled: target !== undefined });
}

/** The chosen plan with its dates and risks. */
export function useScheduledPlan() {
  const target = useTarget();
  return useAnswer('scheduledPlan', { target: target ?? { kind: 'cheapest' } }, { enabled: target !== undefined });
}

/** Whether a plan failed because none meets the target, and not because it could not be calculated. */
export function isOutOfReach(failure: unknown): boolean {
  return failure instanceof Refusal && failure.code.startsWith('target-');
}
