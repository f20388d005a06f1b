import type { ByteBuffer } from '../bytes/byte-buffer.js';
import { divideToNearest } from '../divide.js';
import { POWERS_OF_TEN } from '../powers-of-ten.js';
import { appendDigits } from './digits.js';
import { appendLetter, appendSign, insert, padField } from './layout.js';
import { ALTERNATE, type Conversion, LEFT, PLUS, ZERO } from './parse-format.js';
import { appendScaled, appendSignificant, decompose } from './rounding.js';

const POINT = 0x2e;

/** Appends `%f`, `%e`, `%g` or `%a` with its padding. */
export function appendFloatField(
  out: ByteBuffer,
  conversion: Conversion,
  value: number,
  flags: number,
  width: number,
  precision: number,
): void {
  const { letter, upper } = conversion;
  const start = out.length;
  appendSign(out, value < 0 || Object.is(value, -0), flags);
  if (!Number.isFinite(value)) {
    const word = Number.isNaN(value) ? 'nan' : 'inf';
    out.appendAscii(upper ? word.toUpperCase() : word);
    padField(out, start, width, flags);
    return;
  }
  if (letter === 0x61) out.appendAscii(upper ? '0X' : '0x');
  const digits = out.length;
  const magnitude = Math.abs(value);
  const keepPoint = (flags & ALTERNATE) !== 0;
  const places = precision < 0 ? 6 : precision;
  if (letter === 0x66) appendFixed(out, magnitude, places, keepPoint);
  else if (letter === 0x65) appendExponential(out, magnitude, places, keepPoint, upper);
  else if (letter === 0x67) appendGeneral(out, magnitude, places || 1, keepPoint, upper);
  else appendHexadecimal(out, magnitude, precision, keepPoint, conversion);
  if ((flags & (ZERO | LEFT)) === ZERO) insert(out, digits, 0x30, start + width - out.length);
  else if (conversion.numbered && (conversion.flags & (ZERO | LEFT)) === ZERO) {
    // With a position, glibc keeps the 0 flag despite a negative `*` width: the zeros trail, and `%a` gets no padding.
    if (letter === 0x61) return;
    out.repeat(0x30, start + width - out.length);
  }
  padField(out, start, width, flags);
}

function appendFixed(out: ByteBuffer, value: number, places: number, keepPoint: boolean): void {
  const start = out.length;
  appendScaled(out, value, places);
  insert(out, start, 0x30, start + places + 1 - out.length);
  placePoint(out, out.length - places, keepPoint);
}

function appendExponential(out: ByteBuffer, value: number, places: number, keepPoint: boolean, upper: boolean): void {
  const start = out.length;
  const exponent = appendSignificant(out, value, places + 1);
  placePoint(out, start + 1, keepPoint);
  appendExponent(out, 0x65, exponent, upper);
}

function appendGeneral(out: ByteBuffer, value: number, count: number, keepPoint: boolean, upper: boolean): void {
  const start = out.length;
  const exponent = appendSignificant(out, value, count);
  const exponential = exponent < -4 || exponent >= count;
  if (!exponential) insert(out, start, 0x30, -exponent);
  const point = start + 1 + (exponential ? 0 : Math.max(exponent, 0));
  // Despite `#`, glibc prints no zeros when rounding carries a number out of the fixed style: 999999.5 is 1.e+06.
  if (!keepPoint || (exponent === count && value < POWERS_OF_TEN[count])) dropZeros(out, point);
  placePoint(out, point, keepPoint);
  if (exponential) appendExponent(out, 0x65, exponent, upper);
}

function appendHexadecimal(
  out: ByteBuffer,
  value: number,
  precision: number,
  keepPoint: boolean,
  conversion: Conversion,
): void {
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
  const start = out.length;
  appendDigits(out, mantissa, 16, conversion.upper);
  if (out.length > start + places + 1) {
    // A leading f carried.
    out.length--;
    exponent += 4;
  }
  insert(out, start, 0x30, start + places + 1 - out.length);
  if (precision < 0) dropZeros(out, start + 1);
  out.repeat(0x30, precision - places);
  placePoint(out, start + 1, keepPoint);
  appendExponent(out, 0x70, exponent, conversion.upper);
}

function dropZeros(out: ByteBuffer, point: number): void {
  while (out.length > point && out.bytes[out.length - 1] === 0x30) out.length--;
}

function placePoint(out: ByteBuffer, at: number, evenIfLast: boolean): void {
  if (evenIfLast || at < out.length) insert(out, at, POINT, 1);
}

function appendExponent(out: ByteBuffer, letter: number, exponent: number, upper: boolean): void {
  appendLetter(out, letter, upper);
  appendSign(out, exponent < 0, PLUS);
  if (letter === 0x65 && Math.abs(exponent) < 10) out.push(0x30);
  appendDigits(out, Math.abs(exponent), 10, false);
}
