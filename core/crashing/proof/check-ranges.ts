/** The moments between which each end lies, as the checkers work them out for themselves. */

import type { Moment } from '../../calendar/time.ts';
import type { TimedProblem } from '../model/timed-problem.ts';
import type { TimedProof } from './timed-proof.ts';

export function soonestMoments({ ends }: TimedProblem): Moment[] {
  const soonest: Moment[] = [];
  for (const { floor, links } of ends) {
    soonest.push(links.reduce((most, { from, after }) => Math.max(most, after(soonest[from])), floor));
  }
  return soonest;
}

/** Each latest moment follows from the deadline, from a ceiling, or from a link to a later end. */
export function areLatestSound(
  { ends, goal }: TimedProblem,
  { latest, loosest }: Pick<TimedProof, 'latest' | 'loosest'>,
): boolean {
  if (latest.length !== ends.length) return false;
  const isSound = ends.map(({ ceiling }, end) => latest[end] >= (end === goal ? Math.min(ceiling, loosest) : ceiling));
  ends.forEach(({ links }, end) => {
    for (const { from, after } of links) isSound[from] ||= from < end && after(latest[from] + 1) > latest[end];
  });
  return isSound.every(Boolean);
}
