import * as plain from './plain/compare.js';

/** How many leading bytes agree, of the `length` at `aStart` and at `bStart`. They are equal if that is `length`. */
export function commonPrefix(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): number {
  return plain.commonPrefix(a, aStart, b, bStart, length);
}

/** As {@link commonPrefix}, ignoring ASCII case. */
export function commonPrefixNoCase(
  a: Uint8Array,
  aStart: number,
  b: Uint8Array,
  bStart: number,
  length: number,
): number {
  return plain.commonPrefixNoCase(a, aStart, b, bStart, length);
}
