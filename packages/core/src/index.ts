export type { Char, Int64 } from './arguments.js';
export { cstr, text } from './bytes/c-string.js';
export { BYTES, type ByteLike, type StringObject } from './bytes/protocol.js';
export { CharstarError, type ErrorCode } from './errors.js';
export { type KernelPath, setKernelPath } from './kernels/path.js';
export { MAX_BYTES, MAX_FIELD_WIDTH, MAX_TEXT_BYTES } from './limits.js';
export { type Ref, ref } from './ref.js';
