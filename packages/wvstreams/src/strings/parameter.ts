import { type ByteLike, format } from '@charstar/core';
import { borrowBytes, borrowBytesOrNull, fail, parseInteger, type Slot } from '@charstar/core/dialect';

/** A string parameter: text, bytes, any string object, NULL, or a number, which stands for its printed form. */
export type WvStringParm = ByteLike | number | bigint | null;

/** Whether an integer fits a signed or an unsigned 64-bit type. */
export function fits64Bits(value: number | bigint): boolean {
  return value >= -(2 ** 63) && value < 2 ** 64;
}

/** Prints a number as the constructors do: integers in decimal, the rest as `%g`. Other values pass through. */
export function printNumber(fn: string, value: WvStringParm): ByteLike | null {
  if (typeof value === 'number') {
    if (Number.isSafeInteger(value)) return String(value);
    return Number.isInteger(value) && fits64Bits(value) ? String(BigInt(value)) : format('%g', value);
  }
  if (typeof value !== 'bigint') return value;
  if (!fits64Bits(value)) fail('ERR_ARGUMENT', fn, 'the integer does not fit 64 bits');
  return String(value);
}

/** Core's `borrowBytesOrNull` for a {@link WvStringParm}. Printing a fraction borrows too, so borrow slot 0 last. */
export function borrowParameter(fn: string, value: WvStringParm, slot: Slot): Uint8Array | null {
  return borrowBytesOrNull(fn, printNumber(fn, value), slot);
}

/** As {@link borrowParameter}, where the original would dereference NULL: that throws `ERR_ARGUMENT`. */
export function borrowRequired(fn: string, value: WvStringParm, slot: Slot): Uint8Array {
  return borrowBytes(fn, printNumber(fn, value) as ByteLike, slot);
}

/** C's `atoi` on `start..end`: `strtol`, wrapped to 32 bits. */
export function atoi(bytes: Uint8Array, start: number, end: number): number {
  const value = parseInteger(bytes, start, end, 10, true);
  return typeof value === 'number' ? value | 0 : Number(BigInt.asIntN(32, value));
}
