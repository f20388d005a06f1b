import type { ByteLike, Int64 } from '@charstar/core';
import { byteAt, countSequences, isContinuation, readInteger, readSize } from '@charstar/core/dialect';
import { cChars } from '../chars.js';
import { type Content, type CString, contentOf } from './c-string.js';
import { createCopy } from './create.js';

const SHORTEST_LEAP = 72;

/** How many units the string is indexed by: runes if it is well formed, and bytes if not. */
function unitCount({ wellFormed, runeCount, byteLength }: Content): number {
  return wellFormed ? runeCount : byteLength;
}

/** The byte offset of unit `index`, found from the nearer end. */
function offsetOf(content: Content, index: number): number {
  const { memory, byteLength } = content;
  const count = unitCount(content);
  if (count === byteLength) return index;
  const forwards = index < count - index;
  const step = forwards ? 1 : -1;
  let offset = forwards ? 0 : byteLength;
  let left = forwards ? index : count - index;
  // That many runes take at least that many bytes, which the kernel counts far sooner than the loop below.
  while (left >= SHORTEST_LEAP) {
    let next = offset + step * left;
    if (next <= 0 || next >= byteLength) break;
    for (let back = 0; back < 3 && isContinuation(byteAt(memory, next)); back++) next -= step;
    const runes = countSequences(memory, Math.min(offset, next), Math.max(offset, next));
    if (runes < 0) break;
    left -= runes;
    offset = next;
  }
  while (left > 0) {
    offset += step;
    // Reached only if the owner of shared memory has rewritten it.
    if (offset <= 0 || offset >= byteLength) break;
    if (!isContinuation(byteAt(memory, offset))) left--;
  }
  return offset;
}

function slice(content: Content, from: number, to: number): Uint8Array {
  if (from < 0 || from >= to || to > unitCount(content)) return new Uint8Array(0);
  return content.memory.subarray(offsetOf(content, from), offsetOf(content, to));
}

function left(fn: string, s: ByteLike, maxLen: Int64): Uint8Array {
  const content = contentOf(fn, s);
  return slice(content, 0, Math.min(readSize(fn, maxLen), unitCount(content)));
}

function mid(fn: string, s: ByteLike, index: Int64): Uint8Array {
  const content = contentOf(fn, s);
  return slice(content, readInteger(fn, index), unitCount(content));
}

function right(fn: string, s: ByteLike, maxLen: Int64): Uint8Array {
  const content = contentOf(fn, s);
  const count = unitCount(content);
  return slice(content, Math.max(count - readSize(fn, maxLen), 0), count);
}

function sub(fn: string, s: ByteLike, min: Int64, max: Int64): Uint8Array {
  return slice(contentOf(fn, s), readInteger(fn, min), readInteger(fn, max));
}

function copy(fn: string, bytes: Uint8Array): CString | null {
  return createCopy(fn, bytes, bytes.length);
}

/**
 * The first `maxLen` runes of `s`, or all that it has, as a *view*.
 * Quirk: this and the other slicing functions count bytes in a string that is not wholly UTF-8 sequences.
 *
 * @throws `ERR_ARGUMENT` for a negative length.
 * @example
 * left_string_c(str_c('€uro')!, 2).toString(); // '€u'
 */
export function left_string_c(s: ByteLike, maxLen: Int64): cChars {
  return new cChars(left('left_string_c', s, maxLen));
}

/**
 * {@link left_string_c} as a new string: a *copy*, or NULL where `make_string_c` gives NULL.
 *
 * @throws `ERR_ARGUMENT` for a negative length.
 * @example
 * string_length_c(new_left_string_c(str_c('€uro')!, 9)!); // 4
 */
export function new_left_string_c(s: ByteLike, maxLen: Int64): CString | null {
  return copy('new_left_string_c', left('new_left_string_c', s, maxLen));
}

/**
 * The runes of `s` from `index` on, as a *view*. Empty if `index` is not that of a rune.
 *
 * @example
 * mid_string_c(str_c('€uro')!, 1).toString(); // 'uro'
 */
export function mid_string_c(s: ByteLike, index: Int64): cChars {
  return new cChars(mid('mid_string_c', s, index));
}

/**
 * {@link mid_string_c} as a new string: a *copy*, or NULL where `make_string_c` gives NULL.
 *
 * @example
 * string_is_empty_c(new_mid_string_c(str_c('€uro')!, 4)!); // true
 */
export function new_mid_string_c(s: ByteLike, index: Int64): CString | null {
  return copy('new_mid_string_c', mid('new_mid_string_c', s, index));
}

/**
 * The last `maxLen` runes of `s`, or all that it has, as a *view*.
 *
 * @throws `ERR_ARGUMENT` for a negative length.
 * @example
 * right_string_c(str_c('5 €')!, 1).toString(); // '€'
 */
export function right_string_c(s: ByteLike, maxLen: Int64): cChars {
  return new cChars(right('right_string_c', s, maxLen));
}

/**
 * {@link right_string_c} as a new string: a *copy*, or NULL where `make_string_c` gives NULL.
 *
 * @throws `ERR_ARGUMENT` for a negative length.
 * @example
 * string_byte_length_c(new_right_string_c(str_c('5 €')!, 1)!); // 3
 */
export function new_right_string_c(s: ByteLike, maxLen: Int64): CString | null {
  return copy('new_right_string_c', right('new_right_string_c', s, maxLen));
}

/**
 * The runes of `s` from `min` up to but not including `max`, as a *view*.
 * It does not clamp: the result is empty unless `0 <= min < max <= length`.
 *
 * @example
 * sub_string_c(str_c('€uro')!, 1, 3).toString(); // 'ur'
 * sub_string_c(str_c('€uro')!, 1, 5).s; // 0
 */
export function sub_string_c(s: ByteLike, min: Int64, max: Int64): cChars {
  return new cChars(sub('sub_string_c', s, min, max));
}

/**
 * {@link sub_string_c} as a new string: a *copy*, or NULL where `make_string_c` gives NULL.
 *
 * @example
 * string_is_c(new_sub_string_c(str_c('€uro')!, 0, 2)!, '€u'); // true
 */
export function new_sub_string_c(s: ByteLike, min: Int64, max: Int64): CString | null {
  return copy('new_sub_string_c', sub('new_sub_string_c', s, min, max));
}
