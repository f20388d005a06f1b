import { highHalf, lowHalf } from '../halves.js';
import { countBitGroups, countDecimal, countDigits, writeBitGroups, writeDecimal, writeDigits } from './digits.js';
import { inCase, padField, signOf, writeAscii, writeRun } from './layout.js';
import { ALTERNATE, type Conversion, LEFT, ZERO } from './parse-format.js';

/** Writes `%d`, `%u`, `%o`, `%x`, `%b`, `%p` or `%c` of any integer, which wraps. Gives -1 for anything else. */
export function writeIntegerField(bytes: Uint8Array, start: number, conversion: Conversion, value: unknown): number {
  let high = 0;
  let low = 0;
  if (typeof value === 'number') {
    low = value | 0;
    if (low === value) high = low >> 31;
    else if (Number.isInteger(value)) high = Math.floor(value / 0x100000000) | 0;
    else return -1;
  } else if (typeof value === 'bigint') {
    low = lowHalf(value);
    high = highHalf(value);
  } else if (typeof value === 'boolean') {
    low = value ? 1 : 0;
  } else if (typeof value === 'string' && conversion.letter === 0x63) {
    low = value.length === 1 ? value.charCodeAt(0) : 0x80;
    if (low >= 0x80) return -1;
  } else if (value !== null || conversion.letter !== 0x70) {
    return -1;
  }
  const { letter, bits } = conversion;
  const signed = letter === 0x64;
  if (bits < 64) {
    low = signed ? (low << -bits) >> -bits : ((low << -bits) >>> -bits) | 0;
    high = signed ? low >> 31 : 0;
  }
  if (signed || letter === 0x75) {
    const negative = signed && high < 0;
    if (negative) {
      high = low === 0 ? -high | 0 : ~high;
      low = -low | 0;
    }
    const sign = signed ? signOf(negative, conversion.flags) : 0;
    return high === 0 && low >= 0
      ? writeBase10(bytes, start, conversion, sign, low)
      : writeLongBase10(bytes, start, conversion, sign, high, low);
  }
  if (letter === 0x63) {
    bytes[start] = low;
    return padField(bytes, start, start + 1, conversion);
  }
  if (letter === 0x70 && (high | low) === 0)
    return padField(bytes, start, writeAscii(bytes, start, '(nil)'), conversion);
  return writePowerOfTwo(bytes, start, conversion, high, low);
}

function writeBase10(bytes: Uint8Array, start: number, conversion: Conversion, sign: number, low: number): number {
  const count = low === 0 && conversion.precision === 0 ? 0 : countDigits(low);
  const at = writeLead(bytes, start, conversion, sign, 0, count);
  return writeTrail(bytes, start, writeDigits(bytes, at, low, count), conversion);
}

function writeLongBase10(
  bytes: Uint8Array,
  start: number,
  conversion: Conversion,
  sign: number,
  high: number,
  low: number,
): number {
  // The quotient in doubles can be off by one; the remainder in 32 bits is exact, and tells.
  const estimate = Math.floor(((high >>> 0) * 0x100000000 + (low >>> 0)) / 1e9);
  const rest = (low - Math.imul(estimate, 1e9)) | 0;
  const carry = rest < 0 ? -1 : rest >= 1e9 ? 1 : 0;
  const billions = estimate + carry;
  const units = rest - carry * 1e9;
  const count = countDecimal(billions, units);
  const at = writeLead(bytes, start, conversion, sign, 0, count);
  return writeTrail(bytes, start, writeDecimal(bytes, at, billions, units, count), conversion);
}

function writePowerOfTwo(bytes: Uint8Array, start: number, conversion: Conversion, high: number, low: number): number {
  const { letter, flags, upper } = conversion;
  const size = letter === 0x6f ? 3 : letter === 0x62 ? 1 : 4;
  const isZero = (high | low) === 0;
  let count = isZero && conversion.precision === 0 ? 0 : countBitGroups(high, low, size);
  let marker = letter === 0x70 ? 0x78 : 0;
  if (flags & ALTERNATE) {
    if (size === 3) count = isZero ? 1 : count + 1;
    else if (!isZero) marker ||= inCase(letter, upper);
  }
  const at = writeLead(bytes, start, conversion, letter === 0x70 ? signOf(false, flags) : 0, marker, count);
  return writeTrail(bytes, start, writeBitGroups(bytes, at, high, low, count, size, upper), conversion);
}

/** Writes what precedes `count` digits: spaces, the `sign`, a 0 and its `marker` such as x, and zeros. */
function writeLead(
  bytes: Uint8Array,
  start: number,
  conversion: Conversion,
  sign: number,
  marker: number,
  count: number,
): number {
  const { width, precision } = conversion;
  let at = start;
  let zeros = precision - count;
  if (width > count) {
    const spare = width - count - Math.max(zeros, 0) - (sign === 0 ? 0 : 1) - (marker === 0 ? 0 : 2);
    const padding = conversion.flags & (ZERO | LEFT);
    if (padding === ZERO && precision < 0) zeros = spare;
    else if (padding === 0 || padding === ZERO) at = writeRun(bytes, at, 0x20, spare);
  }
  if (sign !== 0) bytes[at++] = sign;
  if (marker !== 0) {
    bytes[at++] = 0x30;
    bytes[at++] = marker;
  }
  return zeros > 0 ? writeRun(bytes, at, 0x30, zeros) : at;
}

function writeTrail(bytes: Uint8Array, start: number, end: number, { width }: Conversion): number {
  return end - start < width ? writeRun(bytes, end, 0x20, start + width - end) : end;
}
