import type { Seconds } from '../calendar/time.ts';

export interface Resource {
  uid: string;
  name: string;
  kind: 'work' | 'material' | 'cost';
  calendar?: string;
  /** 1 is one person, full time. */
  maxUnits: number;
}

/** A pause in the work, in working time: it lasts `gap`, and begins when `after` has been worked. */
export interface Split {
  after: Seconds;
  gap: Seconds;
}

export interface Assignment {
  uid: string;
  resource: string;
  units: number;
  work: Seconds;
  /** Working time between the task's start and this assignment's. */
  delay?: Seconds;
  /** The time worked, without pauses, where that is not work / units: contoured work, overtime, progress. */
  length?: Seconds;
  splits?: Split[];
}
