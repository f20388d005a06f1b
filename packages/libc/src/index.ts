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
export * from './ctype.js';
export * from './errno/codes.js';
export { errno } from './errno/errno.js';
export { strerror } from './errno/strerror.js';
export * from './numbers.js';
export * from './pointers.js';
export { EOF } from './stdio/eof.js';
export * from './string/compare.js';
export * from './string/copy.js';
export * from './string/length.js';
export * from './string/memory.js';
export * from './string/search.js';
export * from './string/span.js';
export * from './string/tokens.js';
