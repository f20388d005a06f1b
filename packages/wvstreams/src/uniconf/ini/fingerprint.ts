import { toLower } from '@charstar/core/dialect';
import { MAX_INI_KEYS } from '../limits.js';

// Never more than half full, since a reader stops at the limit.
const SLOTS = 2 * MAX_INI_KEYS;

/**
 * Stands in for a node of a tree, and remembers only a hash of each key. Counting a file's keys so is several times
 * quicker than building them. Two keys with one hash count once, so the count is never too high.
 */
export class Fingerprint {
  value: string | undefined;
  readonly #table: Int32Array;
  readonly #slot: number;
  readonly #check: number;

  /** The root, by default. Its hash is random, so that no file can be made to crowd the table. */
  constructor(table: Int32Array = new Int32Array(SLOTS), slot = (Math.random() * 2 ** 31) | 0, check = 1) {
    this.#table = table;
    this.#slot = slot;
    this.#check = check;
  }

  child(name: string): Fingerprint | undefined {
    const child = this.#hash(name);
    return this.#table[child.#find()] === 0 ? undefined : child;
  }

  add(name: string): Fingerprint {
    const child = this.#hash(name);
    this.#table[child.#find()] = child.#check;
    return child;
  }

  #hash(name: string): Fingerprint {
    let slot = this.#slot;
    let check = this.#check;
    // One step past the end, to mark where the name stops.
    for (let i = 0; i <= name.length; i++) {
      const code = i < name.length ? toLower(name.charCodeAt(i)) : 0x100;
      slot = Math.imul(slot ^ code, 0x9e3779b1);
      slot ^= slot >>> 15;
      check = Math.imul(check + code, 0x85ebca6b) ^ (check >>> 13);
    }
    return new Fingerprint(this.#table, slot, check || 1);
  }

  /** The slot that holds this key, or else the empty one that would. */
  #find(): number {
    let at = this.#slot & (SLOTS - 1);
    while (this.#table[at] !== 0 && this.#table[at] !== this.#check) at = (at + 1) & (SLOTS - 1);
    return at;
  }
}
