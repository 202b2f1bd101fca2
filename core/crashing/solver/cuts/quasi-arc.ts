/**
 * A quasi-arc stands for a part of the network: its convex cost curve, as a list of moves in order of price.
 * A move names the moves of its children that make it up, so any point of a curve unfolds to task durations.
 */

import type { Seconds } from '../../../calendar/time.ts';
import type { Money } from '../../../project/crash-data.ts';

export interface QuasiArc {
  normal: Seconds;
  shortest: Seconds;
  /** Its events cannot lie further apart than `normal`, like those of a contiguous task. */
  rigid: boolean;
  /** Quasi-arcs in series. Their moves are merged only when needed: read them with `movesOf`. */
  chain?: QuasiArc[];
  moves?: Move[];
}

export type Move = ArcMove | CutMove;

interface Segment {
  length: Seconds;
  /** The slope, as a whole number above zero. */
  price: number;
}

/** One segment of an arc's own curve. */
export interface ArcMove extends Segment {
  arc: number;
  /** Of the whole segment. */
  cost: Money;
}

/** It lies within one move of each child that it changes. */
export interface CutMove extends Segment {
  shortens: Move[];
  lengthens: Move[];
}

/** Durations add, and the cheapest move anywhere comes first. */
export function inSeries(chain: QuasiArc[]): QuasiArc {
  const normal = chain.reduce((sum, link) => sum + link.normal, 0);
  const shortest = chain.reduce((sum, link) => sum + link.shortest, 0);
  return { normal, shortest, rigid: chain.every((link) => link.rigid), chain };
}

/** One duration for all, and prices add. A sibling joins in when its reserve is used up. */
export function inParallel(siblings: QuasiArc[]): QuasiArc {
  const normal = siblings.reduce((most, sibling) => Math.max(most, sibling.normal), -Infinity);
  const shortest = siblings.reduce((most, sibling) => Math.max(most, sibling.shortest), -Infinity);
  const rigid = siblings.some((sibling) => sibling.rigid);
  const needed = siblings.filter((sibling) => sibling.normal > shortest);
  // Beside reserve arcs alone a chain stays a chain, so deep nesting does not copy its moves at every level.
  if (needed.length === 1 && needed[0].shortest === shortest) return { normal, shortest, rigid, chain: needed };
  return { normal, shortest, rigid, moves: addCurves(needed, normal, shortest) };
}

function addCurves(siblings: QuasiArc[], normal: Seconds, shortest: Seconds): CutMove[] {
  // Until its first corner a sibling is in reserve, which counts as move -1.
  const cursors = siblings.map((sibling) => ({ moves: movesOf(sibling), index: -1, corner: sibling.normal }));
  const sums: CutMove[] = [];
  for (let duration = normal; duration > shortest; ) {
    const shortens: Move[] = [];
    let next = shortest;
    for (const cursor of cursors) {
      if (cursor.corner === duration) cursor.corner -= cursor.moves[++cursor.index].length;
      if (cursor.index >= 0) shortens.push(cursor.moves[cursor.index]);
      next = Math.max(next, cursor.corner);
    }
    sums.push(cutMove(duration - next, shortens, []));
    duration = next;
  }
  return sums;
}

export function cutMove(length: Seconds, shortens: Move[], lengthens: Move[]): CutMove {
  return { length, price: totalPrice(shortens) - totalPrice(lengthens), shortens, lengthens };
}

const totalPrice = (moves: Move[]) => moves.reduce((total, move) => total + move.price, 0);

export function movesOf(quasiArc: QuasiArc): Move[] {
  quasiArc.moves ??= mergeChain(quasiArc);
  return quasiArc.moves;
}

/** One stable sort over the whole chain and the chains inside it. */
function mergeChain(quasiArc: QuasiArc): Move[] {
  const merged: Move[] = [];
  const pending = [quasiArc];
  for (let link = pending.pop(); link; link = pending.pop()) {
    const { chain, moves = [] } = link;
    if (chain) for (let index = chain.length - 1; index >= 0; index--) pending.push(chain[index]);
    else for (const move of moves) merged.push(move);
  }
  return merged.sort((one, other) => one.price - other.price);
}
