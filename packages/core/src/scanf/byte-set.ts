/** A set of bytes, as eight words of 32 bits. */
export type ByteSet = Int32Array;

/** The bytes that pass `test`. */
export function byteSet(test: (byte: number) => boolean): ByteSet {
  const set = new Int32Array(8);
  for (let byte = 0; byte < 256; byte++) if (test(byte)) addByte(set, byte);
  return set;
}

export function addByte(set: ByteSet, byte: number): void {
  set[byte >> 5] |= 1 << byte;
}

/** The first index in `start..end` whose byte is `terminator` or is not in `set`; otherwise `end`. */
export function skipSet(bytes: Uint8Array, start: number, end: number, set: ByteSet, terminator: number): number {
  let index = start;
  for (; index < end; index++) {
    const byte = bytes[index];
    if (((set[byte >> 5] >> byte) & 1) === 0 || byte === terminator) break;
  }
  return index;
}
