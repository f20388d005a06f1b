import type { ByteLike, Char, Int64, Ref } from '@charstar/core';
import {
  appendEscaped,
  ByteBuffer,
  borrowBytesOrNull,
  checkBounds,
  checkRef,
  cLength,
  commonPrefix,
  copyBytes,
  EscapeTable,
  fail,
  failType,
  readChar,
  readCString,
  readDestination,
  readSize,
  trimStart,
} from '@charstar/core/dialect';
import { hexPairAt, upperHex } from './escapes.js';
import { isPrintable } from './hexdump.js';
import { borrowParameter, type WvStringParm } from './parameter.js';
import { builtString, WvString } from './string.js';

/** A byte, and the text that stands for it in a literal. A table of these may end with `{ ch: 0, esc: null }`. */
export interface CStrExtraEscape {
  readonly ch: Char;
  readonly esc: ByteLike | null;
}

/** Writes `{` and `}` as `\<` and `\>`, so that a literal can go between Tcl's braces as it is. */
export const CSTR_TCLSTR_ESCAPES: readonly CStrExtraEscape[] = /* @__PURE__ */ Object.freeze([
  /* @__PURE__ */ Object.freeze({ ch: 0x7b, esc: '\\<' }),
  /* @__PURE__ */ Object.freeze({ ch: 0x7d, esc: '\\>' }),
]);

const [QUOTE, BACKSLASH, LETTER_X] = [0x22, 0x5c, 0x78];
// Each of these bytes is written as a backslash and the character below it. A form feed is not among them.
const NAMED_BYTES = '\0\x07\b\t\n\v\r"\\';
const BYTE_NAMES = '0abtnvr"\\';

interface Extra {
  byte: number;
  text: Uint8Array;
}

let literalTable: EscapeTable | undefined;

function standardEscape(byte: number): string | null {
  const name = BYTE_NAMES[NAMED_BYTES.indexOf(String.fromCharCode(byte))];
  if (name) return `\\${name}`;
  return isPrintable(byte) ? null : `\\x${upperHex(byte)}`;
}

function readExtras(fn: string, table: readonly CStrExtraEscape[] | null): Extra[] {
  if (table !== null && !Array.isArray(table)) failType(fn, 'an array of { ch, esc }, or null', table);
  const extras: Extra[] = [];
  for (const entry of table ?? []) {
    if (typeof entry !== 'object' || entry === null) failType(fn, 'an escape as { ch, esc }', entry);
    const byte = readChar(fn, entry.ch);
    if (byte === 0 || entry.esc === null) break;
    extras.push({ byte, text: readCString(fn, entry.esc) });
  }
  return extras;
}

/**
 * `size` bytes of `data` as a C string literal, quotes included. `extra_escapes` come first; then it writes `\0`, `\a`,
 * `\b`, `\t`, `\n`, `\v`, `\r`, `\"` and `\\`, and `\xHH` for other unprintable bytes. NULL gives NULL.
 *
 * Quirk: the result is for `cstr_unescape`. A C compiler would read a digit after `\0` or `\xHH` as part of the escape.
 *
 * @throws `ERR_BOUNDS` if `data` is shorter than `size`.
 * @example
 * cstr_escape('{é}\n', 5, CSTR_TCLSTR_ESCAPES).toString(); // '"\\<\\xC3\\xA9\\>\\n"'
 */
export function cstr_escape(
  data: ByteLike | null,
  size: Int64,
  extra_escapes: readonly CStrExtraEscape[] | null = null,
): WvString {
  const length = readSize('cstr_escape', size);
  const extras = readExtras('cstr_escape', extra_escapes);
  const bytes = borrowBytesOrNull('cstr_escape', data, 0, length);
  if (bytes === null) return new WvString();
  checkBounds('cstr_escape', length, bytes.length);
  literalTable ??= new EscapeTable(standardEscape);
  // Reversed, so that the first entry for a byte wins.
  const textOf = new Map(extras.reverse().map(({ byte, text }) => [byte, text]));
  const out = new ByteBuffer('cstr_escape');
  out.push(QUOTE);
  let from = 0;
  for (let i = 0; textOf.size > 0 && i < length; i++) {
    const text = textOf.get(bytes[i] as number);
    if (!text) continue;
    appendEscaped(out, bytes, from, i, literalTable);
    out.append(text);
    from = i + 1;
  }
  appendEscaped(out, bytes, from, length, literalTable);
  out.push(QUOTE);
  return builtString(out);
}

