import type { ByteLike } from '@charstar/core';
import { appendEscaped, EscapeTable } from '@charstar/core/dialect';
import { appendCounted, type Encoder } from './encode.js';
import type { ElinksString } from './string.js';

/** Whether HTML needs a character reference for this ASCII byte. */
export function isReserved(byte: number): boolean {
  return byte < 0x20 || `<>&"'`.includes(String.fromCharCode(byte));
}

let references: EscapeTable | undefined;

const escapeHtml: Encoder = (out, bytes, length) => {
  references ??= new EscapeTable((byte) => (isReserved(byte) ? `&#${byte};` : null));
  appendEscaped(out, bytes, 0, length, references);
};

/**
 * Appends `htmllen` bytes of `html`, with a decimal `&#N;` for `<`, `>`, `&`, `"`, `'` and each byte below 0x20.
 * Returns `string`. Bytes from 0x80 up are copied, so the page must be read in the charset of the input.
 *
 * The result parses back to the input as element text and as a quoted attribute value, except that HTML itself reads
 * `&#0;` as U+FFFD. It is not safe in an unquoted attribute, a script or a style, and it does not vet URLs.
 *
 * @throws `ERR_BOUNDS` if `htmllen` is past the end of `html`.
 * @example
 * String(add_html_to_string(init_string(new ElinksString()), 'a<b & c', 7)); // 'a&#60;b &#38; c'
 */
export function add_html_to_string(string: ElinksString, html: ByteLike, htmllen: number): ElinksString {
  return appendCounted('add_html_to_string', string, html, htmllen, escapeHtml);
}
