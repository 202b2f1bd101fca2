import type { Plan } from '../../core/project/plan.ts';
import type { QueryResult } from '../service/client.ts';
import { useAnswer } from './answers.ts';
import { useTarget } from './session.ts';

/** The plan that every screen shows. It has no data until the user chooses a target. */
export function useChosenPlan() {
  const target = useTarget();
  return useAnswer('plan', { target: target ?? { kind: 'cheapest' } }, { enabled: target !== undefined });
}

/** The plan alone, without the schedule and the risks that come with it, to be handed to an export. */
export function planIn({ schedule, risk, findings, edition, ...plan }: QueryResult<'plan'>): Plan {
  return plan;
}
