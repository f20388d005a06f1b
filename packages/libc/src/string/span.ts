import type { ByteLike } from '@charstar/core';
import { borrowBytes, byteAt, pointerInto } from '@charstar/core/dialect';
import { findDelimiter, skipDelimiters, useDelimiters } from './delimiters.js';

// A long JavaScript string is encoded in growing prefixes, until the span ends inside one.
const FIRST_PREFIX = 256;

/**
 * How many bytes at the start of `s` are among those of `accept`.
 *
 * @example
 * strspn('2024-05', '0123456789'); // 4
 */
export function strspn(s: ByteLike, accept: ByteLike): number {
  return span('strspn', s, accept, skipDelimiters);
}

/**
 * How many bytes at the start of `s` are not among those of `reject`.
 *
 * @example
 * strcspn('line\r\n', '\r\n'); // 4
 */
export function strcspn(s: ByteLike, reject: ByteLike): number {
  return span('strcspn', s, reject, findDelimiter);
}

/**
 * A *view* of `s` from its first byte that is among those of `accept`, or `null`.
 *
 * @example
 * text(strpbrk('path?query#top', '#?')); // '?query#top'
 */
export function strpbrk(s: ByteLike, accept: ByteLike): Uint8Array | null {
  const bytes = borrowBytes('strpbrk', s, 0);
  useDelimiters('strpbrk', accept);
  const index = findDelimiter(bytes, 0);
  return byteAt(bytes, index) === 0 ? null : pointerInto(s, bytes, index);
}

function span(fn: string, s: ByteLike, set: ByteLike, findEnd: typeof findDelimiter): number {
  for (let needed = FIRST_PREFIX; ; needed *= 4) {
    const bytes = borrowBytes(fn, s, 0, needed);
    useDelimiters(fn, set);
    const end = findEnd(bytes, 0);
    if (end < needed || typeof s !== 'string') return end;
  }
}
