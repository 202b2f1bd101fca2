// Chooses what to draw of a network of any size: a set of parts, none inside another, within a budget of elements.
// Parts are opened from the root down while they fit, critical ones first. If the parts that must be open are already
// too much, those that matter least are left out. Cost: linear in the network, and one sort.
// Under Structure's folding, that folding alone says which parts are open, and what does not fit is left out.

import { withoutManyDates } from './date-arcs.ts';
import { arcsPassing, type Filter } from './filter.ts';
import { type Folding, opennessOf, partsWithKeys } from './folding.ts';
import { mostImportant, type RankedArrow, type Room, WIDEST_FAN } from './importance.ts';
import { childrenOf, countByPart, type Scene } from './scene.ts';

export interface Scope extends Partial<Folding> {
  /** The part to draw; by default the whole network. */
  root?: number;
  filter?: Filter;
  /** Arcs that must be drawn, with what lies around them. */
  focus?: number[];
}

/** A network of up to `whole` events and arrows is drawn whole, and a larger one is cut down. */
export interface Budget extends Room {
  whole: number;
}

export const SCREEN_BUDGET: Budget = { whole: 500, core: 420, excerpt: 300 };

/** When something must be left out, this share of the budget goes to parts, and the rest to opening them. */
const SHARE_BEFORE_OPENING = 0.8;
/** A part with more of the tasks than this is never left folded: one arrow would say nothing of the project. */
const SHARE_OF_BULK = 0.4;

/** The tree of parts under `root`, without those that the filter leaves out. */
interface FilteredParts {
  scene: Scene;
  root: number;
  /** The children of a part that pass the filter. */
  inside(part: number): number[];
}

export function excerptOf(scene: Scene, scope: Scope, budget: Budget): number[] {
  const { root = scene.decomposition.root, filter = { kind: 'all' }, focus = [], unfolded } = scope;
  const [folded, opened] = [scope.folded, scope.opened].map((keys) => partsWithKeys(scene, keys));
  const passing = countByPart(scene.parents, arcsPassing(scene, filter));
  if (!passing[root]) return [];
  const inside = (part: number) => childrenOf(scene, part).filter((child) => passing[child] > 0);
  const filtered = { scene, root, inside };
  if (unfolded) {
    const parts = openAll(filtered, [root], opennessOf(scene, { ...scope, unfolded }));
    if (sizeOf(scene, parts) <= budget.whole) return parts;
    const holdsFocus = countByPart(scene.parents, [...focus, ...opened.slice(-1).flatMap(inside)]);
    const inFocus = parts.filter((part) => holdsFocus[part] > 0);
    return withoutLooseEnds(filtered, cutDown(scene, parts, inFocus, budget));
  }
  const around = (arcs: number[]) => withFolded(filtered, automatic(filtered, arcs, budget), folded);

  // The user's folds go on top of the automatic choice, so that nothing else changes with them while there is room.
  const chosen = openAll(filtered, around(focus), (part) => opened.includes(part));
  if (opened.length === 0 || sizeOf(scene, chosen) <= Math.max(budget.whole, SCREEN_BUDGET.whole)) return chosen;
  // Otherwise the part that was opened last becomes the focus.
  return around(opened.slice(-1).flatMap(inside));
}

function automatic(filtered: FilteredParts, focus: number[], budget: Budget): number[] {
  const { scene, root } = filtered;
  const whole = openAll(filtered, [root], () => true);
  if (whole.length <= budget.whole && sizeOf(scene, whole) <= budget.whole) return whole;

  const { taskCounts, timing } = scene;
  const criticalTasks = whole.filter((arc) => timing.critical[arc] && taskCounts[arc] > 0);
  const criticalFits = sizeOf(scene, criticalTasks) <= budget.core;
  const aboveFocus = focus.map((part) => scene.parents[part]);
  const holdsFocus = countByPart(scene.parents, aboveFocus);
  // Folded with its lags, a lone task would seem to last as long as they all do.
  const isWorthFolding = (part: number) => taskCounts[part] > 1 && taskCounts[part] <= taskCounts[root] * SHARE_OF_BULK;
  const mustOpen = (part: number) =>
    holdsFocus[part] > 0 || !isWorthFolding(part) || (criticalFits && timing.critical[part]);
  const kept = cutDown(scene, openAll(filtered, [root], mustOpen), focus, budget, SHARE_BEFORE_OPENING);
  return withoutLooseEnds(filtered, openWhileTheyFit(filtered, kept, budget.excerpt));
}

