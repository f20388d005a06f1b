export { type ByteLike, CharstarError, cstr, type Int64, type Ref, ref, text } from '@charstar/core';
export { sa_clear_entry, sa_create_entry, sa_set_entry } from './entries.js';
export { sa_copy, sa_destroy, sa_init, sa_move, sa_new, strarray } from './strarray.js';
export { SelkieString, str_copy, str_destroy, str_duplicate, str_new, str_update } from './string.js';
