/** Gives every part of a decomposition its quasi-arc, children first. */

import type { CompoundPart, Decomposition, Part } from '../../decomposition/parts.ts';
import { graphFrom } from '../../graph/longest-paths.ts';
import { isContiguous } from '../../synthesis/network/arrow-network.ts';
import type { CrashProblem } from '../model/problem.ts';
import { crashModule, type Module } from './crash-module.ts';
import { inParallel, inSeries, type Move, type QuasiArc } from './cuts/quasi-arc.ts';
import { arcMoves } from './prices.ts';
import type { Reductions } from './reductions.ts';
import type { Effort } from './solution.ts';

interface Settings {
  priceScale: number;
  reductions: Reductions;
  onProgress?(share: number): void;
}

export function solveParts(problem: CrashProblem, { parts }: Decomposition, settings: Settings) {
  const { priceScale, reductions } = settings;
  const effort: Effort = { modulesSolved: 0, arcsDeleted: 0, arcsContracted: 0, antiparallelMerges: 0 };
  const quasiArcs: QuasiArc[] = [];
  const totalWeight = parts.reduce((sum, part) => sum + weightOf(part), 0);
  const numbers = new Int32Array(problem.network.events);
  let doneWeight = 0;

  function solvePart(part: Part, index: number): QuasiArc {
    if (part.kind === 'arc') return plainArc(index, problem, priceScale);
    const children = part.children.map((child) => quasiArcs[child]);
    if (part.kind === 'series') return inSeries(children);
    if (part.kind === 'parallel') return inParallel(children);
    effort.modulesSolved++;
    const onProgress = (share: number) => settings.onProgress?.((doneWeight + share * weightOf(part)) / totalWeight);
    return crashModule(moduleOf(part, parts, numbers, children), { reductions, effort, onProgress });
  }

  parts.forEach((part, index) => {
    quasiArcs.push(solvePart(part, index));
    doneWeight += weightOf(part);
  });
  return { quasiArcs, effort };
}

/** Nearly all the time goes into modules, and grows faster than their size. */
const weightOf = (part: Part) => (part.kind === 'module' ? part.children.length ** 1.5 : 0);

const NO_MOVES: Move[] = [];
const DUMMY: QuasiArc = { normal: 0, shortest: 0, rigid: false, moves: NO_MOVES };

function plainArc(index: number, { network, curves }: CrashProblem, priceScale: number): QuasiArc {
  const [arc, curve] = [network.arcs[index], curves[index]];
  if (arc.kind === 'dummy' && !curve) return DUMMY;
  const normal = arc.duration;
  const moves = curve ? arcMoves(index, curve, priceScale) : NO_MOVES;
  const shortest = moves.reduce((left, { length }) => left - length, normal);
  return { normal, shortest, rigid: isContiguous(arc), moves };
}

/** The children of a module as arcs between events numbered from 0. `numbers` is scratch space, by event. */
function moduleOf(
  { children, to: exit }: CompoundPart,
  parts: Part[],
  numbers: Int32Array,
  quasiArcs: QuasiArc[],
): Module {
  const from = new Int32Array(children.length);
  const to = new Int32Array(children.length);
  let events = 0;
  let last = 0;
  children.forEach((child, arc) => {
    if (arc === 0 || parts[child].from !== parts[children[arc - 1]].from) numbers[parts[child].from] = events++;
    from[arc] = events - 1;
    last = Math.max(last, parts[child].to);
  });
  // The last event is the only one that no arc leaves.
  numbers[last] = events++;
  children.forEach((child, arc) => {
    to[arc] = numbers[parts[child].to];
  });
  const rigid = new Uint8Array(quasiArcs.map((quasiArc) => Number(quasiArc.rigid)));
  return { graph: graphFrom(events, from, to, rigid), goal: numbers[exit], quasiArcs };
}
