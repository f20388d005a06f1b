// Text as a JavaScript string with one character for each byte, which is how Tcl quoting and UniConf hold it.
import { ByteBuffer, checkLimit, cLength, decodeLatin1 } from '@charstar/core/dialect';
import { borrowParameter, type WvStringParm } from './parameter.js';
import { copyString, WvString } from './string.js';

/** The longest such text. Users know it as `MAX_INI_BYTES`. */
export const MAX_LATIN1_BYTES = 0x4000000;

const PRINTABLE_ASCII = /^[ -~]*$/;
const SHORT = 1024;

let staging: ByteBuffer | undefined;

/** Reads a string parameter up to its first NUL. NULL gives `null`. */
export function readText(fn: string, value: WvStringParm): string | null {
  if (typeof value === 'string' && value.length <= SHORT && PRINTABLE_ASCII.test(value)) return value;
  const bytes = borrowParameter(fn, value, 0);
  if (bytes === null) return null;
  const length = cLength(bytes);
  checkLimit(fn, 'a text length', length, MAX_LATIN1_BYTES);
  return decodeLatin1(fn, bytes, 0, length);
}

/** The bytes of `text`, in new memory. */
export function toBytes(text: string): Uint8Array {
  const buffer = new ByteBuffer('WvString', text.length);
  buffer.appendAscii(text);
  return buffer.view();
}

/** A new `WvString` of `text`. */
export function toWvString(text: string | null): WvString {
  if (text === null) return new WvString();
  if (text.length > SHORT) return new WvString(toBytes(text));
  staging ??= new ByteBuffer('WvString', SHORT);
  staging.length = 0;
  staging.appendAscii(text);
  return copyString('WvString', staging.bytes, 0, text.length);
}
