import { POWERS_OF_TEN } from '../powers-of-ten.js';
import { countDigits, writeBitGroups, writeDigits } from './digits.js';
import { type Conversion, type PrintFormat, QUICK_WIDTH, ZERO } from './parse-format.js';

// The commonest conversions, written straight to memory. Each writer returns the index after its field, or declines
// with -1 and leaves the conversion to the general code, which must give the same bytes.

/** The most that a quick conversion and the text before it can write. */
export const QUICK_ROOM = 2 * QUICK_WIDTH;

/**
 * Prints a whole format and a terminator straight into the first `room` bytes of `dest`. It starts only if the text
 * is sure to fit and no argument can be refused, so if it declines midway, the general code overwrites what it wrote.
 */
export function printQuickly(dest: Uint8Array, room: number, format: PrintFormat, args: readonly unknown[]): number {
  const { conversions, after } = format;
  let longest = format.quickLength;
  if (longest >= room) return -1;
  for (let i = 0; i < conversions.length; i++) {
    const { letter, argument } = conversions[i];
    const value = args[argument];
    if (letter === 0x73) longest += typeof value === 'string' ? value.length : room;
    else if (letter === 0x66 ? typeof value !== 'number' : !Number.isInteger(value)) return -1;
  }
  if (longest >= room) return -1;
  let at = 0;
  for (let i = 0; i < conversions.length; i++) {
    at = writeQuickly(dest, at, conversions[i], args[conversions[i].argument]);
    if (at < 0) return -1;
  }
  for (let i = 0; i < after.length; i++) dest[at++] = after[i];
  dest[at] = 0;
  return at;
}

export function writeQuickly(bytes: Uint8Array, start: number, conversion: Conversion, value: unknown): number {
  const { before, letter } = conversion;
  let at = start;
  for (let i = 0; i < before.length; i++) bytes[at++] = before[i];
  if (letter === 0x73) return typeof value === 'string' ? writeAscii(bytes, at, conversion, value) : -1;
  if (typeof value !== 'number') return -1;
  return letter === 0x66 ? writeFixed(bytes, at, conversion, value) : writeInteger(bytes, at, conversion, value);
}

function writeAscii(bytes: Uint8Array, start: number, { width }: Conversion, text: string): number {
  const { length } = text;
  if (length > QUICK_WIDTH) return -1;
  let at = start;
  for (let i = length; i < width; i++) bytes[at++] = 0x20;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code === 0 || code > 0x7f) return -1;
    bytes[at++] = code;
  }
  return at;
}

/** Writes the padding and sign of a number whose other `length` bytes follow. */
function writeLead(
  bytes: Uint8Array,
  start: number,
  { width, flags }: Conversion,
  length: number,
  negative: boolean,
): number {
  let at = start;
  if (negative && flags === ZERO) bytes[at++] = 0x2d;
  for (let i = negative ? length + 1 : length; i < width; i++) bytes[at++] = flags === ZERO ? 0x30 : 0x20;
  if (negative && flags !== ZERO) bytes[at++] = 0x2d;
  return at;
}

function writeInteger(bytes: Uint8Array, start: number, conversion: Conversion, value: number): number {
  const whole = value | 0;
  if (conversion.letter === 0x78) {
    if (value >>> 0 !== value) return -1;
    const count = ((31 - Math.clz32(whole | 1)) >> 2) + 1;
    return writeBitGroups(bytes, writeLead(bytes, start, conversion, count, false), whole, count, 4, conversion.upper);
  }
  if (whole !== value || whole === -0x80000000 || (whole < 0 && conversion.letter === 0x75)) return -1;
  const magnitude = whole < 0 ? -whole | 0 : whole;
  const count = countDigits(magnitude);
  return writeDigits(bytes, writeLead(bytes, start, conversion, count, whole < 0), magnitude, count);
}

function writeFixed(bytes: Uint8Array, start: number, conversion: Conversion, value: number): number {
  const places = conversion.precision < 0 ? 6 : conversion.precision;
  const magnitude = Math.abs(value);
  if (!(magnitude < 1e9)) return -1;
  const unit = POWERS_OF_TEN[places];
  let whole = magnitude | 0;
  // The subtraction is exact, and the product's one rounding can reach a tie but never cross it.
  const scaled = (magnitude - whole) * unit;
  let fraction = scaled | 0;
  if (scaled - fraction === 0.5) return -1;
  fraction += Number(scaled - fraction > 0.5);
  if (fraction === unit) {
    whole++;
    fraction = 0;
  }
  const count = countDigits(whole);
  const lead = writeLead(bytes, start, conversion, count + 1 + places, value < 0 || Object.is(value, -0));
  const point = writeDigits(bytes, lead, whole, count);
  bytes[point] = 0x2e;
  return writeDigits(bytes, point + 1, fraction, places);
}
