export { type ByteLike, type Char, CharstarError, cstr, type Int64, type Ref, ref, text } from '@charstar/core';
export { CSTR_TCLSTR_ESCAPES, type CStrExtraEscape, cstr_escape, cstr_unescape } from './c-literal.js';
export { backslash_escape, non_breaking, url_decode, url_encode } from './escapes.js';
export { WvFastString } from './fast-string.js';
export { hexify, unhexify } from './hex.js';
export { hexdump_buffer } from './hexdump.js';
export { encode_hostname_as_DN, nice_hostname } from './hostnames.js';
export type { WvStringCompare, WvStringListIter, WvStringListSorter } from './lists/iterators.js';
export { strcoll_join } from './lists/join.js';
export type { WvLink } from './lists/link.js';
export { WvStringList } from './lists/list.js';
export { type StringCollection, strcoll_split, strcoll_splitstrict } from './lists/split.js';
export { WvStringMask } from './mask.js';
export { is_int, metriculate, ptr2str, wvstring_to_num } from './numbers.js';
export type { WvStringParm } from './parameter.js';
export { getdirname, getfilename } from './paths.js';
export { depunctuate, spacecat, strreplace, undupe } from './rewrite.js';
export { afterstr, beforestr, lookup, snip_string, strcount, substr } from './search.js';
export {
  ROUND_DOWN,
  ROUND_DOWN_AT_POINT_FIVE,
  ROUND_UP,
  ROUND_UP_AT_POINT_FIVE,
  type RoundingMethod,
  sizeitoa,
  sizekitoa,
  sizektoa,
  sizetoa,
} from './sizes.js';
export { WvString } from './string.js';
export type { WvStringBuf } from './string-buf.js';
export { is_word, isnewline, replace_char, strlwr, strupr, terminate_string, trim_string } from './strutils.js';
export {
  WVTCL_NASTY_NEWLINES,
  WVTCL_NASTY_NEWLINES_STR,
  WVTCL_NASTY_SPACES,
  WVTCL_NASTY_SPACES_STR,
  WVTCL_SPLITCHARS,
  WVTCL_SPLITCHARS_STR,
} from './tcl/masks.js';
export { wvtcl_decode, wvtcl_encode, wvtcl_escape, wvtcl_getword, wvtcl_unescape } from './tcl/wvtcl.js';
export { diff_dates, rfc1123_date, secondstoa } from './times.js';
export {
  is_new_ver,
  is_new_verstr,
  new_ver_to_string,
  old_ver_to_string,
  string_to_new_ver,
  string_to_old_ver,
  string_to_ver,
  trim_verstr,
  ver_to_string,
} from './version.js';
