/** A count of elementary steps. It stands in for a clock, so that results repeat on any machine. */
export class Budget {
  /** Whether any search was cut short. */
  ranOut = false;
  #left = 0;

  /** Adds to what is left; a debt is forgiven, so that one hard part cannot starve the next. */
  grant(steps: number) {
    this.#left = Math.max(this.#left, 0) + steps;
  }

  spend(steps: number) {
    this.#left -= steps;
  }

  /** Ask only when there is more to do. */
  allowsMore() {
    if (this.#left <= 0) this.ranOut = true;
    return this.#left > 0;
  }
}
