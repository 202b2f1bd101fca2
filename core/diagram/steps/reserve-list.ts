import type { Seconds } from '../../calendar/time.ts';
import type { Locale } from '../../language/locale.ts';
import { arrowOf } from '../network/arrows.ts';
import { Wording } from '../network/wording.ts';
import type { DrawnChanges } from './step-network.ts';

export interface ReserveRow {
  subnetwork: number;
  limit: Seconds;
  /** Of its task with the least reserve. */
  name: string;
  tasks: number;
}

const MOST_ROWS = 12;

/** The reserve subnetworks that could end a step, the nearest to doing so first. */
export function limitingReserves({ scene, cut }: DrawnChanges, locale: Locale): ReserveRow[] {
  if (!cut) return [];
  const wording = new Wording(scene, locale);
  const { reserveSubnetworks, reserves } = cut;
  return reserveSubnetworks
    .flatMap(({ arcs, limit }, subnetwork) => (limit === null ? [] : { subnetwork, limit, arcs }))
    .sort((a, b) => a.limit - b.limit)
    .slice(0, MOST_ROWS)
    .map(({ arcs, ...row }) => {
      const tasks = arcs
        .filter((arc) => scene.network.arcs[arc].kind === 'task')
        .sort((a, b) => reserves[a] - reserves[b]);
      const { name, title } = arrowOf(scene, tasks[0] ?? arcs[0], wording);
      return { ...row, name: name || title, tasks: tasks.length };
    });
}
