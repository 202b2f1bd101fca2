import type { Money } from '../project/crash-data.ts';
import type { Analysis } from './analysis.ts';
import type { Deadline } from './candidate.ts';
import type { Clock } from './clock.ts';
import type { Frontier } from './frontier.ts';

/** What a search is for: the whole curve, or the best plan for one target. */
export type Aim =
  | { kind: 'curve' }
  | { kind: 'deadline'; deadline: Deadline }
  | { kind: 'budget'; budget: Money }
  | { kind: 'cheapest' };

/**
 * Improves the `known` frontier for an aim, and keeps every plan of it that it cannot beat.
 * An optimiser learns of another's work only through that frontier.
 */
export type Optimiser = (analysis: Analysis, known: Frontier, aim: Aim, clock: Clock) => Promise<Frontier>;

export function keyOf(aim: Aim): string {
  if (aim.kind === 'deadline') return `deadline ${aim.deadline.duration} ${aim.deadline.finish ?? ''}`;
  return aim.kind === 'budget' ? `budget ${aim.budget}` : aim.kind;
}
