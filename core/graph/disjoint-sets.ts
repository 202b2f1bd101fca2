/** Union-find over the numbers below `size`. */
export class DisjointSets {
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = new Int32Array(size);
    for (let member = 0; member < size; member++) this.parents[member] = member;
  }

  leaderOf(member: number): number {
    const { parents } = this;
    let leader = member;
    while (parents[leader] !== leader) {
      parents[leader] = parents[parents[leader]];
      leader = parents[leader];
    }
    return leader;
  }

  /** The leader of `member` leads the union. */
  absorb(member: number, other: number): void {
    this.parents[this.leaderOf(other)] = this.leaderOf(member);
  }
}
