import * as plain from './plain/case.js';

/** Lowers the ASCII letters in `start..end`, in place. */
export function lowerCase(bytes: Uint8Array, start: number, end: number): void {
  plain.flipCase(bytes, start, end, 0x41);
}

/** Raises the ASCII letters in `start..end`, in place. */
export function upperCase(bytes: Uint8Array, start: number, end: number): void {
  plain.flipCase(bytes, start, end, 0x61);
}
