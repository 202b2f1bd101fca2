/** Seeded choices, so that a search wanders and yet gives the same network every time. */
export class SeededRandom {
  #state = 1;

  below(count: number) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) | 0;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * count);
  }

  /** The numbers below `count`, in a random order. */
  order(count: number): number[] {
    const order: number[] = [];
    for (let next = 0; next < count; next++) {
      const place = this.below(next + 1);
      order.push(order[place] ?? next);
      order[place] = next;
    }
    return order;
  }
}