/** If the parts do not fit an excerpt, those that matter most, within `share` of it. */
function cutDown(scene: Scene, parts: number[], focus: number[], budget: Budget, share = 1): number[] {
  const needed = withoutManyDates(scene, parts, (arc) => !scene.timing.critical[arc]);
  if (sizeOf(scene, needed) <= budget.excerpt) return needed;
  return mostImportant(tasksFirst(rankedArrows(scene, needed)), focus, { ...budget, excerpt: budget.excerpt * share });
}

/** A link into a started task has next to no reserve, so no link with reserve may outrank the tasks at its ends. */
function tasksFirst(arrows: RankedArrow[]): RankedArrow[] {
  const leastAt = new Map<number, number>();
  for (const { from, to, reserve } of arrows.filter(({ isLink }) => !isLink)) {
    for (const event of [from, to]) leastAt.set(event, Math.min(reserve, leastAt.get(event) ?? Infinity));
  }
  return arrows.map((arrow) => {
    if (!arrow.isLink || arrow.reserve === 0) return arrow;
    return { ...arrow, reserve: Math.max(arrow.reserve, leastAt.get(arrow.from) ?? 0, leastAt.get(arrow.to) ?? 0) };
  });
}

/** A lag or a dummy says nothing when the work at its far end is left out. */
function withoutLooseEnds(filtered: FilteredParts, parts: number[]): number[] {
  const { decomposition, taskCounts } = filtered.scene;
  const [whole, ...drawn] = [filtered.root, ...parts].map((part) => decomposition.parts[part]);
  const ends = [whole, ...drawn].flatMap(({ from, to }) => [from, to]);
  const isJoined = (event: number) => ends.indexOf(event) !== ends.lastIndexOf(event);
  const kept = parts.filter((part, at) => taskCounts[part] > 0 || (isJoined(drawn[at].from) && isJoined(drawn[at].to)));
  return kept.length === parts.length || kept.length === 0 ? parts : withoutLooseEnds(filtered, kept);
}

function withFolded({ scene, root }: FilteredParts, parts: number[], folded: number[]): number[] {
  if (folded.length === 0) return parts;
  const outermost = parts.map((part) => {
    let shown = part;
    for (let above = part; above !== root; above = scene.parents[above]) if (folded.includes(above)) shown = above;
    return shown;
  });
  return [...new Set(outermost)].sort((a, b) => a - b);
}

function openAll({ scene, inside }: FilteredParts, top: number[], wants: (part: number) => boolean): number[] {
  const opens = (part: number) => part >= scene.network.arcs.length && wants(part);
  const met = [...top];
  for (const part of met) if (opens(part)) for (const child of inside(part)) met.push(child);
  return met.filter((part) => !opens(part)).sort((a, b) => a - b);
}

function openWhileTheyFit(filtered: FilteredParts, parts: number[], budget: number): number[] {
  const { scene } = filtered;
  const drawn = new Set(parts);
  const { reserves } = scene.timing;
  let size = sizeOf(scene, parts);
  for (let level = parts; level.length > 0; ) {
    const next: number[][] = [];
    for (const part of [...level].sort((a, b) => reserves[a] - reserves[b] || a - b)) {
      const contents = openAll(filtered, filtered.inside(part), (child) => scene.taskCounts[child] <= 1);
      const growth = sizeOf(scene, [part, ...contents]) - sizeOf(scene, [part]) - 1;
      const isFan = scene.decomposition.parts[part].kind === 'parallel' && contents.length > WIDEST_FAN;
      if (contents.length === 0 || isFan || size + growth > budget) continue;
      size += growth;
      drawn.delete(part);
      for (const child of contents) drawn.add(child);
      next.push(contents);
    }
    level = next.flat();
  }
  return [...drawn].sort((a, b) => a - b);
}

export function eventsOf({ decomposition }: Scene, parts: readonly number[]): number[] {
  const ends = parts.flatMap((part) => [decomposition.parts[part].from, decomposition.parts[part].to]);
  return [...new Set(ends)].sort((a, b) => a - b);
}

export function sizeOf(scene: Scene, parts: readonly number[]): number {
  return parts.length + eventsOf(scene, parts).length;
}

export function rankedArrows({ decomposition, timing, taskCounts }: Scene, parts: readonly number[]): RankedArrow[] {
  return parts.map((id) => {
    const { from, to } = decomposition.parts[id];
    // What has no reserve and yet is not critical is finished, and so matters least.
    const reserve = timing.reserves[id] > 0 ? timing.reserves[id] : Infinity;
    return {
      id,
      from,
      to,
      time: timing.early[to],
      reserve: timing.critical[id] ? 0 : reserve,
      isLink: taskCounts[id] === 0,
    };
  });
}
