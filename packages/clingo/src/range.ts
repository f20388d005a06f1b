import type { Int64 } from '@charstar/core';
import { wrapInteger } from '@charstar/core/dialect';

/** A range of 64-bit integers that includes both ends. */
export class cRange {
  /** The first integer. */
  min = 0n;
  /** The last integer. */
  max = 0n;
}

/** A {@link cRange}, or a plain object with its fields. */
export interface RangeLike {
  readonly min: Int64;
  readonly max: Int64;
}

/**
 * The range from `min` to `max`, both included. Each wraps to 64 bits, and their order is not checked.
 *
 * @throws `ERR_ARGUMENT` unless both are integers.
 * @example
 * closed_range_c_(-3, 41).max; // 41n
 */
export function closed_range_c_(min: Int64, max: Int64): cRange {
  const range = new cRange();
  range.min = BigInt(wrapInteger('closed_range_c_', min, 64, true));
  range.max = BigInt(wrapInteger('closed_range_c_', max, 64, true));
  return range;
}
