/** The earlier names of the types in mode-network.ts, under which the parent folder still imports them. */
export type { Mode, ModeArc as Leg, ModeNetwork as LegNetwork, Question, Ticks, Times } from './mode-network.ts';
export { longestOf, modeWithin, valueAt } from './mode-network.ts';
