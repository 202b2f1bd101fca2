import { type Arrows, addArrow, joinArrows, mapArrows, sourcesByTarget, topologicalOrder } from '../../graph/lists.ts';
import type { Arc, ArrowNetwork, TaskArc } from '../network/arrow-network.ts';
import { arrowsAlong, finishOf, startOf } from '../network/ends.ts';
import type { Activity } from '../network/precedence.ts';
import { contractDummies } from './contraction.ts';
import { betweenEvents, type EventGraph } from './event-graph.ts';
import type { Requirements } from './requirements.ts';

export interface Assembly {
  network: ArrowNetwork;
  /** By end. */
  eventOf: Int32Array;
}

/** Puts tasks, lags and dummies together, and numbers the events so that every arc goes upwards. */
export function assemble(activities: Activity[], requirements: Requirements, graph: EventGraph): Assembly {
  const tasks = [...activities.keys()].filter((activity) => !activities[activity].junction);
  const junctions = [...activities.keys()].filter((activity) => activities[activity].junction);
  const fixed = arrowsAlong(tasks);
  for (const { from, to } of requirements.lags) addArrow(fixed, from, to);
  // A junction is a dummy between its two ends, which contraction turns into one event wherever it can.
  const joined = { ...graph, dummies: joinArrows(graph.dummies, betweenEvents(graph, arrowsAlong(junctions))) };
  const { events, eventOf, dummies } = numberedUpwards(contractDummies(joined, requirements, fixed), fixed);

  const arcs = tasks.map((activity): Arc => {
    const [from, to] = [eventOf[startOf(activity)], eventOf[finishOf(activity)]];
    const arc: TaskArc = { kind: 'task', from, to, duration: activities[activity].duration, activity };
    if (requirements.contiguous[activity]) arc.contiguous = true;
    return arc;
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

function numberedUpwards(graph: EventGraph, fixed: Arrows): EventGraph {
  const { events, eventOf, dummies } = graph;
  const arrows = joinArrows(betweenEvents(graph, fixed), dummies);
  const isUsed = new Uint8Array(events);
  for (const event of eventOf) isUsed[event] = 1;
  for (const event of dummies.to) isUsed[event] = 1;
  const numbers = new Int32Array(events);
  let count = 0;
  for (const event of topologicalOrder(events, arrows)) if (isUsed[event]) numbers[event] = count++;
  const numberOf = (event: number) => numbers[event];
  return { events: count, eventOf: eventOf.map(numberOf), dummies: mapArrows(dummies, numberOf) };
}
