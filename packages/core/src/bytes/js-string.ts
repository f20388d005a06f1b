// Questions about a JavaScript string's UTF-8 that the engine can answer without encoding it. The answers are those
// that its bytes give: a C string ends at its first NUL, and a lone surrogate stands for U+FFFD.
import { hasNative, NodeBuffer } from '../kernels/native/buffer.js';
import { LONGEST_NEEDLE } from '../kernels/native/find.js';

const REPLACEMENT = 0xfffd;
// Most strings that differ do so within this many units.
const HEAD = 3;

/**
 * `text` up to its first NUL.
 *
 * @example
 * import { upToNul } from '@charstar/core/dialect';
 * upToNul('fig\0tree'); // 'fig'
 */
export function upToNul(text: string): string {
  const terminator = text.indexOf('\0');
  return terminator < 0 ? text : text.slice(0, terminator);
}

/**
 * How many bytes a code point takes in UTF-8. A lone surrogate takes the three of U+FFFD.
 *
 * @example
 * import { encodedSize } from '@charstar/core/dialect';
 * encodedSize(0x20ac); // 3
 */
export function encodedSize(code: number): number {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/**
 * How many bytes all of `text` takes in UTF-8, NULs included.
 *
 * @example
 * import { utf8Length } from '@charstar/core/dialect';
 * utf8Length('5 €'); // 5
 */
export function utf8Length(text: string): number {
  return hasNative() ? NodeBuffer.byteLength(text) : countBytes(text);
}

function countBytes(text: string): number {
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const size = encodedSize(text.codePointAt(i) as number);
    length += size;
    if (size === 4) i++;
  }
  return length;
}

/** Whether a unit is encoded as itself, whatever its neighbours, and as no other unit is. */
function isPlain(unit: number): boolean {
  return unit < 0xd800 || (unit > 0xdfff && unit !== REPLACEMENT);
}

/**
 * Whether two JavaScript strings are the same C string.
 *
 * @example
 * import { equalTexts } from '@charstar/core/dialect';
 * equalTexts('fig\0a', 'fig\0b'); // true
 * equalTexts('\ud800', '\ufffd'); // true
 */
export function equalTexts(a: string, b: string): boolean {
  return a === b || (!startApart(a, b) && encodeAlike(upToNul(a), upToNul(b)));
}

/** Whether the first few units show that the two differ, which spares a search for their terminators. */
function startApart(a: string, b: string): boolean {
  for (let i = 0, end = Math.min(a.length, b.length, HEAD); i < end; i++) {
    const unit = a.charCodeAt(i);
    if (unit !== b.charCodeAt(i)) return isPlain(unit);
    if (unit === 0) break;
  }
  return false;
}

function encodeAlike(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  // From the end, where paths and numbered names differ.
  for (let i = a.length - 1; i >= 0; i--) {
    if (a.charCodeAt(i) !== b.charCodeAt(i) && !(isReplaced(a, i) && isReplaced(b, i))) return false;
  }
  return true;
}

/** Whether the unit at `index` is encoded as U+FFFD: it is that, or a surrogate outside a pair. */
function isReplaced(text: string, index: number): boolean {
  const startsPair = (at: number): boolean => (text.codePointAt(at) ?? 0) > 0xffff;
  return !isPlain(text.charCodeAt(index)) && !startsPair(index) && !startsPair(index - 1);
}

/**
 * The byte offset of the first `needle` in the C string `text`, or -1. It declines, with `undefined`, a needle that
 * holds a NUL, a surrogate or U+FFFD, or is too long for a linear search: then search the bytes.
 *
 * @example
 * import { findInText } from '@charstar/core/dialect';
 * findInText('né e', ' '); // 3
 * findInText('a\0b', 'b'); // -1
 */
export function findInText(text: string, needle: string): number | undefined {
  const index = indexInText(text, needle);
  return index === undefined || index < 0 ? index : utf8Length(text.slice(0, index));
}

/** As {@link findInText}, but the index counts UTF-16 units. */
export function indexInText(text: string, needle: string): number | undefined {
  if (needle.length > LONGEST_NEEDLE) return undefined;
  for (let i = 0; i < needle.length; i++) {
    const unit = needle.charCodeAt(i);
    if (unit === 0 || !isPlain(unit)) return undefined;
  }
  const index = text.indexOf(needle);
  return index < 0 || text.slice(0, index).includes('\0') ? -1 : index;
}
