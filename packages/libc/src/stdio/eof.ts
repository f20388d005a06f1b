/** What a stream function returns at the end of its input, or on an error. */
export const EOF = -1;
