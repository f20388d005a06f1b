/** Every power of ten that a double holds exactly. Written out, as `10 ** n` need not be exact. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** `value` times 10^`power`, rounded once, for a `power` from -22 to 22. */
export function scaleByTen(value: number, power: number): number {
  return power < 0 ? value / POWERS_OF_TEN[-power] : value * POWERS_OF_TEN[power];
}

// Eisel-Lemire's parsing and Ryu's printing both multiply by a power of five that is cut to about twice a double's
// precision, which settles the rounding unless the product is next to a tie. They use 64-bit integer products, which
// JavaScript lacks, so here a wide number is the sum of two doubles.

/** The largest power of either sign that {@link scaleWidely} takes. */
export const WIDEST_POWER = 350;

/** The result of {@link scaleWidely}: `high + low`, where `low` is far the smaller. Shared: read it at once. */
export const wide = { high: 0.5, low: 0.5 };

// For each power: 5^power as two doubles, then 2^power. A row is worked out on first use, to keep bundles small.
let rows: Float64Array | undefined;

/**
 * Sets {@link wide} to `high + low` times 10^`power`, within one part in 2^96 if that is from 1e-290 to 1e308.
 * It is exact if `low` is 0 and `power` is from 0 to 22.
 */
export function scaleWidely(high: number, low: number, power: number): void {
  rows ??= new Float64Array(3 * (2 * WIDEST_POWER + 1));
  const row = 3 * (power + WIDEST_POWER);
  if (rows[row] === 0) rows.set(computeRow(power), row);
  const fives = rows[row];
  const twos = rows[row + 2];
  const factor = high * twos;
  wide.high = factor * fives;
  wide.low = productError(factor, fives) + (factor * rows[row + 1] + low * twos * fives);
}

function computeRow(power: number): number[] {
  const fives = 5n ** BigInt(Math.abs(power));
  const twos = Number(1n << BigInt(Math.abs(power)));
  const scale = power < 0 ? 1n << 960n : 1n;
  const scaled = power < 0 ? scale / fives : fives;
  const high = Number(scaled);
  return [high / Number(scale), Number(scaled - BigInt(high)) / Number(scale), power < 0 ? 1 / twos : twos];
}

/** What `a * b` loses to rounding, exactly, by Dekker's method: halves of 26 bits multiply without loss. */
function productError(a: number, b: number): number {
  const aTop = a * 0x8000001 - (a * 0x8000001 - a);
  const bTop = b * 0x8000001 - (b * 0x8000001 - b);
  return aTop * bTop - a * b + aTop * (b - bTop) + (a - aTop) * bTop + (a - aTop) * (b - bTop);
}
