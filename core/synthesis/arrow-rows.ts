import type { Seconds } from '../calendar/time.ts';
import type { LinkType, Uid } from '../project/task.ts';
import type { Arc, ArrowNetwork, LagArc } from './network/arrow-network.ts';
import { effectiveType } from './network/ends.ts';
import type { Precedence } from './network/precedence.ts';

/** An arc as a row of a table. Events are numbered from 1. */
export interface ArrowRow {
  from: number;
  to: number;
  kind: Arc['kind'];
  duration: Seconds;
  /** Of a task. */
  uid?: Uid;
  /** Of a lag: the ends that it joins. An earliest start has none. */
  link?: LinkType;
  /**
   * Of a lag: the tasks that it joins. A successor alone follows the project's start. A lag at a summary's end names
   * neither, since that end has no row.
   */
  predecessor?: Uid;
  successor?: Uid;
}

/** The arcs in the order of their events. */
export function arrowRows(precedence: Precedence, { arcs }: ArrowNetwork): ArrowRow[] {
  const rows = arcs.map((arc): ArrowRow => {
    const row = { from: arc.from + 1, to: arc.to + 1, kind: arc.kind, duration: arc.duration };
    if (arc.kind === 'task') return { ...row, uid: precedence.activities[arc.activity].uid };
    return arc.kind === 'lag' ? { ...row, ...lagEndsOf(precedence, arc) } : row;
  });
  return rows.sort((one, other) => one.from - other.from || one.to - other.to);
}

function lagEndsOf({ activities, relations }: Precedence, { cause }: LagArc): Partial<ArrowRow> {
  const uidOf = (activity: number) => (activities[activity].junction ? undefined : activities[activity].uid);
  if ('bound' in cause) {
    return { link: cause.bound === 'earliestFinish' ? 'FF' : undefined, successor: uidOf(cause.activity) };
  }
  const relation = relations[cause.relation];
  const [predecessor, successor] = [uidOf(relation.from), uidOf(relation.to)];
  const link = effectiveType(activities, relation);
  return predecessor === undefined || successor === undefined ? { link } : { link, predecessor, successor };
}
