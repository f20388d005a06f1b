import type { Int64 } from '@charstar/core';
import { fail, failType, wrapInteger } from '@charstar/core/dialect';
import { WvString } from './string.js';

/** Rounds a size down. */
export const ROUND_DOWN = 0;
/** Rounds a size to the nearest, and halves down. */
export const ROUND_DOWN_AT_POINT_FIVE = 1;
/** Rounds a size to the nearest, and halves up. */
export const ROUND_UP_AT_POINT_FIVE = 2;
/** Rounds a size up. */
export const ROUND_UP = 3;

/** How a size is rounded to one decimal: one of the four `ROUND_` constants. */
export type RoundingMethod = 0 | 1 | 2 | 3;

interface Scale {
  step: bigint;
  units: readonly string[];
}

const DECIMAL: Scale = { step: 1000n, units: ['bytes', 'kB', 'MB', 'GB', 'TB', 'PB', 'EB', 'ZB', 'YB'] };
const BINARY: Scale = { step: 1024n, units: ['bytes', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB', 'EiB', 'ZiB', 'YiB'] };
const LARGEST_UNIT = 8;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);

function readUnsigned(fn: string, value: Int64): bigint {
  return BigInt(wrapInteger(fn, value, 64, false));
}

function readMethod(fn: string, method: RoundingMethod): RoundingMethod {
  return [0, 1, 2, 3].includes(method) ? method : failType(fn, 'one of the ROUND_ constants', method);
}

/** `isShort` says that the true dividend is a little above `value`. */
function divide(value: bigint, divisor: bigint, method: RoundingMethod, isShort: boolean): bigint {
  const twiceRest = 2n * (value % divisor) + (isShort ? 1n : 0n);
  const mostKept = [2n * divisor, divisor, divisor - 1n, 0n][method] as bigint;
  return value / divisor + (twiceRest > mostKept ? 1n : 0n);
}

// The original rounds the count to tenths of a unit before it multiplies by the block size, and then rounds again.
function scaled(blocks: bigint, blocksize: bigint, method: RoundingMethod, { step, units }: Scale): WvString {
  let unit = 0;
  let factor = blocksize;
  for (; factor >= step * step || factor === step; factor /= step) unit++;
  let tenths = wrap(10n * blocks);
  const isHuge = tenths < blocks;
  const count = isHuge ? blocks / step : blocks;
  if (isHuge) unit++;
  const isTooLong = () => tenths >= 10n * step && unit < LARGEST_UNIT;
  if (count >= step) {
    let divisor = 1n;
    do {
      divisor *= step;
      tenths = divide(wrap(10n * count), divisor, method, isHuge && blocks % step > 0n);
      unit++;
    } while (isTooLong());
  }
  for (tenths = wrap(tenths * factor); isTooLong(); unit++) tenths = divide(tenths, step, method, false);
  return new WvString(`${tenths / 10n}.${tenths % 10n} ${units[unit]}`);
}

function blocksToText(fn: string, blocks: Int64, blocksize: Int64, method: RoundingMethod, scale: Scale): WvString {
  const [count, size] = [readUnsigned(fn, blocks), readUnsigned(fn, blocksize)];
  readMethod(fn, method);
  const bytes = wrap(count * size);
  if (bytes < scale.step && bytes >= count) return new WvString(`${bytes} bytes`);
  if (size === 0n) fail('ERR_ARGUMENT', fn, 'the block size is 0');
  return scaled(count, size, method, scale);
}

function kilobytesToText(fn: string, kbytes: Int64, method: RoundingMethod, scale: Scale): WvString {
  const count = readUnsigned(fn, kbytes);
  readMethod(fn, method);
  return count < scale.step ? new WvString(`${count} ${scale.units[1]}`) : scaled(count, scale.step, method, scale);
}

/**
 * `blocks * blocksize` bytes as text, in units of 1000 with one decimal.
 *
 * Quirks: `blocks` is rounded before it is multiplied, so the last digits can be off unless `blocksize` is a power of
 * 1000. The arithmetic wraps at 64 bits, so more than 2^64 / 10 blocks can give a wrong size.
 *
 * @throws `ERR_ARGUMENT` for blocks of size 0, or an unknown rounding method.
 * @example
 * sizetoa(999).toString(); // '999 bytes'
 * sizetoa(3, 512, ROUND_UP).toString(); // '1.6 kB'
 */
export function sizetoa(
  blocks: Int64,
  blocksize: Int64 = 1,
  rounding_method: RoundingMethod = ROUND_UP_AT_POINT_FIVE,
): WvString {
  return blocksToText('sizetoa', blocks, blocksize, rounding_method, DECIMAL);
}

/**
 * As `sizetoa`, in units of 1024.
 *
 * @example
 * sizeitoa(1536).toString(); // '1.5 KiB'
 */
export function sizeitoa(
  blocks: Int64,
  blocksize: Int64 = 1,
  rounding_method: RoundingMethod = ROUND_UP_AT_POINT_FIVE,
): WvString {
  return blocksToText('sizeitoa', blocks, blocksize, rounding_method, BINARY);
}

/**
 * As `sizetoa`, for a count of kilobytes. Fewer than 1000 have no decimal.
 *
 * @example
 * sizektoa(1050).toString(); // '1.1 MB'
 */
export function sizektoa(kbytes: Int64, rounding_method: RoundingMethod = ROUND_UP_AT_POINT_FIVE): WvString {
  return kilobytesToText('sizektoa', kbytes, rounding_method, DECIMAL);
}

/**
 * As `sizeitoa`, for a count of kibibytes. Fewer than 1024 have no decimal.
 *
 * @example
 * sizekitoa(1000).toString(); // '1000 KiB'
 */
export function sizekitoa(kbytes: Int64, rounding_method: RoundingMethod = ROUND_UP_AT_POINT_FIVE): WvString {
  return kilobytesToText('sizekitoa', kbytes, rounding_method, BINARY);
}
