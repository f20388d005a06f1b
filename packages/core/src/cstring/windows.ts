// A C string may be the first few bytes of a huge array, and a match may come long before its terminator. So nothing
// here measures the string first: a loop takes its head, and the kernels take the rest in windows that double.

/** How many bytes the loop takes. */
export const HEAD = 24;

/** The size of the first window. */
export const FIRST_WINDOW = 2048;
