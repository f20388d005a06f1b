import type { Int64 } from '../arguments.js';
import { skipSet } from './byte-set.js';
import { codeAt, type Input } from './input.js';
import { readReal } from './parse-float.js';
import type { Directive } from './parse-format.js';
import { readInt64, wrapHalves } from './parse-integer.js';
import { hasWord, latest, lowerAt, range, skipDigits, skipSign } from './parsed.js';

// scanf can give back only one byte, so it consumes the dangling `0x` and `1e` that the strto functions stop before,
// and the start of a field that then fails. Each reader takes a field at `start`, which is before the input's end.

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

/** Reads the field of `directive` and reports to `field` and `range`. Returns its number, if it is one. */
export function scanField(
  bytes: Uint8Array,
  start: number,
  inputEnd: number,
  terminator: number,
  directive: Directive,
): Int64 {
  const { kind, width } = directive;
  const end = Math.min(inputEnd, start + width);
  if (kind === 'integer') return scanInteger(bytes, start, end, directive);
  if (kind === 'float') {
    const stop = readReal(bytes, start, end, directive.bits !== 64);
    if (mayBeBrokenOff(bytes, start, stop, end)) measureReal(bytes, start, end, start + width);
    else finish(true, stop, stop - start < width);
    return latest.real;
  }
  const stop = skipSet(bytes, start, end, directive.set, terminator);
  finish(stop > start, stop, stop - start < width);
  return 0;
}

function scanInteger(input: Uint8Array, start: number, end: number, directive: Directive): Int64 {
  const stop = readInt64(input, start, end, directive.base, directive.signed);
  const first = skipSign(input, start, end);
  if (stop > start) {
    const dangles = (directive.base & 15) === 0 && stop === first + 1 && hasWord(input, first, end, '0x');
    finish(true, dangles ? stop + 1 : stop, true);
  } else if (directive.pointer && directive.width >= 5) {
    const length = sharedLength(input, start, end, '(nil)');
    finish(length === 5, length > 0 ? start + length : first, length < 5);
  } else {
    finish(false, first, true);
  }
  return wrapHalves(latest.high, latest.low, directive);
}

/** Whether scanf might consume more or less than the float that has just been read from `start` to `stop`. */
export function mayBeBrokenOff(input: Input, start: number, stop: number, end: number): boolean {
  // Only a letter can dangle, and only a word is not finite.
  return stop === start || (stop < end && codeAt(input, stop) > 0x40) || !Number.isFinite(latest.real);
}

/** Finds what glibc consumes of a float that may be broken off. The width ends at `limit`. */
export function measureReal(input: Input, start: number, end: number, limit: number): void {
  const first = skipSign(input, start, end);
  const lead = lowerAt(input, first, end);
  if (lead === 0x69 || lead === 0x6e) {
    const word = lead === 0x69 ? 'infinity' : 'nan';
    const length = sharedLength(input, first, end, word);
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
  const isHex = hasWord(input, first, end, '0x') && first + 2 < limit;
  const digits = isHex ? first + 2 : first;
  const whole = skipDigits(input, digits, end, isHex ? 16 : 10);
  const hasPoint = lowerAt(input, whole, end) === 0x2e;
  let stop = hasPoint ? skipDigits(input, whole + 1, end, isHex ? 16 : 10) : whole;
  const hasDigits = stop - digits > (hasPoint ? 1 : 0);
  if (hasDigits && lowerAt(input, stop, end) === (isHex ? 0x70 : 0x65)) {
    stop = skipDigits(input, skipSign(input, stop + 1, end), end, 10);
  }
  // It takes `0x.` for zero.
  finish(hasDigits || (isHex && hasPoint), stop, stop < limit);
}

/** How much of the lower-case `word` stands at `index`, in any case. */
function sharedLength(input: Input, index: number, end: number, word: string): number {
  let length = 0;
  while (length < word.length && lowerAt(input, index + length, end) === word.charCodeAt(length)) length++;
  return length;
}
