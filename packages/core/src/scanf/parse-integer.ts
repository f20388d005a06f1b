import type { Int64 } from '../arguments.js';
import { digitValue, trimStart } from '../ascii.js';
import { joinHalves } from '../halves.js';
import { lowerAt, parsed, range, skipSign } from './parsed.js';

// One more digit of any base on top of these is still a 32-bit integer, and a safe one.
const SHORT = 0x3800000;
const SAFE = 0xe00000000000;
const HALF = 0x100000000;

/**
 * C's `strtoll`, or `strtoull` unless `signed`, on `start..end`. Sets `parsed.end`.
 * The result is a `number` whenever it is a safe integer. `base` is 0, or from 2 to 36.
 */
export function parseInteger(bytes: Uint8Array, start: number, end: number, base: number, signed: boolean): Int64 {
  const sign = trimStart(bytes, start, end);
  let first = skipSign(bytes, sign, end);
  const negative = first > sign && bytes[sign] === 0x2d;
  let radix = base || 10;
  if ((base === 0 || base === 16) && first < end && bytes[first] === 0x30) {
    const prefixed = lowerAt(bytes, first + 1, end) === 0x78 && digitValue(lowerAt(bytes, first + 2, end)) < 16;
    radix = prefixed ? 16 : base || 8;
    if (prefixed) first += 2;
  }
  let leading = 0;
  let index = first;
  for (; index < end && leading < SHORT; index++) {
    const digit = digitValue(bytes[index]);
    if (digit >= radix) break;
    leading = (Math.imul(leading, radix) + digit) | 0;
  }
  parsed.end = index === first ? start : index;
  if (leading < SHORT && (signed || !negative)) return negative ? 0 - leading : leading;
  return index === first ? 0 : continueLong(bytes, index, end, radix, leading, negative, signed);
}

function continueLong(
  bytes: Uint8Array,
  start: number,
  end: number,
  radix: number,
  leading: number,
  negative: boolean,
  signed: boolean,
): Int64 {
  // The value is `high` times 2^32 plus `low`. Past 64 bits `high` loses digits, which no longer matter.
  let high = 0;
  let low = leading;
  let index = start;
  for (; index < end; index++) {
    const digit = digitValue(bytes[index]);
    if (digit >= radix) break;
    if (low >= SAFE) {
      high += Math.floor(low / HALF);
      low >>>= 0;
    }
    high *= radix;
    low = low * radix + digit;
  }
  parsed.end = index;
  if (high === 0 && (signed || !negative || low === 0)) return negative ? 0 - low : low;
  return fit(high + Math.floor(low / HALF), low >>> 0, negative, signed);
}

/** Gives the sign to a magnitude in two halves, or saturates. */
function fit(high: number, low: number, negative: boolean, signed: boolean): Int64 {
  const isLeast = negative && high === HALF / 2 && low === 0;
  if (signed ? high >= HALF / 2 && !isLeast : high >= HALF) {
    range.exceeded = true;
    return signed ? (negative ? -0x8000000000000000n : 0x7fffffffffffffffn) : 0xffffffffffffffffn;
  }
  const value = negative ? joinHalves(low === 0 ? -high : ~high, -low, signed) : joinHalves(high, low, signed);
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}
