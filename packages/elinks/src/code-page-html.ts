import type { ByteLike } from '@charstar/core';
import {
  appendInteger,
  type ByteBuffer,
  decodeSequence,
  EscapeTable,
  failType,
  findEscaped,
  isCanonical,
  readInteger,
  sequenceLength,
} from '@charstar/core/dialect';
import { UPPER_HALVES } from './code-page-tables.js';
import { appendCounted } from './encode.js';
import { isReserved } from './html.js';
import type { ElinksString } from './string.js';

const UTF_8 = 34;
const REPLACEMENT = 0xfffd;

const unpacked: number[][] = [];
let needsReference: EscapeTable | undefined;

function unpackItem(item: string): number[] {
  if (item.startsWith('?')) return Array.from(item, () => REPLACEMENT);
  const [first = 0, last = first] = item.split('-').map((hex) => Number.parseInt(hex, 16));
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

function readUpperHalf(fn: string, page: number): number[] {
  const packed = UPPER_HALVES[page] ?? failType(fn, 'a code page from get_cp_index', page);
  unpacked[page] ??= packed.split(' ').flatMap(unpackItem);
  return unpacked[page];
}

function writeReference(out: ByteBuffer, code: number): void {
  out.appendAscii('&#');
  appendInteger(out, code);
  out.appendAscii(';');
}

/** Writes a reference for the UTF-8 at `at`, and returns where to go on: `end`, if the sequence is cut short. */
function writeSequence(out: ByteBuffer, bytes: Uint8Array, at: number, end: number): number {
  const length = sequenceLength(bytes[at] as number);
  if (at + length > end) return end;
  const code = length === 0 ? -1 : decodeSequence(bytes, at, length);
  const valid = code >= 0 && isCanonical(code, length);
  writeReference(out, valid ? code : REPLACEMENT);
  return at + (valid ? length : 1);
}

/** Escapes text in the single-byte page of `upperHalf`, or without one in UTF-8. */
function escapeText(out: ByteBuffer, bytes: Uint8Array, end: number, upperHalf: number[] | null): void {
  needsReference ??= new EscapeTable((byte) => (byte >= 0x7f || isReserved(byte) ? '' : null));
  for (let at = 0; at < end; ) {
    const byte = bytes[at] as number;
    if (needsReference.escaped[byte] === 0) {
      const found = findEscaped(bytes, at, end, needsReference);
      const stop = found < 0 ? end : found;
      out.append(bytes, at, stop);
      at = stop;
    } else if (upperHalf === null) {
      at = writeSequence(out, bytes, at, end);
    } else {
      writeReference(out, byte < 0x80 ? byte : (upperHalf[byte - 0x80] as number));
      at++;
    }
  }
}

/**
 * As `add_html_to_string`, for text in the code page `src_codepage` from `get_cp_index`, and with a reference also
 * for each code point from 0x7F up. The result is printable ASCII. A byte that its page does not map is U+FFFD.
 *
 * In UTF-8, a stray, overlong or surrogate sequence gives U+FFFD for its first byte, and decoding goes on at the next.
 * Quirks: values past U+10FFFF and 5- and 6-byte forms are accepted, and output stops at a lead byte that asks for
 * more bytes than are left.
 *
 * HTML itself reads `&#0;` and values past U+10FFFF as U+FFFD, and most references to the controls U+0080 to U+009F
 * as the windows-1252 character of that number. Everything else parses back to the input.
 *
 * @throws `ERR_ARGUMENT` for an unknown code page; `ERR_BOUNDS` if `htmllen` is past the end of `html`.
 * @example
 * const page = init_string(new ElinksString());
 * String(add_cp_html_to_string(page, get_cp_index('koi8-r'), Uint8Array.of(0x3c, 0xf1), 2)); // '&#60;&#1071;'
 */
export function add_cp_html_to_string(
  string: ElinksString,
  src_codepage: number,
  html: ByteLike,
  htmllen: number,
): ElinksString {
  const fn = 'add_cp_html_to_string';
  const page = readInteger(fn, src_codepage);
  const upperHalf = page === UTF_8 ? null : readUpperHalf(fn, page);
  return appendCounted(fn, string, html, htmllen, (out, bytes, length) => escapeText(out, bytes, length, upperHalf));
}
