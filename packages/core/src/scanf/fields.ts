import type { Int64 } from '../arguments.js';
import { digitValue } from '../ascii.js';
import { parseReal } from './parse-float.js';
import type { Directive } from './parse-format.js';
import { parseInteger } from './parse-integer.js';
import { hasWord, lowerAt, parsed, range, skipSign } from './parsed.js';

// scanf can give back only one byte, so it consumes the dangling `0x` and `1e` that the strto functions stop before,
// and the start of a field that then fails. Both readers take a field at `start`, which is not whitespace.

/** How the last field went. Shared, so that a scan allocates nothing: read it at once. */
export const field = {
  matched: false,
  /** The index after what it consumed. */
  end: 0,
  /** Whether glibc would have gone on to look at the byte at `end`. */
  peeked: false,
};

function finish(matched: boolean, end: number, peeked: boolean): void {
  field.matched = matched;
  field.end = end;
  field.peeked = peeked;
}

export function scanInteger(bytes: Uint8Array, start: number, inputEnd: number, directive: Directive): Int64 {
  const { base, width } = directive;
  const end = inputEnd - start > width ? start + width : inputEnd;
  const value = parseInteger(bytes, start, end, base, directive.signed);
  const stop = parsed.end;
  if (stop > start) {
    finish(true, value === 0 && (base & 15) === 0 && isDanglingHex(bytes, start, stop, end) ? stop + 1 : stop, true);
  } else if (directive.pointer && width >= 5) {
    const length = sharedLength(bytes, start, end, '(nil)');
    finish(length === 5, length > 0 ? start + length : skipSign(bytes, start, end), length < 5);
  } else {
    finish(false, skipSign(bytes, start, end), true);
  }
  return value;
}

function isDanglingHex(bytes: Uint8Array, start: number, stop: number, end: number): boolean {
  const first = skipSign(bytes, start, end);
  return stop === first + 1 && hasWord(bytes, first, end, '0x');
}

export function scanReal(bytes: Uint8Array, start: number, inputEnd: number, width: number, single: boolean): number {
  const end = inputEnd - start > width ? start + width : inputEnd;
  const value = parseReal(bytes, start, end, single);
  const stop = parsed.end;
  // Only a letter can dangle.
  if (stop > start && Number.isFinite(value) && (stop === end || bytes[stop] <= 0x40)) {
    finish(true, stop, stop - start < width);
  } else {
    measureReal(bytes, start, end, start + width);
  }
  return value;
}

/** Finds what glibc consumes of a float that may be broken off. The width ends at `limit`. */
function measureReal(bytes: Uint8Array, start: number, end: number, limit: number): void {
  const first = skipSign(bytes, start, end);
  const lead = lowerAt(bytes, first, end);
  if (lead === 0x69 || lead === 0x6e) {
    const word = lead === 0x69 ? 'infinity' : 'nan';
    const length = sharedLength(bytes, first, end, word);
    const stop = first + length;
    const matched = length === 3 || length === 8;
    // scanf stops before a NaN's payload, so that cannot overflow.
    range.exceeded = false;
    // The byte that spoils a word is not given back.
    if (!matched && stop < end) finish(false, stop + 1, false);
    else finish(matched, stop, length < word.length && stop < limit);
    return;
  }
  // glibc overlooks an x in the field's last byte.
  const isHex = hasWord(bytes, first, end, '0x') && first + 2 < limit;
  const digits = isHex ? first + 2 : first;
  const whole = skipDigits(bytes, digits, end, isHex ? 16 : 10);
  const hasPoint = lowerAt(bytes, whole, end) === 0x2e;
  let stop = hasPoint ? skipDigits(bytes, whole + 1, end, isHex ? 16 : 10) : whole;
  const hasDigits = stop - digits > (hasPoint ? 1 : 0);
  if (hasDigits && lowerAt(bytes, stop, end) === (isHex ? 0x70 : 0x65)) {
    stop = skipDigits(bytes, skipSign(bytes, stop + 1, end), end, 10);
  }
  // It takes `0x.` for zero.
  finish(hasDigits || (isHex && hasPoint), stop, stop < limit);
}

function skipDigits(bytes: Uint8Array, start: number, end: number, base: number): number {
  let index = start;
  while (index < end && digitValue(bytes[index]) < base) index++;
  return index;
}

/** How much of the lower-case `word` stands at `index`, in any case. */
function sharedLength(bytes: Uint8Array, index: number, end: number, word: string): number {
  let length = 0;
  while (length < word.length && lowerAt(bytes, index + length, end) === word.charCodeAt(length)) length++;
  return length;
}
