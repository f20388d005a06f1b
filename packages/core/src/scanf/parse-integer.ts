import type { Int64 } from '../arguments.js';
import { digitValue, trimStart } from '../ascii.js';
import { lowerAt, parsed, range, skipSign } from './parsed.js';

// One more digit of any base on top of this is still a safe integer.
const SMALL = 0x800000000000;
const UINT64_MAX = 0xffffffffffffffffn;
const INT64_MAX = 0x7fffffffffffffffn;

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
  let value = 0;
  let index = first;
  for (; index < end; index++) {
    const digit = digitValue(bytes[index]);
    if (digit >= radix) break;
    if (value >= SMALL) return fit(continueLarge(bytes, index, end, radix, BigInt(value)), negative, signed);
    value = value * radix + digit;
  }
  parsed.end = index === first ? start : index;
  if (!negative || value === 0) return value;
  return signed ? -value : fit(BigInt(value), negative, signed);
}

function continueLarge(bytes: Uint8Array, start: number, end: number, radix: number, leading: bigint): bigint {
  let value = leading;
  let saturated = false;
  let index = start;
  for (; index < end && digitValue(bytes[index]) < radix; index++) {
    if (saturated) continue;
    value = value * BigInt(radix) + BigInt(digitValue(bytes[index]));
    saturated = value > UINT64_MAX;
  }
  parsed.end = index;
  return value;
}

function fit(magnitude: bigint, negative: boolean, signed: boolean): Int64 {
  let value = negative ? -magnitude : magnitude;
  range.exceeded ||= signed ? value !== BigInt.asIntN(64, value) : magnitude > UINT64_MAX;
  if (!signed) value = magnitude > UINT64_MAX ? UINT64_MAX : BigInt.asUintN(64, value);
  else if (magnitude > INT64_MAX) value = negative ? -INT64_MAX - 1n : INT64_MAX;
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}
