import { toLower } from '../../ascii.js';

export function commonPrefix(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): number {
  let i = 0;
  while (i < length && a[aStart + i] === b[bStart + i]) i++;
  return i;
}

export function commonPrefixNoCase(
  a: Uint8Array,
  aStart: number,
  b: Uint8Array,
  bStart: number,
  length: number,
): number {
  let i = 0;
  while (i < length && toLower(a[aStart + i]) === toLower(b[bStart + i])) i++;
  return i;
}
