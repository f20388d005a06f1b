export { type ByteLike, type Char, CharstarError, cstr, type Int64, type Ref, ref, text } from '@charstar/core';
export { c_c, cChars, chars_is_c, empty_chars_c } from './chars.js';
export {
  c_InvalidWriteFormat,
  c_NotEnoughRecorderSpace,
  c_ToLargeWriteFormat,
  c_WriteError,
  cWRITE_ERROR_,
  write_error_msg_c,
} from './errors.js';
export { closed_range_c_, cRange, type RangeLike } from './range.js';
export {
  cRecorder,
  record_char_c,
  record_chars_c,
  recorded_chars_c,
  recorded_is_c,
  recorder_c_,
  reset_recorder_c,
} from './recorder.js';
export { cRune, rune_c } from './runes.js';
export { C_StringMeta, CString, type cMeta, release_c, retain_c } from './string/c-string.js';
export { cmp_string_c, eq_string_c, hash_string_c, string_is_c } from './string/compare.js';
export { adopt_cstr_c, empty_string_c, make_string_c, new_string_c, str_c } from './string/create.js';
export {
  is_ascii_string_c,
  string_byte_length_c,
  string_chars_c,
  string_cstr_c,
  string_is_empty_c,
  string_length_c,
} from './string/properties.js';
export {
  left_string_c,
  mid_string_c,
  new_left_string_c,
  new_mid_string_c,
  new_right_string_c,
  new_sub_string_c,
  right_string_c,
  sub_string_c,
} from './string/slices.js';
export { write_bool_c } from './types/bool.js';
export { write_byte_c, write_char_c } from './types/byte.js';
export { write_double_c, write_float_c } from './types/floats.js';
export { write_bytes_c } from './types/hex-dump.js';
export {
  write_int8_c,
  write_int16_c,
  write_int32_c,
  write_int64_c,
  write_uint8_c,
  write_uint16_c,
  write_uint32_c,
  write_uint64_c,
} from './types/integers.js';
export { write_range_c } from './types/range.js';
export { write_recorded_c } from './types/recorded.js';
export { write_rune_c } from './types/rune.js';
export { write_chars_c, write_cstr_c } from './types/text.js';
export { type WriteArgument, write_c, write_c_, writeln_c, writeln_c_ } from './write/write.js';
export { type c_write_va_arg, write_format_arg_c } from './write/write-arg.js';
