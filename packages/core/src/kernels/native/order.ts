import { bufferMethod } from './buffer.js';

const compare = /* @__PURE__ */ bufferMethod('compare');

export function orderBytes(a: Uint8Array, b: Uint8Array, start: number, end: number): number {
  // Node checks a range slowly, so whole arrays go without one.
  if (end - start === a.length && end - start === b.length) return compare.call(a, b);
  return compare.call(a, b, start, end, start, end);
}
