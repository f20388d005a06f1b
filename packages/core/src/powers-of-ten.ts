/** Every power of ten that a double holds exactly. Written out, as `10 ** n` need not be exact. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** `value` times 10^`power`, rounded once, for a `power` from -22 to 22. */
export function scaleByTen(value: number, power: number): number {
  return power < 0 ? value / POWERS_OF_TEN[-power] : value * POWERS_OF_TEN[power];
}
