import { toLower } from '../ascii.js';
import { copyOf } from '../bytes/copy.js';
import { lowerCase } from '../kernels/case.js';
import { commonPrefixNoCase } from '../kernels/compare.js';
import { findByte, findBytes } from '../kernels/find.js';
import { FIRST_WINDOW, HEAD } from './windows.js';

// Up to this needle length, trying each position costs at most a constant factor.
const SHORT_NEEDLE = 16;

/** C's `strchrnul`: the first index from `start` of `byte` or of the string's end. Its cost follows the distance. */
export function findByteOrEnd(bytes: Uint8Array, byte: number, start: number): number {
  const { length } = bytes;
  // In an array that one window covers, the kernels need no view and are as quick as any head.
  if (length - start > HEAD && length - start <= FIRST_WINDOW) return findFarByteOrEnd(bytes, byte, start);
  const head = Math.min(length, start + HEAD);
  for (let i = start; i < head; i++) if (bytes[i] === byte || bytes[i] === 0) return i;
  return head === length ? length : findFarByteOrEnd(bytes, byte, head);
}

function findFarByteOrEnd(bytes: Uint8Array, byte: number, start: number): number {
  for (let from = start, size = FIRST_WINDOW; from < bytes.length; from += size, size *= 2) {
    const end = Math.min(from + size, bytes.length);
    const match = findByte(bytes, byte, from, end);
    const terminator = findByte(bytes, 0, from, match < 0 ? end : match);
    if (terminator >= 0) return terminator;
    if (match >= 0) return match;
  }
  return bytes.length;
}

/**
 * C's `strstr`: the first index of the first `length` bytes of `needle` in the C string `bytes`, cut at `limit`; or -1.
 * Its cost is linear in the needle's length and the distance to the match.
 */
export function findInCString(bytes: Uint8Array, limit: number, needle: Uint8Array, length: number): number {
  return findInWindows(bytes, Math.min(limit, bytes.length), needle, length, findBytes);
}

/** C's `strcasestr`: as {@link findInCString}, ignoring ASCII case. */
export function findInCStringNoCase(bytes: Uint8Array, limit: number, needle: Uint8Array, length: number): number {
  return findInWindows(bytes, Math.min(limit, bytes.length), needle, length, findBytesNoCase);
}

function findInWindows(
  bytes: Uint8Array,
  limit: number,
  needle: Uint8Array,
  length: number,
  find: typeof findBytes,
): number {
  if (length === 0) return 0;
  // Windows overlap by the needle's length, so that no match falls between two.
  for (let start = 0, size = FIRST_WINDOW + length; ; start += size, size *= 2) {
    const end = Math.min(start + size + length, limit);
    const terminator = findByte(bytes, 0, start, end);
    const match = find(bytes, start, terminator < 0 ? end : terminator, needle, length);
    if (match >= 0 || terminator >= 0 || end === limit) return match;
  }
}

/** As `findBytes`, ignoring ASCII case. `length` is 1 or more, and NULs are data. */
export function findBytesNoCase(
  bytes: Uint8Array,
  start: number,
  end: number,
  needle: Uint8Array,
  length: number,
): number {
  if (length > SHORT_NEEDLE) {
    const match = findBytes(lowered(bytes, start, end), 0, end - start, lowered(needle, 0, length), length);
    return match < 0 ? -1 : start + match;
  }
  const first = toLower(needle[0]);
  for (let at = start; at <= end - length; at++) {
    if (toLower(bytes[at]) === first && commonPrefixNoCase(bytes, at, needle, 0, length) === length) return at;
  }
  return -1;
}

function lowered(bytes: Uint8Array, start: number, end: number): Uint8Array {
  const copy = copyOf(bytes, start, end);
  lowerCase(copy, 0, copy.length);
  return copy;
}
