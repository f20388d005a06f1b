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
export type { PrintArguments, PrintFormat } from './formats/print.js';
export type { ScanArguments, ScanFormat, ScanTarget, ScanValues } from './formats/scan.js';
export * from './numbers.js';
export * from './pointers.js';
export { EOF } from './stdio/eof.js';
export { fmemopen } from './stdio/fmemopen.js';
export { fopen } from './stdio/fopen.js';
export * from './stdio/lines.js';
export { fgetc, fread, fscanf, getc, ungetc } from './stdio/read.js';
export * from './stdio/sprintf.js';
export * from './stdio/sscanf.js';
export * from './stdio/standard.js';
export * from './stdio/state.js';
export { fprintf, fputc, fputs, fwrite, putc, vfprintf } from './stdio/write.js';
export type { FILE } from './streams/stream.js';
export * from './string/compare.js';
export * from './string/copy.js';
export * from './string/length.js';
export * from './string/memory.js';
export * from './string/search.js';
export * from './string/span.js';
export * from './string/tokens.js';
