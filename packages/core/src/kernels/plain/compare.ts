import { toLower } from '../../ascii.js';

export function commonPrefix(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): number {
  let i = 0;
  // Four at a time: V8 does not unroll loops, and checks the arrays afresh on each turn.
  for (let x = aStart, y = bStart; i + 4 <= length; i += 4, x += 4, y += 4) {
    if ((a[x] ^ b[y]) | (a[x + 1] ^ b[y + 1]) | (a[x + 2] ^ b[y + 2]) | (a[x + 3] ^ b[y + 3])) break;
  }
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
