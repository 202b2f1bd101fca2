import type { Moment } from '../calendar/time.ts';
import type { Project } from './project.ts';

/** No work before this is shortened. */
export const shortenFrom = (project: Project): Moment | undefined => project.terms.from ?? project.statusDate;
