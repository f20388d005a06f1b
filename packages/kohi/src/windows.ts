// Searches and comparisons read a string in windows that grow from its start, so that their cost follows the
// distance to the answer: a long string is neither encoded nor searched for its terminator to the end.

/** Where the first window ends. */
export const FIRST_WINDOW = 2048;

/** How many times further each window ends than the one before. */
export const WINDOW_GROWTH = 8;