/** Appends the byte that is written at `at`, and returns the index after it; or -1 for a bad escape. */
function decodeByte(out: ByteBuffer, bytes: Uint8Array, at: number, end: number, extras: Extra[]): number {
  for (const { byte, text } of extras) {
    if (text.length > end - at || commonPrefix(bytes, at, text, 0, text.length) < text.length) continue;
    out.push(byte);
    return at + text.length;
  }
  if (bytes[at] !== BACKSLASH) {
    out.push(bytes[at] as number);
    return at + 1;
  }
  const name = bytes[at + 1] ?? 0;
  const isHex = name === LETTER_X;
  const byte = isHex ? hexPairAt(bytes, at + 2) : NAMED_BYTES.charCodeAt(BYTE_NAMES.indexOf(String.fromCharCode(name)));
  if (!(byte >= 0)) return -1;
  out.push(byte);
  return at + (isHex ? 4 : 2);
}

/** Appends the content of each literal, up to any fault. Returns whether there was none. */
function decodeLiterals(out: ByteBuffer, bytes: Uint8Array, extras: Extra[]): boolean {
  const end = cLength(bytes);
  for (let at = trimStart(bytes, 0, end); at < end; at = trimStart(bytes, at + 1, end)) {
    if (bytes[at++] !== QUOTE) return false;
    while (at >= 0 && at < end && bytes[at] !== QUOTE) at = decodeByte(out, bytes, at, end, extras);
    if (at < 0 || at === end) return false;
  }
  return true;
}

/**
 * Undoes `cstr_escape`, for any number of literals with optional whitespace between. It writes at most `max_size` bytes
 * to `data`, which may be NULL, with no terminator, and sets `size` to the full decoded length. Returns whether that
 * fits `max_size`. Malformed or NULL text gives false and a `size` of 0; the bytes before the fault are still written.
 *
 * Quirks: `\x` takes exactly two digits, and `\f`, `\'` and octal escapes other than `\0` are malformed.
 *
 * @throws `ERR_BOUNDS` if `data` cannot hold what would be written; `ERR_ARGUMENT` for an empty extra escape.
 * @example
 * const [data, size] = [new Uint8Array(8), ref(0)];
 * cstr_unescape('"a\\n" "\\x41"', data, 8, size); // true
 * text(data.subarray(0, size.value)); // 'a\nA'
 */
export function cstr_unescape(
  cstr: WvStringParm,
  data: Uint8Array | null,
  max_size: Int64,
  size: Ref<number>,
  extra_escapes: readonly CStrExtraEscape[] | null = null,
): boolean {
  const room = readSize('cstr_unescape', max_size);
  checkRef('cstr_unescape', size);
  const extras = readExtras('cstr_unescape', extra_escapes);
  if (extras.some(({ text }) => text.length === 0)) fail('ERR_ARGUMENT', 'cstr_unescape', 'an extra escape is empty');
  const bytes = borrowParameter('cstr_unescape', cstr, 0);
  const out = new ByteBuffer('cstr_unescape');
  const isWellFormed = bytes !== null && decodeLiterals(out, bytes, extras);
  if (data !== null) {
    const written = Math.min(out.length, room);
    checkBounds('cstr_unescape', written, readDestination('cstr_unescape', data).length);
    copyBytes(data, 0, out.bytes, 0, written);
  }
  size.value = isWellFormed ? out.length : 0;
  return isWellFormed && out.length <= room;
}
