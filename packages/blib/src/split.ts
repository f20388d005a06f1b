import type { ByteLike, Char, Ref } from '@charstar/core';
import {
  borrowBytes,
  checkLimit,
  checkRef,
  cLength,
  failType,
  findByte,
  readChar,
  readSize,
} from '@charstar/core/dialect';
import { copyToMeasured } from './measured-buffer.js';
import { MeasuredBuffers } from './measured-buffers.js';

/** The most pieces that {@link bSplitToStrings} makes, unless its `limits` say otherwise. */
export const BLIB_MAXIMUM_SUBSTRINGS = 256;

/** The most bytes that {@link bSplitToStrings} keeps of a piece, unless its `limits` say otherwise. */
export const BLIB_MAXIMUM_SUBSTRING_SIZE = 4096;

// Each piece costs two heap objects, so a raised limit could otherwise exhaust the heap.
const MAX_PIECES = 0x40000;

/** Stands in for blib's compile-time settings. One that is left out keeps the value of the constant of its name. */
export interface SplitLimits {
  BLIB_MAXIMUM_SUBSTRINGS?: number;
  BLIB_MAXIMUM_SUBSTRING_SIZE?: number;
}

const fn = 'bSplitToStrings';

/**
 * Splits `string` at each `c`, stores a new list of *copies* in `buffers`, and returns how many there are.
 * Empty pieces are kept, so an empty string is one empty piece.
 *
 * Whatever follows the first {@link BLIB_MAXIMUM_SUBSTRINGS} pieces is dropped. Each piece is cut to
 * {@link BLIB_MAXIMUM_SUBSTRING_SIZE} bytes, and a piece of just that size has no terminator.
 *
 * @throws `ERR_LIMIT` if raised `limits` would give more than 262,144 pieces.
 * @example
 * const pieces = ref(new MeasuredBuffers());
 * bSplitToStrings('PATH==/bin', '=', pieces); // 3
 * pieces.value.members.map(String); // ['PATH', '', '/bin']
 * bSplitToStrings('a,b,c', ',', pieces, { BLIB_MAXIMUM_SUBSTRINGS: 2 }); // 2
 */
export function bSplitToStrings(
  string: ByteLike,
  c: Char,
  buffers: Ref<MeasuredBuffers | null>,
  limits?: SplitLimits | null,
): number {
  const separator = readChar(fn, c);
  checkRef(fn, buffers);
  if (limits !== undefined && typeof limits !== 'object') failType(fn, 'an object of limits', limits);
  const maxPieces = readSize(fn, limits?.BLIB_MAXIMUM_SUBSTRINGS ?? BLIB_MAXIMUM_SUBSTRINGS);
  const maxSize = readSize(fn, limits?.BLIB_MAXIMUM_SUBSTRING_SIZE ?? BLIB_MAXIMUM_SUBSTRING_SIZE);
  const bytes = borrowBytes(fn, string, 0);

  const pieces = new MeasuredBuffers();
  const { members } = pieces;
  const total = cLength(bytes);
  for (let start = 0; start <= total && members.length < maxPieces; ) {
    checkLimit(fn, 'a piece count', members.length + 1, MAX_PIECES);
    const found = findByte(bytes, separator, start, total);
    const end = found < 0 ? total : found;
    const length = Math.min(end - start, maxSize);
    members.push(copyToMeasured(fn, bytes, start, length, Math.min(length + 1, maxSize)));
    start = end + 1;
  }
  buffers.value = pieces;
  return pieces.members.length;
}
