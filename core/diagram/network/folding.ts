// Which parts are folded. An edit renumbers the parts, so the user's folds name them by keys that come from their tasks.

import type { Decomposition } from '../../decomposition/parts.ts';
import type { PartKey } from '../diagram.ts';
import { childrenOf, type Scene } from './scene.ts';

/** The parts that the user has folded, and those that the user has opened, in the order in which they did it. */
export interface Folds {
  folded?: PartKey[];
  opened?: PartKey[];
}

export const UNFOLDED = ['none', 'top', 'all'] as const;

/** The state that Structure's tree and diagram share. `unfolded` holds for the parts that the folds do not name. */
export interface Folding extends Folds {
  unfolded: (typeof UNFOLDED)[number];
}

/** The top parts start open only if there are no more of them than this. */
const FEW_BRANCHES = 6;

const knownKeys = new WeakMap<Decomposition, PartKey[]>();

/**
 * By part. A key is made of the part's first task and its number of tasks. Parts that hold the same tasks, and differ
 * only in lags and dummies, are also numbered from the inside out. A part without tasks has an empty key.
 */
export function partKeysOf({ decomposition, network, precedence, parents, taskCounts }: Scene): PartKey[] {
  const known = knownKeys.get(decomposition);
  if (known) return known;
  const first = new Float64Array(parents.length).fill(Infinity);
  const layers = new Int32Array(parents.length);
  const keys = Array.from(parents, (parent, part) => {
    const arc = network.arcs.at(part);
    if (arc?.kind === 'task') first[part] = arc.activity;
    if (taskCounts[part] === 0) return '';
    if (parent >= 0) first[parent] = Math.min(first[parent], first[part]);
    if (parent >= 0 && taskCounts[parent] === taskCounts[part]) layers[parent] = layers[part] + 1;
    return `${taskCounts[part]} ${layers[part]} ${precedence.activities[first[part]].uid}`;
  });
  knownKeys.set(decomposition, keys);
  return keys;
}

/** Passes over the key of a part that an edit has broken up. */
export function partsWithKeys(scene: Scene, keys: PartKey[] = []): number[] {
  return keys.map((key) => partKeysOf(scene).indexOf(key)).filter((part) => part >= 0);
}

/** Tests whether a part is open. The whole project always is, and so is a lone task with its lags and dummies. */
export function opennessOf(scene: Scene, { unfolded, ...folds }: Folding): (part: number) => boolean {
  const { decomposition, taskCounts } = scene;
  const top = childrenOf(scene, decomposition.root).filter((part) => taskCounts[part] > 0);
  const preset = unfolded === 'top' && top.length <= FEW_BRANCHES ? top : [];
  const opened = new Set([...preset, ...partsWithKeys(scene, folds.opened)]);
  const folded = new Set(partsWithKeys(scene, folds.folded));
  return (part) =>
    part === decomposition.root ||
    taskCounts[part] <= 1 ||
    (!folded.has(part) && (unfolded === 'all' || opened.has(part)));
}
