import { divideToNearest } from '../divide.js';
import { POWERS_OF_TEN } from '../powers-of-ten.js';
import { countDigits, writeDigits } from './digits.js';
import { inCase, insert, padField, signOf, writeAscii, writeRun } from './layout.js';
import { ALTERNATE, type Conversion, LEFT, ZERO } from './parse-format.js';
import { decompose, roundScaled, roundSignificant, writeRounded } from './rounding.js';

const POINT = 0x2e;

/** Writes `%f`, `%e`, `%g` or `%a` with its padding. */
export function writeFloatField(bytes: Uint8Array, start: number, conversion: Conversion, value: number): number {
  const { letter, upper, flags, width, precision } = conversion;
  const sign = signOf(value < 0 || Object.is(value, -0), flags);
  let digits = start;
  if (sign !== 0) bytes[digits++] = sign;
  if (!Number.isFinite(value)) {
    const word = Number.isNaN(value) ? 'nan' : 'inf';
    return padField(bytes, start, writeAscii(bytes, digits, upper ? word.toUpperCase() : word), conversion);
  }
  const magnitude = Math.abs(value);
  const keepPoint = (flags & ALTERNATE) !== 0;
  const places = precision < 0 ? 6 : precision;
  let end: number;
  if (letter === 0x66) {
    end = writeFixed(bytes, digits, roundScaled(magnitude, places), places, keepPoint);
  } else if (letter !== 0x61) {
    end = writeSignificant(bytes, digits, conversion, magnitude, letter === 0x65 ? places + 1 : places || 1, keepPoint);
  } else {
    digits = writeAscii(bytes, digits, upper ? '0X' : '0x');
    end = writeHexadecimal(bytes, digits, conversion, magnitude, keepPoint);
  }
  if (end - start >= width) return end;
  if ((flags & (ZERO | LEFT)) === ZERO) return insert(bytes, digits, end, 0x30, start + width - end);
  // With a position, glibc keeps the 0 flag despite a negative `*` width: the zeros trail, and `%a` gets no padding.
  if (conversion.keepsZeros) return letter === 0x61 ? end : writeRun(bytes, end, 0x30, start + width - end);
  return padField(bytes, start, end, conversion);
}

/** Writes the `count` digits of the last rounding, with `places` digits after the point. */
function writeFixed(bytes: Uint8Array, start: number, count: number, places: number, keepPoint: boolean): number {
  const zeros = count > places ? 0 : places + 1 - count;
  const end = writeRounded(bytes, writeRun(bytes, start + 1, 0x30, zeros), count);
  return placePoint(bytes, start, end - places - 1, end, keepPoint);
}

/** Writes `%e` or `%g` with `count` significant digits. */
function writeSignificant(
  bytes: Uint8Array,
  start: number,
  { letter, upper }: Conversion,
  value: number,
  count: number,
  keepPoint: boolean,
): number {
  const exponent = value === 0 ? 0 : roundSignificant(value, count);
  const isFixed = letter === 0x67 && exponent >= -4 && exponent < count;
  const places = count - 1 - (isFixed ? exponent : 0);
  let end = writeFixed(bytes, start, value === 0 ? roundScaled(0, 0) : count, places, true);
  const point = end - places - 1;
  // Despite `#`, glibc prints no zeros when rounding carries a number out of the fixed style: 999999.5 is 1.e+06.
  if (letter === 0x67 && (!keepPoint || (exponent === count && value < POWERS_OF_TEN[count]))) {
    end = dropZeros(bytes, end);
  }
  if (end === point + 1 && !keepPoint) end = point;
  return isFixed ? end : writeExponent(bytes, end, inCase(0x65, upper), exponent, 2);
}

function writeHexadecimal(
  bytes: Uint8Array,
  start: number,
  conversion: Conversion,
  value: number,
  keepPoint: boolean,
): number {
  const { precision, upper } = conversion;
  let [mantissa, exponent] = decompose(value);
  let places = 13;
  if (conversion.longDouble && value !== 0) {
    // The x87 format has 64 bits and no double is subnormal in it; glibc prints its top four before the point.
    const shift = 64 - mantissa.toString(2).length;
    mantissa <<= BigInt(shift);
    exponent -= shift;
    places = 15;
  }
  exponent = value === 0 ? 0 : exponent + 4 * places;
  if (precision >= 0 && precision < places) {
    mantissa = divideToNearest(mantissa, 1n << BigInt(4 * (places - precision)));
    places = precision;
  }
  const digits = mantissa.toString(16).padStart(places + 1, '0');
  // A leading f carried.
  if (digits.length > places + 1) exponent += 4;
  const kept = digits.slice(0, places + 1);
  let end = writeAscii(bytes, start + 1, upper ? kept.toUpperCase() : kept);
  placePoint(bytes, start, start + 1, end, true);
  end = precision < 0 ? dropZeros(bytes, end) : writeRun(bytes, end, 0x30, precision - places);
  if (end === start + 2 && !keepPoint) end--;
  return writeExponent(bytes, end, inCase(0x70, upper), exponent, 1);
}

/** Digits stand from `start + 1` to `end`. Moves those up to `point` one to the left, to put the point there. */
function placePoint(bytes: Uint8Array, start: number, point: number, end: number, evenIfLast: boolean): number {
  for (let i = start; i < point; i++) bytes[i] = bytes[i + 1];
  bytes[point] = POINT;
  return evenIfLast || end > point + 1 ? end : point;
}

/** The point stops it. */
function dropZeros(bytes: Uint8Array, end: number): number {
  let at = end;
  while (bytes[at - 1] === 0x30) at--;
  return at;
}

function writeExponent(
  bytes: Uint8Array,
  start: number,
  letter: number,
  exponent: number,
  fewestDigits: number,
): number {
  const magnitude = Math.abs(exponent);
  bytes[start] = letter;
  bytes[start + 1] = exponent < 0 ? 0x2d : 0x2b;
  return writeDigits(bytes, start + 2, magnitude, Math.max(countDigits(magnitude), fewestDigits));
}
