import type { Bits } from '../../graph/bits';

/** Returns the array itself if it has at least `length` entries, and otherwise a copy that is long enough. */
export function withCapacity(array: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (length <= array.length) return array;
  const larger = new Int32Array(Math.max(length, Math.ceil(1.5 * array.length)));
  larger.set(array);
  return larger;
}

/** A hash table of bit sets. It gives them the indices 0, 1, 2, … as they are added, and stores them in one array. */
export class SetTable {
  size = 0;
  /** Set i starts at index i × `words`. */
  sets = new Int32Array(256);
  /** Open addressing with linear probing. A slot holds the index of a set plus 1, or 0 if it is empty. */
  private slots = new Int32Array(256);

  constructor(private readonly words: number) {}

  get bytes(): number {
    return this.sets.byteLength + this.slots.byteLength;
  }

  /** The index of the set that starts at `at` in `source`, or −1 if the table does not have it. */
  find(source: Int32Array, at: number): number {
    return this.slots[this.slotOf(source, at)] - 1;
  }

  /** Adds the set if it is new, and returns its index in either case. */
  add(source: Int32Array, at: number): number {
    const { words } = this;
    const slot = this.slotOf(source, at);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    const sets = (this.sets = withCapacity(this.sets, (this.size + 1) * words));
    for (let k = 0; k < words; k++) sets[this.size * words + k] = source[at + k];
    this.slots[slot] = ++this.size;
    if (2 * this.size > this.slots.length) {
      this.slots = new Int32Array(2 * this.slots.length);
      for (let i = 0; i < this.size; i++) this.slots[this.slotOf(sets, i * words)] = i + 1;
    }
    return this.size - 1;
  }

  copyTo(target: Bits, index: number): void {
    for (let k = 0; k < this.words; k++) target[k] = this.sets[index * this.words + k];
  }

  private slotOf(source: Int32Array, at: number): number {
    const { words, slots, sets } = this;
    let hash = 0;
    for (let k = 0; k < words; k++) {
      hash = Math.imul(hash ^ source[at + k], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b);
    const mask = slots.length - 1;
    for (let slot = (hash ^ (hash >>> 13)) & mask; ; slot = (slot + 1) & mask) {
      if (slots[slot] === 0) return slot;
      const start = (slots[slot] - 1) * words;
      let k = 0;
      while (k < words && sets[start + k] === source[at + k]) k++;
      if (k === words) return slot;
    }
  }
}
