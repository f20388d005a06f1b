import { cLength } from '../bytes/c-string.js';
import { copyBytes } from '../bytes/copy.js';
import { encodeShort } from '../bytes/encode.js';
import { borrowBytesOrNull, isByteLike, isBytes } from '../bytes/input.js';
import { argumentName } from '../errors.js';
import { SHORT_TEXT } from '../short-text.js';
import { padField, writeAscii } from './layout.js';
import type { Output } from './output.js';
import type { Conversion } from './parse-format.js';

// Up to this length, copying twice costs less than arranging to copy once.
const SHORT_BYTES = 96;

/** Writes any `%s` with its padding. Gives -1 if `value` is neither a string nor `null`. */
export function writeStringField(out: Output, start: number, conversion: Conversion, value: unknown): number {
  if (typeof value === 'string' && value.length <= SHORT_TEXT && conversion.precision < 0 && !value.includes('\0')) {
    return padField(out.bytes, start, encodeShort(value, out.bytes, start), conversion);
  }
  if (value !== null && !isByteLike(value)) return -1;
  const { precision, width, argument, name } = conversion;
  const limit = precision < 0 ? undefined : precision;
  // Of these, only bytes without a first one can be refused: they may be detached.
  const fn = isBytes(value) && value[0] === undefined ? `${out.fn}: ${argumentName(argument + 1, name)}` : out.fn;
  // A string object's method could change an earlier argument.
  if (typeof value !== 'string') out.settle();
  const text = borrowBytesOrNull(fn, value, 0, limit);
  if (text === null) {
    return padField(
      out.bytes,
      start,
      writeAscii(out.bytes, start, precision < 0 || precision >= 6 ? '(null)' : ''),
      conversion,
    );
  }
  const length = cLength(text, limit);
  out.reserve(start, Math.max(length, width));
  if (text === value && length >= width && length > SHORT_BYTES) out.defer(start, text, length);
  else copyBytes(out.bytes, start, text, 0, length);
  return padField(out.bytes, start, start + length, conversion);
}
