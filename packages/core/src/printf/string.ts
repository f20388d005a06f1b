import { cLength } from '../bytes/c-string.js';
import { copyBytes } from '../bytes/copy.js';
import { borrowBytesOrNull, isByteLike, isBytes } from '../bytes/input.js';
import { argumentName } from '../errors.js';
import { writeAscii } from './layout.js';
import type { Output } from './output.js';
import type { Conversion } from './parse-format.js';

// Measured on V8: up to these lengths, one loop beats measuring and then copying. Every field has room for them.
const SHORT_TEXT = 64;
const SHORT_BYTES = 96;

/** Writes `%s` without its padding, but with room for it. Gives -1 if `value` is neither a string nor `null`. */
export function writeStringField(out: Output, start: number, conversion: Conversion, value: unknown): number {
  const { bytes } = out;
  const { precision } = conversion;
  if (typeof value === 'string') {
    const length = precision >= 0 && precision < value.length ? precision : value.length;
    if (length <= SHORT_TEXT) {
      let i = 0;
      for (; i < length; i++) {
        const code = value.charCodeAt(i);
        if ((code - 1) >>> 0 >= 0x7f) break;
        bytes[start + i] = code;
      }
      if (i === length) return start + length;
    }
  } else if (isBytes(value) && value[0] !== undefined) {
    const length = precision >= 0 && precision < value.length ? precision : value.length;
    const looped = Math.min(length, SHORT_BYTES);
    for (let i = 0; i < looped; i++) {
      const byte = value[i];
      if (byte === 0) return start + i;
      bytes[start + i] = byte;
    }
    if (looped === length) return start + length;
  }
  return writeAnyString(out, start, conversion, value);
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
