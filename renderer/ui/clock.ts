import type { Moment } from '../../core/calendar/time.ts';

/** What the clock on the user's wall shows at an instant given in milliseconds since 1970. */
export function wallClock(instant: number): Moment {
  return Math.floor(instant / 1000) - new Date(instant).getTimezoneOffset() * 60;
}
