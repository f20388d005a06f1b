// A C string may be the first few bytes of a huge array, and a match may come long before its terminator. So nothing
// here measures the whole string first: the kernels take it in windows that double.

/** For this many bytes, a plain loop is as quick as the kernels. */
export const HEAD = 24;

/** The size of the first window. */
export const FIRST_WINDOW = 2048;
