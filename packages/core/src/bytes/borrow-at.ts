import { copyBytes } from './copy.js';
import { borrowBytes } from './input.js';
import { encodedSize } from './js-string.js';
import type { ByteLike } from './protocol.js';

const SHORT = 48;

// A byte offset into a JavaScript string takes a walk to find, so the walk resumes where the last one stopped.
// The price is that the last long string stays reachable.
// These are fields because V8 knows a field's type, and not that of a module's variable.
const walk = { text: '', unit: 0, offset: 0 };

/**
 * Copies up to `count` bytes at byte `offset` of `value` to `out`, and returns how many; -1 if `offset` is past the
 * end. A loop that steps through one long JavaScript string is linear. It borrows slot 0.
 */
export function borrowAt(fn: string, value: ByteLike, offset: number, count: number, out: Uint8Array): number {
  let source = value;
  let start = offset;
  if (typeof value === 'string' && value.length > SHORT) {
    walkTo(value, offset);
    source = value.slice(walk.unit, walk.unit + count + 3);
    start -= walk.offset;
  }
  const bytes = borrowBytes(fn, source, 0);
  if (start > bytes.length) return -1;
  const end = Math.min(start + count, bytes.length);
  copyBytes(out, 0, bytes, start, end);
  return end - start;
}

/**
 * The code point whose UTF-8 starts at byte `offset` of `text`, with U+FFFD for a lone surrogate and 0 at the end.
 * It is -1 inside a character, and `undefined` past the end. A loop that steps through one string is linear.
 *
 * @example
 * import { codePointAtByte } from '@charstar/core/dialect';
 * [0, 1, 2, 3].map((offset) => codePointAtByte('é', offset)); // [233, -1, 0, undefined]
 */
export function codePointAtByte(text: string, offset: number): number | undefined {
  if (offset !== walk.offset || text !== walk.text) walkTo(text, offset);
  walk.text = text;
  const first = offset === walk.offset && walk.unit < text.length ? text.charCodeAt(walk.unit) : 0x80;
  if (first >= 0x80) return stepPastOther(text, offset);
  walk.unit++;
  walk.offset++;
  return first;
}

/** The rest of {@link codePointAtByte}: all but ASCII. */
function stepPastOther(text: string, offset: number): number | undefined {
  if (walk.unit >= text.length) return offset === walk.offset ? 0 : undefined;
  if (offset !== walk.offset) return -1;
  const code = text.codePointAt(walk.unit) as number;
  // The next call mostly asks for the next character.
  walk.unit += code > 0xffff ? 2 : 1;
  walk.offset += encodedSize(code);
  return code >= 0xd800 && code <= 0xdfff ? 0xfffd : code;
}

/** Moves to the character that holds byte `offset`, or to the end. */
function walkTo(text: string, offset: number): void {
  if (text !== walk.text || offset < walk.offset - offset) {
    walk.unit = 0;
    walk.offset = 0;
  }
  // Also when equal, so that the next comparison is one of pointers.
  walk.text = text;
  while (walk.offset > offset) {
    walk.unit -= walk.unit > 1 && sizeAt(text, walk.unit - 2) === 4 ? 2 : 1;
    walk.offset -= sizeAt(text, walk.unit);
  }
  while (walk.unit < text.length) {
    const size = sizeAt(text, walk.unit);
    if (walk.offset + size > offset) return;
    walk.offset += size;
    walk.unit += size === 4 ? 2 : 1;
  }
}

function sizeAt(text: string, index: number): number {
  return encodedSize(text.codePointAt(index) as number);
}
