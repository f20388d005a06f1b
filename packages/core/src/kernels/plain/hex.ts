import { digitValue } from '../../ascii.js';

export function encodeHex(
  dest: Uint8Array,
  at: number,
  bytes: Uint8Array,
  start: number,
  end: number,
  upper: boolean,
): void {
  const letters = upper ? 0x37 : 0x57;
  for (let i = start, to = at; i < end; i++) {
    const high = bytes[i] >> 4;
    const low = bytes[i] & 15;
    dest[to++] = high + (high < 10 ? 0x30 : letters);
    dest[to++] = low + (low < 10 ? 0x30 : letters);
  }
}

export function decodeHex(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
  let i = start;
  for (let to = at; i + 2 <= end; i += 2) {
    const high = digitValue(bytes[i]);
    const low = digitValue(bytes[i + 1]);
    if (high > 15 || low > 15) break;
    dest[to++] = (high << 4) | low;
  }
  return i - start;
}
