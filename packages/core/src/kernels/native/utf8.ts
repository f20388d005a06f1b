import { bufferMethod } from './buffer.js';

const utf8Slice = /* @__PURE__ */ bufferMethod('utf8Slice');

/** This is what `Buffer`'s `toString` calls. Unlike `TextDecoder`, it needs no view of the range. */
export function decodeOnNode(bytes: Uint8Array, start: number, end: number): string {
  return utf8Slice.call(bytes, start, end);
}
