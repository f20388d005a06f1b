/** Flips the case bit of the 26 letters from `firstLetter`. */
export function flipLetters(bytes: v128, firstLetter: i32): v128 {
  // Moves the letters to the bottom of the signed range, where one comparison finds them.
  const shifted = i8x16.add(bytes, i8x16.splat((128 - firstLetter) as i8));
  return v128.xor(bytes, v128.and(i8x16.lt_s(shifted, i8x16.splat(-102)), i8x16.splat(0x20)));
}
