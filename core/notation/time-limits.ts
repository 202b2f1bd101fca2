/** What a length of time means where it is typed as a target or as a due date. */

import type { Moment, Seconds, Span } from '../calendar/time.ts';
import { Refusal } from '../language/notices/notices.ts';
import type { GoalTime } from '../project/plan.ts';
import type { Project } from '../project/project.ts';
import type { Target } from '../project/terms.ts';

/** Working time stays a duration. Elapsed time runs from the project's start, and so names a moment. */
export function dueAfter(span: Span, project: Project): { duration: Seconds } | { date: Moment } {
  return span.elapsed ? { date: elapsedFrom(project.start, span, project) } : { duration: span.seconds };
}

export function targetWithin(span: Span, project: Project): Target {
  const due = dueAfter(span, project);
  return 'date' in due ? { kind: 'finish', ...due } : { kind: 'duration', ...due };
}

/** With a minus, that much sooner than the normal plan. */
export function targetOfSpan(span: Span, normal: GoalTime, project: Project): Target {
  return span.seconds < 0 ? targetSoonerBy(span, normal, project) : targetWithin(span, project);
}

/** A negative span counts back from the normal plan's finish. */
export function targetSoonerBy(span: Span, normal: GoalTime, project: Project): Target {
  return span.elapsed
    ? { kind: 'finish', date: elapsedFrom(normal.finish, span, project) }
    : { kind: 'duration', duration: Math.max(0, normal.duration + span.seconds) };
}

function elapsedFrom(moment: Moment, { seconds }: Span, { fromFinish }: Project): Moment {
  if (fromFinish !== undefined) throw new Refusal('elapsed-without-start');
  return moment + seconds;
}
