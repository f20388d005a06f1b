export {
  type ByteLike,
  type Char,
  CharstarError,
  cstr,
  type FormatArgument,
  type Int64,
  type Ref,
  ref,
  text,
} from '@charstar/core';
export {
  add_bytes_to_string,
  add_char_to_string,
  add_crlf_to_string,
  add_string_to_string,
  add_to_string,
  add_xchar_to_string,
  string_concat,
} from './append.js';
export {
  c_islower,
  c_isupper,
  c_tolower,
  c_toupper,
  Hx,
  hx,
  is_safe_in_shell,
  isasciialnum,
  isasciialpha,
  isident,
  isquote,
  unhx,
} from './characters.js';
export { add_cp_html_to_string } from './code-page-html.js';
export { get_cp_index } from './code-page-names.js';
export { c_strcasecmp, c_strlcasecmp, c_strncasecmp, strlcasecmp, strlcmp, xstrcmp } from './compare.js';
export { add_to_strn, insert_in_string, memacpy, null_or_stracpy, safe_strncpy, straconcat, stracpy } from './copy.js';
export { add_duration_to_string, add_timeval_to_string, type timeval_T } from './duration.js';
export { add_file_to_string } from './file.js';
export { add_format_to_string } from './format.js';
export { add_html_to_string } from './html.js';
export { add_knum_to_string, add_long_to_string, add_xnum_to_string } from './numbers.js';
export { add_quoted_to_string, add_shell_quoted_to_string } from './quote.js';
export { add_optname_to_string, add_real_optname_to_string, add_string_replace } from './replace.js';
export { c_strcasestr, strlcasestr } from './search.js';
export { add_shell_safe_to_string } from './shell-safe.js';
export { done_string, ElinksString, INIT_STRING, init_string, squeezastring } from './string.js';
export { clr_spaces, trim_chars } from './trim.js';
