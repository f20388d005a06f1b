import { digitValue } from '../../ascii.js';

const DIGITS = /* @__PURE__ */ Uint8Array.from('0123456789abcdef0123456789ABCDEF', (digit) => digit.charCodeAt(0));

export function encodeHex(
  dest: Uint8Array,
  at: number,
  bytes: Uint8Array,
  start: number,
  end: number,
  upper: boolean,
): void {
  const row = upper ? 16 : 0;
  for (let i = start, to = at; i < end; i++) {
    const byte = bytes[i];
    dest[to++] = DIGITS[row + (byte >> 4)];
    dest[to++] = DIGITS[row + (byte & 15)];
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
