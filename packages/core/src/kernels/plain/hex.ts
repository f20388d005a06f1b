import { digitValue, hexDigit } from '../../ascii.js';

export function encodeHex(
  dest: Uint8Array,
  at: number,
  bytes: Uint8Array,
  start: number,
  end: number,
  upper: boolean,
): void {
  for (let i = start, to = at; i < end; i++) {
    const high = bytes[i] >> 4;
    const low = bytes[i] & 15;
    dest[to++] = hexDigit(high, upper);
    dest[to++] = hexDigit(low, upper);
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
