/** Whether two views have any memory in common. */
export function overlaps(a: Uint8Array, b: Uint8Array): boolean {
  const gap = b.byteOffset - a.byteOffset;
  return a.buffer === b.buffer && gap < a.length && -gap < b.length;
}
