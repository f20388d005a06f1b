export { type ByteLike, type Char, CharstarError, cstr, type Int64, type Ref, ref, text } from '@charstar/core';
export { WvFastString } from './fast-string.js';
export { hexify, unhexify } from './hex.js';
export { hexdump_buffer } from './hexdump.js';
export type { WvStringParm } from './parameter.js';
export { WvString } from './string.js';
export type { WvStringBuf } from './string-buf.js';
export { is_word, isnewline, replace_char, strlwr, terminate_string, trim_string } from './strutils.js';
export {
  is_new_ver,
  is_new_verstr,
  new_ver_to_string,
  old_ver_to_string,
  string_to_new_ver,
  string_to_old_ver,
  string_to_ver,
  ver_to_string,
} from './version.js';
