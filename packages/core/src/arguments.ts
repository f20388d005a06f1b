// V8 inlines under 1 KB of bytecode into one function, and counts branches that never run. So each check here is a test
// for the usual argument, and leaves the rest, with its message, to a function of its own.
import { fail, failType } from './errors.js';

/** A C `char`: a byte, or a string of one ASCII character. */
export type Char = number | string;

/** A 64-bit C integer. */
export type Int64 = number | bigint;

/** Reads a `char` parameter as 0 to 255. Signed chars, -128 to -1, stand for 128 to 255. */
export function readChar(fn: string, value: Char): number {
  return typeof value === 'number' && (value & 0xff) === value ? value & 0xff : readOtherChar(fn, value);
}

function readOtherChar(fn: string, value: Char): number {
  if (typeof value === 'string' && value.length === 1 && value.charCodeAt(0) < 0x80) return value.charCodeAt(0);
  if (typeof value === 'number' && (value << 24) >> 24 === value) return value & 0xff;
  failType(fn, 'a byte or one ASCII character', value);
}

/** Reads an index or other integer of either sign. A `bigint` beyond 2^53 keeps only its rough size. */
export function readInteger(fn: string, value: Int64): number {
  // `| 0` also turns -0 into 0.
  return typeof value === 'number' && (value | 0) === value ? value | 0 : readWideInteger(fn, value);
}

function readWideInteger(fn: string, value: Int64): number {
  if (typeof value !== 'bigint' && !Number.isInteger(value)) failType(fn, 'an integer', value);
  return Number(value);
}

/** Reads a size or count: an integer that is not negative. */
export function readSize(fn: string, value: Int64): number {
  return typeof value === 'number' && (value | 0) === value && value >= 0 ? value | 0 : readWideSize(fn, value);
}

function readWideSize(fn: string, value: Int64): number {
  const size = readWideInteger(fn, value);
  if (size < 0) failType(fn, 'a size of 0 or more', size);
  return size;
}

/** Reads a `double` parameter. NaN and the infinities are values like any other. */
export function readDouble(fn: string, value: number): number {
  if (typeof value !== 'number') failType(fn, 'a number', value);
  return value;
}

/** Reads a `bool` parameter. */
export function readBoolean(fn: string, value: boolean): boolean {
  if (typeof value !== 'boolean') failType(fn, 'a boolean', value);
  return value;
}

/**
 * Converts an integer as C converts to a type of `bits` bits: by wrapping.
 * The result is a `number` whenever it is a safe integer, so always up to 32 bits.
 */
export function wrapInteger(fn: string, value: Int64, bits: 8 | 16 | 32 | 64, signed: boolean): Int64 {
  if (Number.isInteger(value)) {
    const whole = value as number;
    const unused = 32 - bits;
    if (unused >= 0) return signed ? (whole << unused) >> unused : (whole << unused) >>> unused;
    if (Number.isSafeInteger(whole) && (signed || whole >= 0)) return whole + 0;
  } else if (typeof value !== 'bigint') {
    failType(fn, 'an integer', value);
  }
  const wrapped = signed ? BigInt.asIntN(bits, BigInt(value)) : BigInt.asUintN(bits, BigInt(value));
  const small = Number(wrapped);
  return Number.isSafeInteger(small) ? small : wrapped;
}

/** Throws `ERR_BOUNDS` unless a buffer of `available` bytes covers the `needed` ones. */
export function checkBounds(fn: string, needed: number, available: number): void {
  if (needed > available) failBounds(fn, needed, available);
}

function failBounds(fn: string, needed: number, available: number): never {
  fail('ERR_BOUNDS', fn, `needs ${needed} bytes, but the buffer holds ${available}`);
}
