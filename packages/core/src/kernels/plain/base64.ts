const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

// Constants, because V8 then knows their place and size, and checks neither in a loop.
const DIGITS = /* @__PURE__ */ Uint8Array.from(ALPHABET, (digit) => digit.charCodeAt(0));
const VALUES = /* @__PURE__ */ Int8Array.from({ length: 256 }, (_, byte) => DIGITS.indexOf(byte));

/** The base64 digit, as a byte, for a `value` of 0 to 63. */
export function base64Digit(value: number): number {
  return DIGITS[value];
}

/** The value of a base64 digit, or -1 for any other byte. */
export function base64Value(byte: number): number {
  return VALUES[byte];
}

export function encodeBase64(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
  let i = start;
  for (let to = at; i + 3 <= end; i += 3) {
    const group = (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
    dest[to++] = base64Digit(group >> 18);
    dest[to++] = base64Digit((group >> 12) & 63);
    dest[to++] = base64Digit((group >> 6) & 63);
    dest[to++] = base64Digit(group & 63);
  }
  return i - start;
}

export function decodeBase64(dest: Uint8Array, at: number, bytes: Uint8Array, start: number, end: number): number {
  let i = start;
  for (let to = at; i + 4 <= end; i += 4) {
    const high = (base64Value(bytes[i]) << 18) | (base64Value(bytes[i + 1]) << 12);
    const group = high | (base64Value(bytes[i + 2]) << 6) | base64Value(bytes[i + 3]);
    if (group < 0) break;
    dest[to++] = group >> 16;
    dest[to++] = group >> 8;
    dest[to++] = group;
  }
  return i - start;
}
