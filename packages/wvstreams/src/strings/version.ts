import { type ByteLike, cstr, type Int64 } from '@charstar/core';
import { borrowBytes, cLength, digitValue, findByte, readDestination, wrapInteger } from '@charstar/core/dialect';

const ZERO = 0x30;
const DOT = 0x2e;
const UNDERSCORE = 0x5f;

function readVersion(fn: string, ver: Int64): number {
  return wrapInteger(fn, ver, 32, false) as number;
}

function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, '0');
}

/** Reads the hex fields of a version from left to right, skipping whatever is not a digit. */
class FieldReader {
  readonly #bytes: Uint8Array;
  readonly #end: number;
  #at = 0;

  constructor(fn: string, str: ByteLike) {
    this.#bytes = borrowBytes(fn, str, 0);
    this.#end = cLength(this.#bytes);
  }

  /** Up to `most` digits before the next `.` or `_`, which is consumed. */
  separated(most: number): number {
    let value = 0;
    for (let digits = 0; digits < most && this.#at < this.#end; ) {
      const byte = this.#bytes[this.#at++] as number;
      if (byte === DOT || byte === UNDERSCORE) break;
      if (digitValue(byte) > 15) continue;
      value = (value << 4) | digitValue(byte);
      digits++;
    }
    return value;
  }

  /** The next four digits, whatever separates them, filled with zeros on the right. */
  fraction(): number {
    let value = 0;
    for (let shift = 12; shift >= 0 && this.#at < this.#end; ) {
      const digit = digitValue(this.#bytes[this.#at++] as number);
      if (digit > 15) continue;
      value |= digit << shift;
      shift -= 4;
    }
    return value;
  }
}

/**
 * Whether a version has the three-part form: its top byte is not zero.
 *
 * @example
 * is_new_ver(0x04060100); // true
 */
export function is_new_ver(ver: Int64): boolean {
  return readVersion('is_new_ver', ver) >>> 24 !== 0;
}

/**
 * Whether a version's text has the three-part form: two dots or more.
 *
 * @example
 * is_new_verstr('4.6'); // false
 */
export function is_new_verstr(str: ByteLike): boolean {
  const bytes = borrowBytes('is_new_verstr', str, 0);
  const end = cLength(bytes);
  const first = findByte(bytes, DOT, 0, end);
  return first >= 0 && findByte(bytes, DOT, first + 1, end) >= 0;
}

/**
 * Prints 16 + 16 bits in hex, dropping up to three trailing zeros, as a new C string.
 *
 * @example
 * text(old_ver_to_string(0x00012000)); // '1.2'
 */
export function old_ver_to_string(ver: Int64): Uint8Array {
  const version = readVersion('old_ver_to_string', ver);
  return cstr(`${hex(version >>> 16, 1)}.${hex(version & 0xffff, 4).replace(/0{1,3}$/, '')}`);
}

/**
 * Prints 8 + 8 + 16 bits in hex, as a new C string.
 *
 * @example
 * text(new_ver_to_string(0x04060100)); // '4.06.0100'
 */
export function new_ver_to_string(ver: Int64): Uint8Array {
  const version = readVersion('new_ver_to_string', ver);
  return cstr(`${hex(version >>> 24, 1)}.${hex((version >>> 16) & 0xff, 2)}.${hex(version & 0xffff, 4)}`);
}

/**
 * Prints a version in the form that `is_new_ver` picks, as a new C string.
 *
 * @example
 * text(ver_to_string(0x00990100)); // '99.01'
 */
export function ver_to_string(ver: Int64): Uint8Array {
  const version = readVersion('ver_to_string', ver);
  return is_new_ver(version) ? new_ver_to_string(version) : old_ver_to_string(version);
}

/**
 * Reads `major.fraction` in hex. `_` separates too. Quirks: other bytes are skipped, and the major wraps.
 *
 * @example
 * string_to_old_ver('v1.2'); // 0x00012000
 */
export function string_to_old_ver(str: ByteLike): number {
  const fields = new FieldReader('string_to_old_ver', str);
  return ((fields.separated(Infinity) << 16) | fields.fraction()) >>> 0;
}

/**
 * Reads `major.minor.fraction`, as `string_to_old_ver` does. Quirk: a minor's third digit starts the fraction.
 *
 * @example
 * string_to_new_ver('4.6.1'); // 0x04061000
 */
export function string_to_new_ver(str: ByteLike): number {
  const fields = new FieldReader('string_to_new_ver', str);
  return ((fields.separated(Infinity) << 24) | (fields.separated(2) << 16) | fields.fraction()) >>> 0;
}

/**
 * Reads a version in the form that `is_new_verstr` picks.
 *
 * @example
 * string_to_ver('1.2'); // 0x00012000
 */
export function string_to_ver(str: ByteLike): number {
  const bytes = borrowBytes('string_to_ver', str, 0);
  return is_new_verstr(bytes) ? string_to_new_ver(bytes) : string_to_old_ver(bytes);
}

/**
 * Zeroes the trailing `0` digits in place, keeping the first byte and one digit after a dot. Returns `verstr`.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * text(trim_verstr(cstr('1.2000'))); // '1.2'
 */
export function trim_verstr(verstr: Uint8Array): Uint8Array {
  let last = cLength(readDestination('trim_verstr', verstr)) - 1;
  while (last > 0 && verstr[last] === ZERO && verstr[last - 1] !== DOT) verstr[last--] = 0;
  return verstr;
}
