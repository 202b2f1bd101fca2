import type { Analysis } from '../analysis.ts';
import type { Candidate } from '../candidate.ts';
import type { Frontier } from '../frontier.ts';
import { candidatesOn } from '../frontier.ts';
import { optionNetworkOf } from './option-network.ts';

/** What one search among either-or options has found and proven so far. */
export interface EitherOrSearch extends Pick<Frontier, 'bounds' | 'totalBound' | 'timedOut'> {
  analysis: Analysis;
  /** The plans of the frontier that the search began with. */
  known: Candidate[];
  found: Candidate[];
  /** Hears of plans as soon as they are found, whether or not they suit the aim. */
  onPlan?(plan: Candidate): void;
}

export function startSearch(analysis: Analysis, frontier: Frontier): EitherOrSearch {
  const { soonest, tick } = optionNetworkOf(analysis);
  const bounds = [{ duration: soonest * tick - 1, cost: Infinity }];
  const { totalBound, timedOut } = frontier;
  return { analysis, known: candidatesOn(analysis, frontier), found: [], bounds, totalBound, timedOut };
}
