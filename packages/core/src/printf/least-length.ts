import { checkLimit, MAX_BYTES } from '../limits.js';
import type { Conversion } from './parse-format.js';

/** How many of the widest fields it takes to pass `MAX_BYTES`. */
export const FEWEST_TO_OVERFLOW = 64;

// The conversions that print at least as many digits as their precision.
const PADDED_TO_PRECISION = 'douxaef';

/** Throws `ERR_LIMIT` if widths and precisions alone make the output too long, before a gigabyte of it is written. */
export function checkLeastLength(fn: string, conversions: readonly Conversion[], args: readonly unknown[]): void {
  const size = (written: number, index: number): number => {
    const given = index < 0 ? written : args[index];
    return typeof given === 'bigint' || Number.isInteger(given) ? Number(given) : 0;
  };
  let total = 0;
  for (const { letter, width, precision, argument, widthArgument, precisionArgument } of conversions) {
    if (letter === 0x25) continue;
    const value = args[argument];
    const isOrdinary = typeof value !== 'number' || Number.isFinite(value);
    const hasDigits = isOrdinary && PADDED_TO_PRECISION.includes(String.fromCharCode(letter));
    total += Math.max(Math.abs(size(width, widthArgument)), hasDigits ? size(precision, precisionArgument) : 0);
  }
  checkLimit(fn, 'a length', total, MAX_BYTES);
}
