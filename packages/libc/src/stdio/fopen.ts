import type { ByteLike } from '@charstar/core';
import { readCString } from '@charstar/core/dialect';
import { ENOENT } from '../errno/codes.js';
import { errno } from '../errno/errno.js';
import { readMode } from '../streams/mode.js';
import type { FILE } from '../streams/stream.js';

/**
 * Opens a file as a stream of bytes. `mode` starts with `r` to read, `w` to empty or create the file and write, or `a`
 * to append. A `+` after that allows both reading and writing, an `x` refuses a file that exists, and a `b` changes
 * nothing.
 *
 * @returns the stream; or `null`, with the reason in `errno`. A browser has no files, so there it is always `null`.
 * @example
 * fopen('no/such/file', 'r'); // null
 * errno.value === ENOENT; // true
 */
export function fopen(filename: ByteLike, mode: ByteLike): FILE | null {
  readCString('fopen', filename);
  if (readMode('fopen', mode, /\+/)) errno.value = ENOENT;
  return null;
}
