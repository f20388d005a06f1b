// What a JavaScript programmer would write for bytes where no built-in takes them. They check nothing.

export function countCharacters(bytes: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < bytes.length; i++) if (((bytes[i] as number) & 0xc0) !== 0x80) count++;
  return count;
}

export function parseDigits(bytes: Uint8Array): number {
  let value = 0;
  for (let i = 0; i < bytes.length; i++) {
    const digit = (bytes[i] as number) - 0x30;
    if (digit < 0 || digit > 9) break;
    value = value * 10 + digit;
  }
  return value;
}

/** Returns how many bytes it wrote. */
export function escapeQuotes(dest: Uint8Array, bytes: Uint8Array): number {
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i] as number;
    if (byte === 0x22 || byte === 0x5c) dest[length++] = 0x5c;
    dest[length++] = byte;
  }
  return length;
}

const RESERVED = Uint8Array.from({ length: 256 }, (_, byte) => Number(`&<>"'`.includes(String.fromCharCode(byte))));

/** Escapes in `work`, which has room for the worst case, and returns a copy of the result. */
export function escapeHtmlBytes(work: Buffer, bytes: Uint8Array): Buffer {
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i] as number;
    if (RESERVED[byte] === 0) {
      work[length++] = byte;
      continue;
    }
    work[length++] = 0x26;
    work[length++] = 0x23;
    work[length++] = 0x30 + ((byte / 10) | 0);
    work[length++] = 0x30 + (byte % 10);
    work[length++] = 0x3b;
  }
  const result = Buffer.allocUnsafe(length);
  work.copy(result, 0, 0, length);
  return result;
}
