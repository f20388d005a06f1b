import type { ByteLike } from '@charstar/core';
import {
  appendEscaped,
  ByteBuffer,
  borrowBytesOrNull,
  cLength,
  digitValue,
  EscapeTable,
  isAlphanumeric,
  isSpace,
  newCString,
  readBoolean,
  trimEnd,
  trimStart,
} from '@charstar/core/dialect';
import { borrowParameter, type WvStringParm } from './parameter.js';
import { builtString, WvString } from './string.js';

const [SPACE, PERCENT, PLUS] = [0x20, 0x25, 0x2b];
const URL_MARKS = "!'()*-._~";

let urlTable: EscapeTable | undefined;
let backslashTable: EscapeTable | undefined;
let nonBreakingTable: EscapeTable | undefined;

/** A byte as two uppercase hex digits. */
export function upperHex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}

/** The byte that the two hex digits at `at` spell, or -1. */
export function hexPairAt(bytes: Uint8Array, at: number): number {
  const [high, low] = [digitValue(bytes[at] ?? 0), digitValue(bytes[at + 1] ?? 0)];
  return high < 16 && low < 16 ? high * 16 + low : -1;
}

function escaped(fn: string, bytes: Uint8Array | null, table: EscapeTable): ByteBuffer {
  const out = new ByteBuffer(fn);
  if (bytes) appendEscaped(out, bytes, 0, cLength(bytes), table);
  return out;
}

/**
 * Writes bytes as `%XX`: all but ASCII letters, digits and `!'()*-._~`, or if `unsafe` is not empty, just its bytes
 * and `%`. NULL gives an empty string.
 *
 * @example
 * url_encode('a b/é').toString(); // 'a%20b%2F%C3%A9'
 * url_encode('a b/c', ' ').toString(); // 'a%20b/c'
 */
export function url_encode(str: WvStringParm, unsafe: WvStringParm = ''): WvString {
  const chosen = borrowParameter('url_encode', unsafe, 1);
  const bytes = borrowParameter('url_encode', str, 0);
  if (!chosen?.[0] || !bytes) {
    urlTable ??= new EscapeTable((byte) =>
      isAlphanumeric(byte) || URL_MARKS.includes(String.fromCharCode(byte)) ? null : `%${upperHex(byte)}`,
    );
    return builtString(escaped('url_encode', bytes, urlTable));
  }
  const listed = new Set(chosen.subarray(0, cLength(chosen))).add(PERCENT);
  const table = new EscapeTable((byte) => (listed.has(byte) ? `%${upperHex(byte)}` : null));
  return builtString(escaped('url_encode', bytes, table));
}

/**
 * Decodes each `%XX`, and `+` as a space unless `no_space`. NULL gives NULL.
 *
 * Quirks: whitespace at either end is trimmed first. A `%` before two bytes that are not hex digits is dropped with
 * them, and one nearer the end stays. `%00` ends the result.
 *
 * @example
 * url_decode('a+b%2Fc').toString(); // 'a b/c'
 */
export function url_decode(str: WvStringParm, no_space = false): WvString {
  const plus = readBoolean('url_decode', no_space) ? PLUS : SPACE;
  const bytes = borrowParameter('url_decode', str, 0);
  if (bytes === null) return new WvString();
  const end = trimEnd(bytes, 0, cLength(bytes));
  const out = new ByteBuffer('url_decode', end);
  for (let i = trimStart(bytes, 0, end); i < end; i++) {
    const byte = bytes[i] as number;
    if (byte === PERCENT && i + 2 < end) {
      const decoded = hexPairAt(bytes, i + 1);
      if (decoded >= 0) out.push(decoded);
      i += 2;
    } else {
      out.push(byte === PLUS ? plus : byte);
    }
  }
  return builtString(out);
}

/**
 * Puts a backslash before every byte that is not an ASCII letter or digit. NULL gives an empty string.
 *
 * @example
 * backslash_escape('a.b c').toString(); // 'a\\.b\\ c'
 */
export function backslash_escape(s1: WvStringParm): WvString {
  backslashTable ??= new EscapeTable((byte) => (isAlphanumeric(byte) ? null : `\\${String.fromCharCode(byte)}`));
  return builtString(escaped('backslash_escape', borrowParameter('backslash_escape', s1, 0), backslashTable));
}

/**
 * A new C string with `&nbsp;` for each whitespace byte. Nothing else is escaped for HTML. NULL gives NULL.
 *
 * @example
 * text(non_breaking('10 kB')); // '10&nbsp;kB'
 */
export function non_breaking(string: Uint8Array | string): Uint8Array;
export function non_breaking(string: ByteLike | null): Uint8Array | null;
export function non_breaking(string: ByteLike | null): Uint8Array | null {
  const bytes = borrowBytesOrNull('non_breaking', string, 0);
  if (bytes === null) return null;
  nonBreakingTable ??= new EscapeTable((byte) => (isSpace(byte) ? '&nbsp;' : null));
  const out = escaped('non_breaking', bytes, nonBreakingTable);
  return newCString('non_breaking', out.bytes, 0, out.length);
}
