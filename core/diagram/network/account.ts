import type { Uid } from '../../project/task.ts';
import { type DummyPurpose, explainDummies } from '../../synthesis/explain-dummies.ts';
import type { Precedence } from '../../synthesis/network/precedence.ts';
import { redundantLinks } from '../../synthesis/redundancy/redundant-links.ts';
import type { Synthesised } from './scene.ts';

export interface TaskPair {
  from: Uid;
  to: Uid;
}

export interface NetworkCounts {
  events: number;
  tasks: number;
  dummies: number;
  lags: number;
  /** The textbook construction would take one dummy for each link. */
  links: number;
  /** The search for fewer dummies stopped early. */
  partial: boolean;
}

/** `from` and `to` are event numbers, from 1. */
export interface DummyAccount {
  arc: number;
  from: number;
  to: number;
  role: DummyPurpose['role'];
  links: TaskPair[];
}

export function countsOf({ precedence, synthesis }: Synthesised): NetworkCounts {
  const { events, arcs } = synthesis.network;
  const count = (kind: string) => arcs.filter((arc) => arc.kind === kind).length;
  return {
    events,
    tasks: count('task'),
    dummies: count('dummy'),
    lags: count('lag'),
    links: precedence.relations.filter((relation) => !relation.outline).length,
    partial: synthesis.partial,
  };
}

export function redundantPairs({ project, precedence }: Synthesised): TaskPair[] {
  return redundantLinks(precedence.source ?? project).map(({ from, to }) => ({ from, to }));
}

export function dummyAccounts({ precedence, synthesis }: Synthesised): DummyAccount[] {
  return explainDummies(precedence, synthesis).map(({ arc, role, links }) => {
    const { from, to } = synthesis.network.arcs[arc];
    return { arc, from: from + 1, to: to + 1, role, links: links.map((relation) => pairOf(precedence, relation)) };
  });
}

export function pairOf({ activities, relations }: Precedence, relation: number): TaskPair {
  const { from, to } = relations[relation];
  return { from: activities[from].uid, to: activities[to].uid };
}
