// Adding 128 minus the first letter moves the 26 letters to the bottom of the signed range, below this byte.
export const LETTER_BOUND: u32 = 128 + 26;

/** Flips the case bit of each byte that `shift` moves below `bound`. */
export function flipLetters(bytes: v128, shift: v128, bound: v128, caseBit: v128): v128 {
  return v128.xor(bytes, v128.and(i8x16.lt_s(i8x16.add(bytes, shift), bound), caseBit));
}
