import { DAY } from '../../calendar/time.ts';
import type { Locale } from '../../language/locale.ts';
import type { Diagram, Element, Sketch } from '../diagram.ts';
import { diagramOf, layoutGraphOf } from '../layout/graph.ts';
import { placeInLayers } from '../layout/layered.ts';
import { type Axis, placeOnTimeScale } from '../layout/time-scale.ts';
import { sketchArrows } from './arrows.ts';
import { sketchBoxes } from './boxes.ts';
import { withoutManyDates, withShortDates } from './date-arcs.ts';
import { type Budget, excerptOf, SCREEN_BUDGET, type Scope } from './excerpt.ts';
import { joinedUp } from './gaps.ts';
import { type Scene, tasksOf } from './scene.ts';
import { Wording } from './wording.ts';

export const FORMS = ['arrows', 'timed', 'boxes'] as const;

export interface NetworkView extends Scope {
  /** Arrows in layers, which is the default; arrows on a time scale; or activity on node. */
  form?: (typeof FORMS)[number];
  /** Events also show their early time, late time and reserve. */
  times?: boolean;
}

export async function drawNetwork(
  scene: Scene,
  view: NetworkView,
  locale: Locale,
  budget = SCREEN_BUDGET,
): Promise<Diagram> {
  const wording = new Wording(scene, locale);
  const { nodes, edges, tasks } = (view.form === 'boxes' ? boxesWithin : arrowsWithin)(budget, scene, view, wording);
  const withTasks = <Kind extends Element>(element: Kind): Kind =>
    element.part === undefined ? element : { ...element, holds: tasksOf(scene, element.subject.index) };
  const sketch = { nodes: nodes.map(withTasks), edges: edges.map(withTasks), tasks };
  if (view.form === 'timed' && sketch.nodes.length > 0) return placeOnTimeScale(sketch, axisOf(scene, wording));
  return diagramOf(sketch, await placeInLayers(layoutGraphOf(sketch)));
}

function arrowsWithin(budget: Budget, scene: Scene, view: NetworkView, wording: Wording): Sketch {
  const excerpt = excerptOf(scene, view, budget);
  const isUnfiltered = (view.filter?.kind ?? 'all') === 'all';
  const { parts, gaps } = isUnfiltered ? joinedUp(scene, excerpt, view.root) : { parts: excerpt, gaps: [] };
  const sketchOf = (some: number[]) => sketchArrows(scene, some, wording, { ...view, gaps });
  // On a time scale, an event's place says its date.
  if (view.form === 'timed') return sketchOf(withoutManyDates(scene, parts, () => true));
  return withShortDates(scene, sketchOf(parts));
}

/** The budget counts events and arrows, but boxes may need far more links, so it shrinks until they fit as well. */
function boxesWithin(budget: Budget, scene: Scene, view: NetworkView, wording: Wording): Sketch {
  for (let tried = budget; ; tried = { whole: tried.excerpt, core: tried.core * 0.7, excerpt: tried.excerpt * 0.7 }) {
    const sketch = sketchBoxes(scene, excerptOf(scene, view, tried), wording, view.root);
    if (sketch.nodes.length + sketch.edges.length <= budget.whole) return sketch;
  }
}

function axisOf({ project, schedule }: Scene, wording: Wording): Axis {
  const write = schedule.finish - schedule.start > 365 * DAY ? wording.figures.date : wording.figures.shortDate;
  return { day: project.units.day, textAt: (time) => write(wording.momentAt(time)) };
}
