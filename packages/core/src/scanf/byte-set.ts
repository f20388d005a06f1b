/** A set of bytes: 1 at each member, and 0 elsewhere. */
export type ByteSet = Uint8Array;

/** The bytes that pass `test`. */
export function byteSet(test: (byte: number) => boolean): ByteSet {
  return new Uint8Array(256).map((_, byte) => +test(byte));
}

/** The first index in `start..end` whose byte is `terminator` or is not in `set`; otherwise `end`. */
export function skipSet(bytes: Uint8Array, start: number, end: number, set: ByteSet, terminator: number): number {
  let index = start;
  for (; index < end; index++) {
    const byte = bytes[index];
    if (set[byte] === 0 || byte === terminator) break;
  }
  return index;
}
