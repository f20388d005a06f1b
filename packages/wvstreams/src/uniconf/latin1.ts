// Inside UniConf, text is a JavaScript string with one character for each byte. That loses nothing, serves as a
// `Map` key, and lets the keys and values of a file be slices of one string.
import { decodeLatin1, decodeUtf8, isSpace, lowerCase } from '@charstar/core/dialect';
import { toBytes } from '../strings/latin1.js';
import type { WvStringParm } from '../strings/parameter.js';
import { WvString } from '../strings/string.js';

export { readText, toBytes, toWvString } from '../strings/latin1.js';

export const HIGH_BYTE = /[\x80-\xff]/;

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
