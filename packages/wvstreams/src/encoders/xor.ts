import type { ByteLike, Int64 } from '@charstar/core';
import { borrowBytes, copyOf, failType } from '@charstar/core/dialect';
import type { WvBuf } from '../buffers/buf.js';
import { readCount } from '../buffers/store.js';
import { PiecewiseEncoder } from './piecewise.js';

/**
 * XORs the data with a key that repeats across calls, so a second pass restores it. This hides nothing from an
 * attacker. Quirk: it cannot be reset.
 *
 * @example
 * new WvXOREncoder(' ', 1).strflushstr('Case').toString(); // 'cASE'
 */
export class WvXOREncoder extends PiecewiseEncoder {
  readonly #key: Uint8Array;
  #position = 0;

  /**
   * Copies the first `keylen` bytes of `key`.
   *
   * @throws `ERR_ARGUMENT` if `keylen` is 0; `ERR_BOUNDS` if `key` is shorter.
   */
  constructor(key: ByteLike, keylen: Int64) {
    super();
    const bytes = borrowBytes('WvXOREncoder', key, 0);
    const length = readCount('WvXOREncoder', keylen, bytes.length);
    if (length === 0) failType('WvXOREncoder', 'a key of 1 byte or more', length);
    this.#key = copyOf(bytes, 0, length);
  }

  protected _encode(inbuf: WvBuf, outbuf: WvBuf, _flush: boolean): boolean {
    return this.convertAll(inbuf, outbuf, 1);
  }

  /** @internal */
  protected convert(dest: Uint8Array, bytes: Uint8Array): number {
    const key = this.#key;
    let position = this.#position;
    for (let i = 0; i < bytes.length; i++) {
      dest[i] = (bytes[i] as number) ^ (key[position] as number);
      if (++position === key.length) position = 0;
    }
    this.#position = position;
    return bytes.length;
  }
}
