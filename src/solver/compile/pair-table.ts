/** Numbers unordered pairs from 0, in the order in which they are first seen. Several times quicker than a Map. */
export class PairTable {
  /** For each pair, its smaller and its larger member. */
  readonly first: number[] = [];
  readonly second: number[] = [];
  /** Open addressing: a pair's number plus 1, or 0 for an empty slot. */
  private slots = new Int32Array(256);

  get count(): number {
    return this.first.length;
  }

  numberOf(one: number, other: number): number {
    const first = Math.min(one, other);
    const second = Math.max(one, other);
    const slot = this.slotOf(first, second);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    this.first.push(first);
    this.second.push(second);
    this.slots[slot] = this.count;
    if (this.count * 2 > this.slots.length) this.grow();
    return this.count - 1;
  }

  /** -1 if the pair has not been seen. */
  find(first: number, second: number): number {
    return this.slots[this.slotOf(first, second)] - 1;
  }

  private slotOf(first: number, second: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = (Math.imul(Math.imul(first, 40_503) + second, 0x9e3779b1) >>> 8) & mask;
    while (slots[slot] > 0 && (this.first[slots[slot] - 1] !== first || this.second[slots[slot] - 1] !== second)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private grow(): void {
    this.slots = new Int32Array(this.slots.length * 4);
    for (let pair = 0; pair < this.count; pair++)
      this.slots[this.slotOf(this.first[pair], this.second[pair])] = pair + 1;
  }
}
