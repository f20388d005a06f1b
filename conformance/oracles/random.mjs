/** A repeatable source of choices: the same seed gives the same calls on every machine. */
export function seededRandom(seed) {
  let state = seed >>> 0;
  // A Weyl sequence through a 32-bit mixer.
  const uint32 = () => {
    state = (state + 0x9e3779b9) >>> 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (again ^ (again >>> 16)) >>> 0;
  };
  /** From 0 up to, but not including, 1. */
  const fraction = () => uint32() / 2 ** 32;
  /** From `min` to `max`, both included. */
  const int = (min, max) => min + Math.floor(fraction() * (max - min + 1));
  return {
    uint32,
    fraction,
    int,
    chance: (probability) => fraction() < probability,
    /** One item of an array, or one character of a string. */
    pick: (items) => items[int(0, items.length - 1)],
    /** An array of `min` to `max` results of `make`. */
    several: (min, max, make) => Array.from({ length: int(min, max) }, make),
  };
}
