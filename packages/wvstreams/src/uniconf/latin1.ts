// Inside UniConf, text is a JavaScript string with one character for each byte. That loses nothing, serves as a
// `Map` key, and lets the keys and values of a file be slices of one string.
import { ByteBuffer, checkLimit, cLength, decodeLatin1, decodeUtf8, isSpace, lowerCase } from '@charstar/core/dialect';
import { borrowParameter, type WvStringParm } from '../strings/parameter.js';
import { copyString, WvString } from '../strings/string.js';
import { MAX_INI_BYTES } from './limits.js';

const PRINTABLE_ASCII = /^[ -~]*$/;
export const HIGH_BYTE = /[\x80-\xff]/;
const SHORT = 1024;

let staging: ByteBuffer | undefined;

/** Reads a string parameter up to its first NUL. NULL gives `null`. */
export function readText(fn: string, value: WvStringParm): string | null {
  if (typeof value === 'string' && value.length <= SHORT && PRINTABLE_ASCII.test(value)) return value;
  const bytes = borrowParameter(fn, value, 0);
  if (bytes === null) return null;
  const length = cLength(bytes);
  checkLimit(fn, 'a text length', length, MAX_INI_BYTES);
  return decodeLatin1(fn, bytes, 0, length);
}

/** The bytes of `text`, in new memory. */
export function toBytes(text: string): Uint8Array {
  const buffer = new ByteBuffer('UniConf', text.length);
  buffer.appendAscii(text);
  return buffer.view();
}

/** A new `WvString` of `text`. */
export function toWvString(text: string | null): WvString {
  if (text === null) return new WvString();
  if (text.length > SHORT) return new WvString(toBytes(text));
  staging ??= new ByteBuffer('UniConf', SHORT);
  staging.length = 0;
  staging.appendAscii(text);
  return copyString('UniConf', staging.bytes, 0, text.length);
}

/** What a generator's `get` returned, as a `WvString`: a user's generator may return any string or `null`. */
export function asWvString(value: WvStringParm): WvString {
  return value instanceof WvString ? value : new WvString(value);
}

/** `text` read as UTF-8, for a message. */
export function toReadable(text: string): string {
  return decodeUtf8('UniConf', toBytes(text), 0, text.length);
}

/** Lowers ASCII letters alone. */
export function foldCase(text: string): string {
  if (!HIGH_BYTE.test(text)) return text.toLowerCase();
  const bytes = toBytes(text);
  lowerCase(bytes, 0, bytes.length);
  return decodeLatin1('UniConf', bytes, 0, bytes.length);
}

/** `text[start..end]` without C's whitespace at either end. `String.trim` would take byte 0xA0 too. */
export function trimmed(text: string, start = 0, end: number = text.length): string {
  let from = start;
  let to = end;
  while (from < to && isSpace(text.charCodeAt(from))) from++;
  while (to > from && isSpace(text.charCodeAt(to - 1))) to--;
  return text.slice(from, to);
}
