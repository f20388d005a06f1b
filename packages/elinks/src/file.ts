import type { ByteLike } from '@charstar/core';
import { readCString } from '@charstar/core/dialect';
import { type ElinksString, open } from './string.js';

/**
 * Appends the bytes of the file `filename` as they are. It blocks until the end of the file, which for a pipe is when
 * its writer closes it.
 *
 * @returns `string`; or `null`, with the content unchanged, if the file cannot be read. A browser has no files, so
 * there it is always `null`.
 * @throws `ERR_LIMIT` if the string would pass 2^30 - 1 bytes.
 * @example
 * add_file_to_string(init_string(new ElinksString()), 'no/such/file'); // null
 */
export function add_file_to_string(string: ElinksString, filename: ByteLike): ElinksString | null {
  readCString('add_file_to_string', filename);
  open('add_file_to_string', string);
  return null;
}
