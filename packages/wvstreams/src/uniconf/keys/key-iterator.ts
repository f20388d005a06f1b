import { fail, INSPECT } from '@charstar/core/dialect';
import { keyAt, readPath, type UniConfKey, type UniConfKeyLike } from './key.js';
import { segmentsOf } from './path.js';

/** `UniConfKey.Iter`: the segments of a key, as it is at each `rewind`. `for...of` rewinds and gives them too. */
export class UniConfKeyIter implements Iterable<UniConfKey> {
  readonly #key: UniConfKeyLike;
  #segments: readonly string[] = [];
  #index = -1;

  constructor(key: UniConfKeyLike) {
    this.#key = key;
    this.#segments = segmentsOf(readPath('Iter', key));
  }

  /** Goes to just before the first segment. */
  rewind(): void {
    this.#segments = segmentsOf(readPath('rewind', this.#key));
    this.#index = -1;
  }

  /** Goes to the next segment; false if there is none. */
  next(): boolean {
    this.#index++;
    return this.cur();
  }

  /** Whether the iterator is at a segment. */
  cur(): boolean {
    return this.#segments[this.#index] !== undefined;
  }

  /**
   * The current segment, as a new key.
   *
   * @throws `ERR_STATE` unless `cur()`.
   */
  ptr(): UniConfKey {
    return keyAt(this.#segments[this.#index] ?? fail('ERR_STATE', 'ptr', 'the iterator is not at a segment'));
  }

  *[Symbol.iterator](): Generator<UniConfKey> {
    for (this.rewind(); this.next(); ) yield this.ptr();
  }

  /** @internal */
  [INSPECT](): string {
    const key = JSON.stringify(`${keyAt(this.#segments.join('/'))}`);
    return `${this.constructor.name}(${key}${this.cur() ? `, at ${this.#index}` : ''})`;
  }
}
