/**
 * A detour is a path of two or more arcs. The search for the longest ones runs from most events in turn, so it visits
 * only what lies near each, where `longestPaths` would sweep the whole graph every time. All searches together are
 * held to a budget that is linear in the links; one that is cut short only finds shorter detours, or none.
 */
import type { Graph } from '../../graph/longest-paths.ts';
import { Budget } from './budget.ts';

const BASE_STEPS = 4_000_000;
const STEPS_PER_LINK = 50;

export class DetourFinder {
  readonly budget = new Budget();
  /** By event, the length of the longest detour from the last search's source. It holds for the heads of its arcs. */
  readonly detours: Float64Array;
  readonly #graph: Graph;
  readonly #stepsPerLink: number;
  readonly #longest: Float64Array;
  /** By event, the one before it on its longest path, and on its longest detour. */
  readonly #beforeOnPath: Int32Array;
  readonly #beforeOnDetour: Int32Array;
  readonly #reachedFrom: Int32Array;
  readonly #queue: Int32Array;

  constructor(graph: Graph, links: number) {
    const { events } = graph;
    this.#graph = graph;
    this.#stepsPerLink = STEPS_PER_LINK + BASE_STEPS / links;
    this.detours = new Float64Array(events);
    this.#longest = new Float64Array(events);
    this.#beforeOnPath = new Int32Array(events);
    this.#beforeOnDetour = new Int32Array(events);
    this.#reachedFrom = new Int32Array(events).fill(-1);
    this.#queue = new Int32Array(events);
    this.budget.grant(BASE_STEPS);
  }

  /** Finds the detours from `source` to the heads of some of its `arcs`. Each event may be a source once. */
  search(source: number, arcs: number[], lengths: Float64Array): void {
    const { to, leaving } = this.#graph;
    const [longest, detours] = [this.#longest, this.detours];
    const horizon = arcs.reduce((furthest, arc) => Math.max(furthest, to[arc]), 0);
    this.budget.grant(this.#stepsPerLink * arcs.length);
    longest[source] = 0;
    this.#beforeOnPath[source] = -1;
    for (const event of this.#explore(source, horizon)) {
      for (let place = leaving.offsets[event]; place < leaving.offsets[event + 1]; place++) {
        const next = to[leaving.items[place]];
        const length = longest[event] + lengths[leaving.items[place]];
        // Among equals the later event wins, so that a path does not take a link that skips tasks.
        if (length >= longest[next]) {
          longest[next] = length;
          this.#beforeOnPath[next] = event;
        }
        if (event !== source && length >= detours[next]) {
          detours[next] = length;
          this.#beforeOnDetour[next] = event;
        }
      }
    }
  }

  /** The events on the longest detour to `head`, backwards. */
  *eventsBefore(head: number): Generator<number> {
    for (let event = this.#beforeOnDetour[head]; event >= 0; event = this.#beforeOnPath[event]) yield event;
  }

  /** The events that are reached short of the horizon, nearest first while the budget lasts. They come sorted. */
  #explore(source: number, horizon: number): Int32Array {
    const { to, leaving } = this.#graph;
    const queue = this.#queue;
    let size = 0;
    let done = 0;
    queue[size++] = source;
    do {
      const event = queue[done++];
      this.budget.spend(1 + leaving.offsets[event + 1] - leaving.offsets[event]);
      for (let place = leaving.offsets[event]; place < leaving.offsets[event + 1]; place++) {
        const next = to[leaving.items[place]];
        if (this.#reachedFrom[next] === source) continue;
        this.#reachedFrom[next] = source;
        this.#longest[next] = this.detours[next] = -Infinity;
        if (next < horizon) queue[size++] = next;
      }
    } while (done < size && this.budget.allowsMore());
    return queue.subarray(0, done).sort();
  }
}
