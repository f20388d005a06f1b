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
  string_append_bool,
  string_append_char,
  string_append_float,
  string_append_int,
  string_append_string,
} from './append.js';
export { strings_equal, strings_equali, strings_nequal, strings_nequali } from './compare.js';
export {
  string_copy,
  string_duplicate,
  string_empty,
  string_free,
  string_mid,
  string_ncopy,
  string_trim,
} from './copy.js';
export { string_format, string_format_v } from './format.js';
export {
  kstring,
  kstring_append_kstring,
  kstring_append_str,
  kstring_create,
  kstring_destroy,
  kstring_from_cstring,
  kstring_length,
  kstring_utf8_length,
} from './kstring.js';
export { bytes_to_codepoint, string_length, string_utf8_length } from './length.js';
export { mat4, quat, transform, vec2, vec3, vec4 } from './math-types.js';
export {
  string_to_bool,
  string_to_f32,
  string_to_f64,
  string_to_i8,
  string_to_i16,
  string_to_i32,
  string_to_i64,
  string_to_u8,
  string_to_u16,
  string_to_u32,
  string_to_u64,
} from './parse/scalars.js';
export { string_to_transform } from './parse/transform.js';
export { string_to_mat4, string_to_vec2, string_to_vec3, string_to_vec4 } from './parse/vectors.js';
export {
  string_directory_from_path,
  string_filename_from_path,
  string_filename_no_extension_from_path,
} from './paths.js';
export { string_index_of, string_index_of_str } from './search.js';
export { string_cleanup_split_array, string_split } from './split.js';
