import { cLength } from '../bytes/c-string.js';
import { copyBytes } from '../bytes/copy.js';
import { stageUtf8 } from '../bytes/encode.js';
import { borrowBytesOrNull, isByteLike, isBytes } from '../bytes/input.js';
import { argumentName } from '../errors.js';
import { padField, writeAscii } from './layout.js';
import type { Output } from './output.js';
import type { Conversion } from './parse-format.js';

// Measured on V8: up to these lengths, a loop beats `encodeInto` and `set`.
const SHORT_TEXT = 44;
const SHORT_BYTES = 10;
// An array up to this long is copied whole before its NUL is sought. Every field has room for it.
const LONGEST_COPIED = 320;

/** Writes `%s` with its padding. Gives -1 if `value` is neither a string nor `null`. */
export function writeStringField(out: Output, start: number, conversion: Conversion, value: unknown): number {
  const { precision } = conversion;
  let end = -1;
  if (typeof value === 'string') {
    const length = precision >= 0 && precision < value.length ? precision : value.length;
    if (length <= SHORT_TEXT) end = writeAsciiText(out, start, value, length);
    if (end < 0 && value.length <= LONGEST_COPIED / 3) end = writeCString(out, start, stageUtf8(value), precision);
  } else if (isBytes(value) && value[0] !== undefined && value.length <= LONGEST_COPIED) {
    end = writeCString(out, start, value, precision);
  }
  if (end < 0) end = writeAnyString(out, start, conversion, value);
  return conversion.width > end - start && end >= 0 ? padField(out.bytes, start, end, conversion) : end;
}

/** Declines with -1 at a NUL or a character outside ASCII. */
function writeAsciiText({ bytes, words }: Output, start: number, text: string, length: number): number {
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const even = text.charCodeAt(i) | (text.charCodeAt(i + 2) << 16);
    const odd = text.charCodeAt(i + 1) | (text.charCodeAt(i + 3) << 16);
    // Taking 1 from each half makes a NUL look as if it were outside ASCII too.
    if ((even | odd | (even - 0x10001) | (odd - 0x10001)) & 0xff80ff80) return -1;
    words.setInt32(start + i, even | (odd << 8), true);
  }
  for (; i < length; i++) {
    const code = text.charCodeAt(i);
    if ((code - 1) >>> 0 >= 0x7f) return -1;
    bytes[start + i] = code;
  }
  return start + length;
}

function writeCString({ bytes, words }: Output, start: number, text: Uint8Array, precision: number): number {
  const length = precision >= 0 && precision < text.length ? precision : text.length | 0;
  if (length <= SHORT_BYTES) {
    let i = 0;
    for (; i < length && text[i] !== 0; i++) bytes[start + i] = text[i];
    return start + i;
  }
  bytes.set(text, start);
  bytes[start + length] = 0;
  for (let at = start; ; at += 4) {
    const word = words.getInt32(at, true);
    // The top bit of each zero byte, and perhaps of later ones.
    const zeros = (word - 0x01010101) & ~word & 0x80808080;
    if (zeros !== 0) return at + ((31 - Math.clz32(zeros & -zeros)) >> 3);
  }
}

function writeAnyString(
  out: Output,
  start: number,
  { precision, width, argument, name }: Conversion,
  value: unknown,
): number {
  if (value !== null && !isByteLike(value)) return -1;
  const limit = precision < 0 ? undefined : precision;
  // Of these, only bytes without a first one can be refused: they may be detached.
  const fn = isBytes(value) && value[0] === undefined ? `${out.fn}: ${argumentName(argument + 1, name)}` : out.fn;
  const text = borrowBytesOrNull(fn, value, 0, limit);
  if (text === null) return precision < 0 || precision >= 6 ? writeAscii(out.bytes, start, '(null)') : start;
  const length = cLength(text, limit);
  out.reserve(start, Math.max(length, width));
  copyBytes(out.bytes, start, text, 0, length);
  return start + length;
}
