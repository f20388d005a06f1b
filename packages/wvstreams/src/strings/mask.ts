import type { Char } from '@charstar/core';
import { fail, INSPECT, readBoolean, readChar } from '@charstar/core/dialect';
import { ByteSet } from './byte-set.js';
import { borrowParameter, type WvStringParm } from './parameter.js';

/**
 * A set of bytes, as the Tcl functions take for their separators and nasties.
 *
 * @example
 * const mask = new WvStringMask(',;');
 * mask.at(';'); // true
 * mask.first(); // 44
 */
export class WvStringMask {
  #bytes = new ByteSet();
  #first = 0;
  #latin1: string | undefined;

  /** The bytes of the string `s`, or the one byte that a number gives, or a copy of another mask. NULL gives none. */
  constructor(s: WvStringMask | WvStringParm = null) {
    if (s instanceof WvStringMask) {
      for (const byte of s.#members()) this.#bytes.add(byte);
      this.#first = s.#first;
    } else {
      this.#setAll('WvStringMask', s, true);
    }
  }

  /** C++'s `mask[c]`: whether `c` is in the set. */
  at(c: Char): boolean {
    return this.#bytes.has(readChar('at', c));
  }

  /** The first byte that was given since the mask was made or cleared, or 0. Quirk: a byte set to false counts too. */
  first(): number {
    return this.#first;
  }

  /**
   * Empties the set.
   *
   * @throws `ERR_ARGUMENT` for a constant or frozen mask.
   */
  zap(): void {
    this.#checkChangeable('zap');
    this.#bytes = new ByteSet();
    this.#first = 0;
    this.#latin1 = undefined;
  }

  /**
   * Adds the bytes of the string `s`, or the one byte that a number gives. With a false `value`, it removes them.
   *
   * @throws `ERR_ARGUMENT` for a constant or frozen mask.
   */
  set(s: WvStringParm, value: boolean): void {
    this.#checkChangeable('set');
    this.#setAll('set', s, readBoolean('set', value));
  }

  #checkChangeable(fn: string): void {
    if (Object.isFrozen(this)) fail('ERR_ARGUMENT', fn, 'the mask is constant; change a copy, new WvStringMask(mask)');
  }

  #setAll(fn: string, s: WvStringParm, value: boolean): void {
    if (typeof s === 'number' || s === '\0') {
      this.#setByte(readChar(fn, s), value);
      return;
    }
    const bytes = borrowParameter(fn, s, 0);
    for (let i = 0; bytes?.[i]; i++) this.#setByte(bytes[i] as number, value);
  }

  #setByte(byte: number, value: boolean): void {
    this.#first ||= byte;
    this.#latin1 = undefined;
    if (value) this.#bytes.add(byte);
    else this.#bytes.delete(byte);
  }

  #members(): number[] {
    const members: number[] = [];
    for (let byte = 0; byte < 256; byte++) if (this.#bytes.has(byte)) members.push(byte);
    return members;
  }

  /** @internal The members, one character for each. */
  toLatin1(): string {
    this.#latin1 ??= String.fromCharCode(...this.#members());
    return this.#latin1;
  }

  /** The form that `console.log` shows. */
  [INSPECT](): string {
    return `${this.constructor.name}(${JSON.stringify(this.toLatin1())})`;
  }

  /** The content, by which `toEqual` and `isDeepStrictEqual` compare two masks. */
  get [Symbol.toStringTag](): string {
    return #first in this ? `${this.#first} first of ${this.#members()}` : 'WvStringMask';
  }
}
