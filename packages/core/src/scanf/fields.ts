import type { Int64 } from '../arguments.js';
import { hasHexPrefix, parseReal } from './parse-float.js';
import { parseInteger } from './parse-integer.js';
import { hasWord, lowerAt, parsed, skipSign } from './parsed.js';

// scanf can give back only one byte, so it consumes the dangling `0x` and `1e` that the strto functions stop before.
// Both functions read a field of `width` bytes at `start`, which is not whitespace. They set `parsed.end`, to `start`
// if the field does not match.

export function scanInteger(bytes: Uint8Array, start: number, width: number, base: number, signed: boolean): Int64 {
  const end = Math.min(start + width, bytes.length);
  const value = parseInteger(bytes, start, end, base, signed);
  if (value === 0 && (base === 0 || base === 16) && isDanglingHex(bytes, start, end)) parsed.end++;
  return value;
}

export function scanReal(bytes: Uint8Array, start: number, width: number, single: boolean): number {
  const end = Math.min(start + width, bytes.length);
  const value = parseReal(bytes, start, end, single);
  const next = parsed.end < end ? bytes[parsed.end] : 0;
  // Only a letter can dangle.
  if (parsed.end > start && (next > 0x40 || Number.isNaN(value))) parsed.end = realFieldEnd(bytes, start, end, width);
  return value;
}

function isDanglingHex(bytes: Uint8Array, start: number, end: number): boolean {
  const first = skipSign(bytes, start, end);
  return parsed.end === first + 1 && hasWord(bytes, first, end, '0x');
}

function realFieldEnd(bytes: Uint8Array, start: number, end: number, width: number): number {
  const stop = parsed.end;
  const first = skipSign(bytes, start, end);
  const next = lowerAt(bytes, stop, end);
  if (hasWord(bytes, first, end, 'nan')) return first + 3;
  if (hasWord(bytes, first, end, 'inf')) return stop === first + 3 && next === 0x69 ? start : stop;
  if (isDanglingHex(bytes, start, end)) {
    // glibc overlooks an x in the field's last byte, and takes `0x.` for zero.
    if (stop + 1 === start + width) return stop;
    return lowerAt(bytes, stop + 1, end) === 0x2e ? stop + 2 : start;
  }
  const letter = hasHexPrefix(bytes, first, end) ? 0x70 : 0x65;
  if (next !== letter) return stop;
  for (let i = first; i < stop; i++) if (lowerAt(bytes, i, end) === letter) return stop;
  return skipSign(bytes, stop + 1, end);
}
