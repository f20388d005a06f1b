// V8 rebuilds a constant vector from scalars at each use, inside loops too. One that was loaded from memory before the
// loop stays in a register, which measured a quarter to a third quicker in base64.

/** A vector of one 32-bit `pattern` four times over. Call it outside the loop. */
export function repeated(pattern: u32): v128 {
  const slot = memory.data(4);
  store<u32>(slot, pattern);
  return v128.load32_splat(slot);
}

/** A vector of one `byte` sixteen times over. Call it outside the loop. */
export function each(byte: u32): v128 {
  return repeated(byte * 0x01010101);
}
