import { checkBounds } from '../arguments.js';
import { cLength } from '../bytes/c-string.js';
import { moveBytes } from '../bytes/copy.js';
import { readDestination } from '../bytes/input.js';

/**
 * C's `strncpy`: writes the C string `source`, cut or padded with NULs to exactly `size` bytes, to the start of `dest`,
 * which may overlap it. Checks `dest` first.
 */
export function writePadded(fn: string, dest: Uint8Array, source: Uint8Array, size: number): void {
  checkBounds(fn, size, readDestination(fn, dest).length);
  const length = cLength(source, size);
  moveBytes(dest, 0, source, 0, length);
  if (length < size) dest.fill(0, length, size);
}
