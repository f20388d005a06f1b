import type { ByteLike } from '@charstar/core';
import { appendEscaped, EscapeTable } from '@charstar/core/dialect';
import { appendCounted, type Encoder } from './encode.js';
import type { ElinksString } from './string.js';

const APOSTROPHE = 0x27;

let backslashes: EscapeTable | undefined;
let apostrophes: EscapeTable | undefined;

const escapeQuotes: Encoder = (out, bytes, length) => {
  backslashes ??= new EscapeTable((byte) => {
    const character = String.fromCharCode(byte);
    return `\\"'`.includes(character) ? `\\${character}` : null;
  });
  appendEscaped(out, bytes, 0, length, backslashes);
};

const quoteForShell: Encoder = (out, bytes, length) => {
  apostrophes ??= new EscapeTable((byte) => (byte === APOSTROPHE ? `'\\''` : null));
  out.push(APOSTROPHE);
  appendEscaped(out, bytes, 0, length, apostrophes);
  out.push(APOSTROPHE);
};

/**
 * Appends `qlen` bytes of `q` with a backslash before each `\` and `"`, and returns `string`. It adds no quotes
 * around them. Quirk: `'` is escaped too, which the manual does not mention.
 *
 * @throws `ERR_BOUNDS` if `qlen` is past the end of `q`.
 * @example
 * String(add_quoted_to_string(init_string(new ElinksString()), 'a "b"', 5)); // 'a \\"b\\"'
 */
export function add_quoted_to_string(string: ElinksString, q: ByteLike, qlen: number): ElinksString {
  return appendCounted('add_quoted_to_string', string, q, qlen, escapeQuotes);
}

/**
 * Appends `len` bytes of `src` as one word of a POSIX shell: in single quotes, with each `'` as `'\''`.
 * Returns `string`. A NUL is copied, though no shell can pass one on; and a word that starts with `-` is still an
 * option to the command that gets it.
 *
 * @throws `ERR_BOUNDS` if `len` is past the end of `src`.
 * @example
 * String(add_shell_quoted_to_string(init_string(new ElinksString()), "it's $5", 7)); // "'it'\\''s $5'"
 */
export function add_shell_quoted_to_string(string: ElinksString, src: ByteLike, len: number): ElinksString {
  return appendCounted('add_shell_quoted_to_string', string, src, len, quoteForShell);
}
