import type { Seconds } from '../../calendar/time.ts';
import type { Project } from '../../project/project.ts';
import type { LinkType, Uid } from '../../project/task.ts';

/**
 * A project with its calendars and outline worked out: only durations and differences of time are left.
 * Times are working seconds from the project's start. The relations form no loop.
 */
export interface Precedence {
  activities: Activity[];
  relations: Relation[];
  /** The project that this restates, if there is one, before its terms released any manual task. */
  source?: Project;
}

export interface Activity {
  uid: Uid;
  /** Set on the instant at which summary `uid` starts or finishes. It becomes an event, never a task arc. */
  junction?: 'start' | 'finish';
  duration: Seconds;
  /** The least duration that any plan may give it. */
  shortest: Seconds;
  /** 0 ordinarily; later under a date; far in the past where links alone place it. */
  earliestStart: Seconds;
  earliestFinish?: Seconds;
  latestStart?: Seconds;
  latestFinish?: Seconds;
}

/** `from` and `to` are indexes of activities. */
export interface Relation {
  from: number;
  to: number;
  type: LinkType;
  lag: Seconds;
  /** Follows from the outline: it is no link that the user could remove. */
  outline?: boolean;
}
