import { fail } from './errors.js';

/** The most bytes that one string or buffer made by charstar may hold: 2^30 - 1. */
export const MAX_BYTES = 0x3fffffff;

/** The largest width, and the largest precision of a number, in a format: 2^24. */
export const MAX_FIELD_WIDTH = 0x1000000;

/** The longest format string, in bytes: 2^20. */
export const MAX_FORMAT_BYTES = 0x100000;

/** The most bytes that convert to a JavaScript string, which is V8's own limit: 2^29 - 24. */
export const MAX_TEXT_BYTES = 0x1fffffe8;

/** Throws `ERR_LIMIT` if `amount` is above `limit`. `what` names the amount, as in "a width". */
export function checkLimit(fn: string, what: string, amount: number, limit: number): void {
  if (amount > limit) fail('ERR_LIMIT', fn, `${what} of ${amount} is past the limit of ${limit}`);
}
