/** How many bytes a lead byte announces: 1 to 4, or 5 and 6 for the retired forms. 0 if it cannot lead. */
export function sequenceLength(lead: number): number {
  if (lead < 0x80) return 1;
  return lead < 0xc0 || lead > 0xfd ? 0 : Math.clz32(~lead << 24);
}

/** Whether `byte` is 80 to BF. */
export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/**
 * The value of the `length`-byte sequence at `start`, or -1 if a continuation byte is missing.
 * Overlong forms and surrogates pass: each dialect has its own rule for them.
 */
export function decodeSequence(bytes: Uint8Array, start: number, length: number): number {
  if (length === 1) return bytes[start];
  if (start + length > bytes.length) return -1;
  let code = bytes[start] & (0x7f >> length);
  for (let i = start + 1; i < start + length; i++) {
    if (!isContinuation(bytes[i])) return -1;
    code = (code << 6) | (bytes[i] & 0x3f);
  }
  return code;
}

/** Whether `code` was decoded from its shortest form, of `length` bytes, and is not a surrogate. */
export function isCanonical(code: number, length: number): boolean {
  const smallest = length === 1 ? 0 : length === 2 ? 0x80 : 1 << (5 * length - 4);
  return code >= smallest && (code < 0xd800 || code > 0xdfff);
}
