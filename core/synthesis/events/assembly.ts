import { type Arrows, addArrow, sourcesByTarget, topologicalOrder } from '../../graph/lists.ts';
import type { Arc, ArrowNetwork, TaskArc } from '../network/arrow-network.ts';
import { finishOf, startOf } from '../network/ends.ts';
import type { Activity } from '../network/precedence.ts';
import { contractDummies } from './contraction.ts';
import type { EventGraph } from './event-graph.ts';
import type { Requirements } from './requirements.ts';

export interface Assembly {
  network: ArrowNetwork;
  /** By end. */
  eventOf: Int32Array;
}

/** Puts tasks, lags and dummies together, and numbers the events so that every arc goes upwards. */
export function assemble(activities: Activity[], requirements: Requirements, graph: EventGraph): Assembly {
  const fixed = fixedArrows(activities, requirements);
  const contracted = contractDummies(withJunctions(graph, activities), requirements, fixed);
  const { events, eventOf, dummies } = numberedUpwards(contracted, fixed);

  const arcs: Arc[] = [];
  activities.forEach(({ junction, duration }, activity) => {
    if (junction) return;
    const from = eventOf[startOf(activity)];
    const arc: TaskArc = { kind: 'task', from, to: eventOf[finishOf(activity)], duration, activity };
    if (requirements.contiguous[activity]) arc.contiguous = true;
    arcs.push(arc);
  });
  for (const { from, to, duration, cause } of requirements.lags) {
    arcs.push({ kind: 'lag', from: eventOf[from], to: eventOf[to], duration, cause });
  }
  const { offsets, items } = sourcesByTarget(events, dummies);
  for (let to = 0; to < events; to++) {
    for (let place = offsets[to]; place < offsets[to + 1]; place++) {
      arcs.push({ kind: 'dummy', from: items[place], to, duration: 0 });
    }
  }
  const latest = requirements.latest.map((bound) => ({ ...bound, event: eventOf[bound.event] }));
  return { network: { events, arcs, latest }, eventOf };
}

function fixedArrows(activities: Activity[], { lags }: Requirements): Arrows {
  const fixed: Arrows = { from: [], to: [] };
  activities.forEach(({ junction }, activity) => {
    if (!junction) addArrow(fixed, startOf(activity), finishOf(activity));
  });
  for (const { from, to } of lags) addArrow(fixed, from, to);
  return fixed;
}

/** A junction is a dummy between its two ends, which contraction turns into one event wherever it can. */
function withJunctions(graph: EventGraph, activities: Activity[]): EventGraph {
  const { eventOf, dummies } = graph;
  const junctions: Arrows = { from: [], to: [] };
  activities.forEach(({ junction }, activity) => {
    if (junction) addArrow(junctions, eventOf[startOf(activity)], eventOf[finishOf(activity)]);
  });
  return { ...graph, dummies: { from: dummies.from.concat(junctions.from), to: dummies.to.concat(junctions.to) } };
}

function numberedUpwards({ events, eventOf, dummies }: EventGraph, fixed: Arrows): EventGraph {
  const arrows = {
    from: fixed.from.map((end) => eventOf[end]).concat(dummies.from),
    to: fixed.to.map((end) => eventOf[end]).concat(dummies.to),
  };
  const isUsed = new Uint8Array(events);
  for (const event of eventOf) isUsed[event] = 1;
  for (const event of dummies.to) isUsed[event] = 1;
  const numbers = new Int32Array(events);
  let count = 0;
  for (const event of topologicalOrder(events, arrows)) if (isUsed[event]) numbers[event] = count++;
  const numberOf = (event: number) => numbers[event];
  return {
    events: count,
    eventOf: eventOf.map(numberOf),
    dummies: { from: dummies.from.map(numberOf), to: dummies.to.map(numberOf) },
  };
}
