/** Judges a network by its arcs alone, sharing no code with the synthesis. */
import type { ArrowNetwork } from '../../../core/synthesis/network/arrow-network.ts';
import type { Precedence } from '../../../core/synthesis/network/precedence.ts';

export const countDummies = ({ arcs }: ArrowNetwork) => arcs.filter(({ kind }) => kind === 'dummy').length;

export const hasParallelArcs = ({ arcs }: ArrowNetwork) =>
  new Set(arcs.map(({ from, to }) => `${from} ${to}`)).size < arcs.length;

/** What breaks the promises of the type: one start, one finish, arcs going upwards, each task once. */
export function faultsOfShape({ activities }: Precedence, { events, arcs }: ArrowNetwork): string[] {
  const faults = arcs
    .filter(({ from, to }) => !(from >= 0 && from < to && to < events))
    .map((arc) => `${arc.from} to ${arc.to}`);
  const entered = new Set(arcs.map(({ to }) => to));
  const left = new Set(arcs.map(({ from }) => from));
  for (let event = 0; event < events; event++) {
    if (event > 0 && !entered.has(event)) faults.push(`nothing enters event ${event}`);
    if (event < events - 1 && !left.has(event)) faults.push(`nothing leaves event ${event}`);
  }
  const drawn = activities.map(() => 0);
  for (const arc of arcs) if (arc.kind === 'task') drawn[arc.activity]++;
  activities.forEach(({ uid, junction }, activity) => {
    if (drawn[activity] !== (junction ? 0 : 1)) faults.push(`${uid} is drawn ${drawn[activity]} times`);
  });
  return faults;
}

/** For plain links: the tasks whose full lists of predecessors differ between the precedence and the network. */
export function faultsOfOrder(precedence: Precedence, network: ArrowNetwork): string[] {
  const faults = faultsOfShape(precedence, network);
  const finishedBefore = new Array<bigint>(network.events).fill(0n);
  for (const arc of [...network.arcs].sort((one, other) => one.from - other.from)) {
    finishedBefore[arc.to] |= finishedBefore[arc.from] | (arc.kind === 'task' ? 1n << BigInt(arc.activity) : 0n);
  }
  const wanted = fullPredecessors(precedence);
  for (const arc of network.arcs) {
    if (arc.kind !== 'task' || finishedBefore[arc.from] === wanted[arc.activity]) continue;
    faults.push(`${precedence.activities[arc.activity].uid} follows the wrong tasks`);
  }
  return faults;
}

/** By activity, a bit for each task that comes before it. */
export function fullPredecessors({ activities, relations }: Precedence): bigint[] {
  const before = activities.map(() => 0n);
  for (let grew = true; grew; ) {
    grew = false;
    for (const { from, to } of relations) {
      const joined = before[to] | before[from] | (activities[from].junction ? 0n : 1n << BigInt(from));
      grew ||= joined !== before[to];
      before[to] = joined;
    }
  }
  return before;
}
