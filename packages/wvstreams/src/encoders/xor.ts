import type { ByteLike, Int64 } from '@charstar/core';
import { borrowBytes, copyOf, failType } from '@charstar/core/dialect';
import { readCount } from '../buffers/store.js';
import { DirectEncoder } from './direct.js';

/**
 * XORs the data with a key that repeats across calls, so a second pass restores it. This hides nothing from an
 * attacker. Quirk: it cannot be reset.
 *
 * @example
 * new WvXOREncoder(' ', 1).strflushstr('Case').toString(); // 'cASE'
 */
export class WvXOREncoder extends DirectEncoder {
  readonly #key: Uint8Array;
  #position = 0;

  /**
   * Copies the first `keylen` bytes of `key`.
   *
   * @throws `ERR_ARGUMENT` if `keylen` is 0; `ERR_BOUNDS` if `key` is shorter.
   */
  constructor(key: ByteLike, keylen: Int64) {
    super(1, new.target === WvXOREncoder);
    const bytes = borrowBytes('WvXOREncoder', key, 0);
    const length = readCount('WvXOREncoder', keylen, bytes.length);
    if (length === 0) failType('WvXOREncoder', 'a key of 1 byte or more', length);
    this.#key = copyOf(bytes, 0, length);
  }

  /** @internal */
  protected fork(): WvXOREncoder {
    return new WvXOREncoder(this.#key, this.#key.length);
  }

  /** @internal */
  protected convert(dest: Uint8Array, bytes: Uint8Array, length: number): number {
    const key = this.#key;
    let position = this.#position;
    for (let i = 0; i < length; i++) {
      dest[i] = (bytes[i] as number) ^ (key[position] as number);
      if (++position === key.length) position = 0;
    }
    this.#position = position;
    return length;
  }
}
