import type { Candidate } from '../candidate.ts';
import type { Clock } from '../clock.ts';
import { type Aim, isNewBest } from '../optimiser.ts';
import type { EitherOrSearch } from './search.ts';

type TargetAim = Exclude<Aim, { kind: 'curve' }>;

/** Tells the clock of each plan that suits the aim better than all before it, the known plans included. */
export function announcer({ analysis, known }: EitherOrSearch, aim: TargetAim, clock: Clock) {
  let best: Candidate | undefined;
  for (const plan of known) if (isNewBest(analysis, aim, plan, best)) best = plan;

  return (plan: Candidate): void => {
    if (!isNewBest(analysis, aim, plan, best)) return;
    best = plan;
    clock.found(plan);
  };
}
