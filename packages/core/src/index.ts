// Every dialect's declarations reach this file, and name `Symbol.dispose` whatever a user's `lib` setting is.
/// <reference lib="esnext.disposable" preserve="true" />
export type { Char, Int64 } from './arguments.js';
export { cstr, text } from './bytes/c-string.js';
export { BYTES, type ByteLike, type StringObject } from './bytes/protocol.js';
export { CharstarError, type ErrorCode } from './errors.js';
export { type KernelPath, setKernelPath } from './kernels/path.js';
export { MAX_BYTES, MAX_FIELD_WIDTH, MAX_FORMAT_BYTES, MAX_TEXT_BYTES } from './limits.js';
export { format, snprintf } from './printf/printf.js';
export type { FormatArgument } from './printf/render.js';
export { type Ref, ref } from './ref.js';
export { type ScanTarget, sscanf } from './scanf/sscanf.js';
export { strtod, strtof, strtoll, strtoull } from './scanf/strto.js';
