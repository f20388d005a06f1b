/** A set of bytes. Its 32 bytes of bits stay on V8's heap, where an array of 256 would be slow to make. */
export class ByteSet {
  readonly #bits = new Int32Array(8);

  has(byte: number): boolean {
    return (((this.#bits[byte >> 5] as number) >> byte) & 1) === 1;
  }

  add(byte: number): this {
    this.#bits[byte >> 5] = (this.#bits[byte >> 5] as number) | (1 << byte);
    return this;
  }

  delete(byte: number): void {
    this.#bits[byte >> 5] = (this.#bits[byte >> 5] as number) & ~(1 << byte);
  }
}

/** The set of the bytes of a C string. */
export function byteSetOf(bytes: Uint8Array): ByteSet {
  const set = new ByteSet();
  for (let i = 0; bytes[i]; i++) set.add(bytes[i] as number);
  return set;
}
