import type { ByteLike, FormatArgument } from '@charstar/core';
import { formatBytes } from '@charstar/core/dialect';
import { commit, type ElinksString, open } from './string.js';

/**
 * Appends what C's `printf` would print.
 *
 * @returns `string`. Quirk: `null` if the formatted text is empty.
 * @throws `ERR_ARGUMENT` for a missing argument, or one of the wrong type.
 * @example
 * const status = init_string(new ElinksString());
 * String(add_format_to_string(status, '%3d%% of %s', 42, 'a.png')); // ' 42% of a.png'
 * add_format_to_string(status, '%s', ''); // null
 */
export function add_format_to_string(
  string: ElinksString,
  format: ByteLike,
  ...args: FormatArgument[]
): ElinksString | null {
  const fn = 'add_format_to_string';
  const { bytes, length } = formatBytes(fn, format, args);
  const out = open(fn, string);
  if (length === 0) return null;
  out.append(bytes, 0, length);
  return commit(string, out);
}
