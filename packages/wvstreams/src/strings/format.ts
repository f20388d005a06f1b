import { type ByteLike, MAX_BYTES, MAX_FIELD_WIDTH, MAX_FORMAT_BYTES } from '@charstar/core';
import {
  ByteBuffer,
  borrowBytes,
  checkLimit,
  cLength,
  fail,
  findByte,
  isAlphanumeric,
  isDigit,
  readBytesOrNull,
} from '@charstar/core/dialect';
import { atoi, printNumber, type WvStringParm } from './parameter.js';
import { copiedBuf, type WvStringBuf } from './string-buf.js';

const MAX_ARGUMENTS = 20;
// Even the longest format stays within `MAX_BYTES` if no field is wider than this.
const WIDE = 1023;
const LARGEST_KEPT_OUTPUT = 65536;
const [SPACE, DOLLAR, PERCENT, DOT, ZERO, LETTER_C, LETTER_S] = [0x20, 0x24, 0x25, 0x2e, 0x30, 0x63, 0x73];

interface Conversion {
  padding: number;
  /** Negative to pad on the right. */
  width: number;
  precision: number;
  /** The `n` of `$n`; 0 or less for the next argument. */
  position: number;
  /** The index of the letter or `%` that ends it. */
  last: number;
}

let spareOutput: ByteBuffer | undefined;

/** The first index from `start` of a letter, `%`, `stop` or `otherStop`. Whatever lies between is ignored. */
function skipTo(format: Uint8Array, start: number, end: number, stop: number, otherStop: number): number {
  for (let i = start; i < end; i++) {
    const byte = format[i] as number;
    if (byte === PERCENT || byte === stop || byte === otherStop || (isAlphanumeric(byte) && !isDigit(byte))) return i;
  }
  return end;
}

function parseConversion(format: Uint8Array, start: number, end: number): Conversion {
  const dot = skipTo(format, start, end, DOT, DOLLAR);
  const dollar = skipTo(format, dot, end, DOLLAR, DOLLAR);
  const last = skipTo(format, dollar, end, PERCENT, PERCENT);
  return {
    padding: format[start] === ZERO ? ZERO : SPACE,
    width: dot > start ? atoi(format, start, dot) : 0,
    precision: dollar > dot ? atoi(format, dot + 1, dollar) : 0,
    position: last > dollar ? atoi(format, dollar + 1, last) : 0,
    last,
  };
}

function appendField(fn: string, out: ByteBuffer, bytes: Uint8Array, conversion: Conversion): void {
  const { padding, width, precision } = conversion;
  if (precision < 0) fail('ERR_ARGUMENT', fn, `the precision ${precision} is negative`);
  checkLimit(fn, 'a width', Math.abs(width), MAX_FIELD_WIDTH);
  const length = cLength(bytes, precision || bytes.length);
  out.repeat(padding, width - length);
  out.append(bytes, 0, length);
  out.repeat(padding, -width - length);
}

/** Throws `ERR_LIMIT` if the widths alone make the output too long, before a gigabyte of it is written. */
function checkWidths(fn: string, format: Uint8Array, end: number): void {
  let total = 0;
  for (let percent = findByte(format, PERCENT, 0, end); percent >= 0; ) {
    const { width, last } = parseConversion(format, percent + 1, end);
    if (format[last] === LETTER_S) total += Math.abs(width);
    percent = last < end ? findByte(format, PERCENT, last + 1, end) : -1;
  }
  checkLimit(fn, 'a length', total, MAX_BYTES);
}

function render(fn: string, out: ByteBuffer, format: Uint8Array, args: (string | Uint8Array | null)[]): void {
  const end = cLength(format);
  let consumed = 0;
  let areWidthsChecked = false;
  let at = 0;
  for (let percent = findByte(format, PERCENT, 0, end); percent >= 0; percent = findByte(format, PERCENT, at, end)) {
    out.append(format, at, percent);
    const conversion = parseConversion(format, percent + 1, end);
    const letter = format[conversion.last];
    at = conversion.last + 1;
    if (letter === PERCENT) {
      out.push(PERCENT);
      continue;
    }
    if (letter !== LETTER_S && letter !== LETTER_C) {
      fail('ERR_ARGUMENT', fn, `the conversion at byte ${percent} is not %s, %c or %%`);
    }
    if (!areWidthsChecked && Math.abs(conversion.width) > WIDE) {
      checkWidths(fn, format, end);
      areWidthsChecked = true;
    }
    const index = conversion.position > 0 ? conversion.position - 1 : consumed++;
    if (consumed > MAX_ARGUMENTS) fail('ERR_ARGUMENT', fn, `the format takes more than ${MAX_ARGUMENTS} arguments`);
    const bytes = borrowBytes(fn, args[index] ?? '(nil)', 1);
    if (letter === LETTER_S) appendField(fn, out, bytes, conversion);
    else out.push(atoi(bytes, 0, bytes.length) & 0xff);
  }
  out.append(format, at, end);
}

/** Renders a WvStreams format into new string memory. */
export function formattedBuf(fn: string, format: WvStringParm, args: readonly WvStringParm[]): WvStringBuf {
  checkLimit(fn, 'an argument count', args.length, MAX_ARGUMENTS);
  // String objects run their owners' code, so all are read before any shared memory is in use.
  const texts: (string | Uint8Array | null)[] = [];
  for (const argument of args) {
    const value = printNumber(fn, argument);
    texts.push(typeof value === 'string' ? value : readBytesOrNull(fn, value));
  }
  const formatBytes = borrowBytes(fn, printNumber(fn, format) as ByteLike, 0);
  if (formatBytes.length > MAX_FORMAT_BYTES) checkLimit(fn, 'a format length', cLength(formatBytes), MAX_FORMAT_BYTES);
  const out = spareOutput ?? new ByteBuffer(fn);
  spareOutput = undefined;
  out.caller = fn;
  out.length = 0;
  render(fn, out, formatBytes, texts);
  if (out.bytes.length <= LARGEST_KEPT_OUTPUT) spareOutput = out;
  return copiedBuf(fn, out.bytes, 0, out.length);
}
