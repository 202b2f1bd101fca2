/**
 * The full list of a start: every finish of its block that comes before it, directly or through other tasks.
 * The search goes back from the block's starts to its earliest finish, nearest events first. When the budget runs out
 * a list may lack indirect predecessors, which forgoes savings but never adds order.
 */

import { type Arrows, ranksOf, sourcesByTarget } from '../../graph/lists.ts';
import type { Budget } from '../network/budget.ts';
import { addBit, type Bits, bitRows, unite, wordsFor } from './bits.ts';
import type { Block } from './blocks.ts';

/** `arrows` holds the tasks and dummies between events, and `order` the events in order of time. */
export function fullListFinder(arrows: Arrows, order: Int32Array, budget: Budget) {
  const { offsets, items } = sourcesByTarget(order.length, arrows);
  const rank = ranksOf(order);
  const rowOf = new Int32Array(order.length).fill(-1);

  function eventsBetween({ finishes, starts }: Block) {
    const earliest = finishes.reduce((least, finish) => Math.min(least, rank[finish]), Infinity);
    const found = starts.concat(finishes);
    found.forEach((event, row) => {
      rowOf[event] = row;
    });
    for (let done = starts.length; done < found.length && budget.allowsMore(); done++) {
      const event = found[done];
      budget.spend((1 + offsets[event + 1] - offsets[event]) * (8 + wordsFor(finishes.length)));
      for (let place = offsets[event]; place < offsets[event + 1]; place++) {
        const earlier = items[place];
        if (rowOf[earlier] < 0 && rank[earlier] > earliest) rowOf[earlier] = found.push(earlier) - 1;
      }
    }
    return found;
  }

  return (block: Block): Bits[] => {
    const found = eventsBetween(block);
    const lists = bitRows(found.length, block.finishes.length);
    block.finishes.forEach((finish, place) => {
      addBit(lists[rowOf[finish]], place);
    });
    for (const reached of Int32Array.from(found, (event) => rank[event]).sort()) {
      const event = order[reached];
      for (let place = offsets[event]; place < offsets[event + 1]; place++) {
        if (rowOf[items[place]] >= 0) unite(lists[rowOf[event]], lists[rowOf[items[place]]]);
      }
    }
    for (const event of found) rowOf[event] = -1;
    return lists.slice(0, block.starts.length);
  };
}
