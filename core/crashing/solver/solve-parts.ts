/** Gives every part of a decomposition its quasi-arc, children first, taking from the cache what has not changed. */
import type { CompoundPart, Decomposition, Part } from '../../decomposition/parts.ts';
import { graphFrom } from '../../graph/longest-paths.ts';
import { type Arc, isContiguous } from '../../synthesis/network/arrow-network.ts';
import type { CrashProblem } from '../model/problem.ts';
import { crashModule, type Module } from './crash-module.ts';
import { inParallel, inSeries, type Move, type QuasiArc } from './cuts/quasi-arc.ts';
import type { PartCache } from './part-cache.ts';
import { taskMoves } from './prices.ts';
import type { Reductions } from './reductions.ts';
import type { Effort } from './solution.ts';

interface Settings {
  priceScale: number;
  reductions: Reductions;
  cache?: PartCache;
  onProgress?(share: number): void;
}

export function solveParts(problem: CrashProblem, { parts }: Decomposition, settings: Settings) {
  const { priceScale, reductions, cache } = settings;
  const effort: Effort = { partsSolved: 0, modulesSolved: 0, arcsDeleted: 0, arcsContracted: 0, antiparallelMerges: 0 };
  const quasiArcs: QuasiArc[] = [];
  const ids: number[] = [];
  const totalWeight = parts.reduce((sum, part) => sum + weightOf(part), 0);
  const numbers = new Int32Array(problem.network.events);
  let doneWeight = 0;

  function solvePart(part: Part, index: number): QuasiArc {
    if (part.kind === 'arc') return plainArc(problem.network.arcs[index], problem, priceScale);
    effort.partsSolved++;
    const children = part.children.map((child) => quasiArcs[child]);
    if (part.kind === 'series') return inSeries(children);
    if (part.kind === 'parallel') return inParallel(children);
    effort.modulesSolved++;
    const onProgress = (share: number) => settings.onProgress?.((doneWeight + share * weightOf(part)) / totalWeight);
    return crashModule(moduleOf(part, parts, numbers, children), { reductions, effort, onProgress });
  }

  function keyOf(part: Part, index: number): string {
    if (part.kind === 'arc') return arcKey(problem.network.arcs[index], problem);
    const key = `${part.kind} ${part.children.map((child) => ids[child])}`;
    if (part.kind !== 'module') return key;
    const { from, to, goal } = ownNetwork(part, parts, numbers);
    return `${key} ${from} ${to} ${goal}`;
  }

  cache?.begin(priceScale);
  parts.forEach((part, index) => {
    const entry = cache?.entryFor(keyOf(part, index), () => solvePart(part, index));
    if (entry) ids.push(entry.id);
    quasiArcs.push(entry?.quasiArc ?? solvePart(part, index));
    doneWeight += weightOf(part);
  });
  return { quasiArcs, effort };
}

/** Nearly all the time goes into modules, and grows faster than their size. */
const weightOf = (part: Part) => (part.kind === 'module' ? part.children.length ** 1.5 : 0);

const NO_MOVES: Move[] = [];
const DUMMY: QuasiArc = { normal: 0, shortest: 0, rigid: false, moves: NO_MOVES };

function plainArc(arc: Arc, { curves }: CrashProblem, priceScale: number): QuasiArc {
  if (arc.kind === 'dummy') return DUMMY;
  const normal = arc.duration;
  const curve = arc.kind === 'task' && curves[arc.activity];
  const moves = curve ? taskMoves(arc.activity, curve, priceScale) : NO_MOVES;
  const shortest = moves.reduce((left, { length }) => left - length, normal);
  return { normal, shortest, rigid: isContiguous(arc), moves };
}

function arcKey(arc: Arc, { curves }: CrashProblem): string {
  if (arc.kind !== 'task') return `fixed ${arc.duration}`;
  const corners = curves[arc.activity]?.map(({ duration, cost }) => `${duration}:${cost}`);
  return `task ${arc.activity} ${arc.duration} ${arc.contiguous} ${corners}`;
}

/** The children of a module as arcs between events numbered from 0. `numbers` is scratch space, by event. */
function ownNetwork({ children, to: exit }: CompoundPart, parts: Part[], numbers: Int32Array) {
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
  return { events, from, to, goal: numbers[exit] };
}

function moduleOf(part: CompoundPart, parts: Part[], numbers: Int32Array, quasiArcs: QuasiArc[]): Module {
  const { events, from, to, goal } = ownNetwork(part, parts, numbers);
  const rigid = new Uint8Array(quasiArcs.map((quasiArc) => Number(quasiArc.rigid)));
  return { graph: graphFrom(events, from, to, rigid), goal, quasiArcs };
}
