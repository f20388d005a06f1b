import { checkBounds, moveBytes, readDestination, readInteger } from '@charstar/core/dialect';
import { borrowSpan, checkSegment, type Described } from './descriptor.js';

function copyAtMost(fn: string, src: Described, buf: Uint8Array, pos: number, most: number): void {
  const source = borrowSpan(fn, src);
  const count = Math.min(most, Math.max(source.length - pos, 0));
  checkSegment(fn, source, pos, count);
  checkBounds(fn, count, readDestination(fn, buf).length);
  const start = source.start + pos;
  moveBytes(buf, 0, source.memory, start, start + count);
}

/**
 * Copies the described bytes to `buf`, which may overlap them. It writes **no terminator**.
 *
 * Warning: the manual does not say whether the original writes one, and we could not run it. One real Serval program
 * uses the result as a terminated string, so either the original terminates it or that program relies on a zeroed
 * buffer; we cannot verify either. When you port such code, zero `buf` first or write the NUL yourself.
 *
 * @throws `ERR_BOUNDS` if `buf` is too small; `ERR_STATE` if `src` is not valid.
 * @example
 * const buf = cstr('......');
 * StringDescr_copy('led', buf);
 * text(buf); // 'led...'
 */
export function StringDescr_copy(src: Described, buf: Uint8Array): void {
  copyAtMost('StringDescr_copy', src, buf, 0, Infinity);
}

/**
 * As {@link StringDescr_copy}, from `pos` on. A `pos` equal to the length copies nothing.
 *
 * @throws `ERR_BOUNDS` if `pos` is outside `src` or `buf` is too small; `ERR_STATE` if `src` is not valid.
 * @example
 * const buf = cstr('', 8);
 * StringDescr_copyFrom('/led', buf, 1);
 * text(buf); // 'led'
 */
export function StringDescr_copyFrom(src: Described, buf: Uint8Array, pos: number): void {
  const fn = 'StringDescr_copyFrom';
  copyAtMost(fn, src, buf, readInteger(fn, pos), Infinity);
}

/**
 * As {@link StringDescr_copyFrom}, for at most `n` bytes: it stops at the descriptor's end.
 *
 * @throws `ERR_BOUNDS` if `pos` is outside `src`, `n` is negative or `buf` is too small; `ERR_STATE` if `src` is
 * not valid.
 * @example
 * const buf = cstr('', 8);
 * StringDescr_copySegment('coap://host', buf, 7, 100);
 * text(buf); // 'host'
 */
export function StringDescr_copySegment(src: Described, buf: Uint8Array, pos: number, n: number): void {
  const fn = 'StringDescr_copySegment';
  copyAtMost(fn, src, buf, readInteger(fn, pos), readInteger(fn, n));
}
