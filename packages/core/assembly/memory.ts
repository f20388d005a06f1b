// The fixed layout of the module's memory. Kernels may read and write up to 128 bytes past a range, which is cheaper
// than a separate loop for its tail, so each area has slack behind it.

/** Eight bytes for each byte value: its escape, and in the last one that escape's length. */
export const ENTRIES: usize = 0;
/** Two rows of 16 bytes. Bit `h` of byte `l` is set if the byte with nibbles `h` (or `h + 8`) and `l` is escaped. */
export const CLASSES: usize = 2048;
/** One window of input. The 16 bytes before it stay zero. */
export const INPUT: usize = 4096;
/** A second window of input, or the output of up to seven windows. */
export const OUTPUT: usize = 40960;
