/** C's `isspace` in the C locale: space, `\t`, `\n`, `\v`, `\f` and `\r`. */
export function isSpace(byte: number): boolean {
  return byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);
}

/** C's `isdigit`. */
export function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

/** C's `isalnum` in the C locale. */
export function isAlphanumeric(byte: number): boolean {
  return digitValue(byte) < 36;
}

/** C's `tolower` in the C locale. */
export function toLower(byte: number): number {
  return byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte;
}

/** C's `toupper` in the C locale. */
export function toUpper(byte: number): number {
  return byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte;
}

/** The value of a digit in any base up to 36, in either case; 36 for every other byte. */
export function digitValue(byte: number): number {
  if (isDigit(byte)) return byte - 0x30;
  const letter = byte | 0x20;
  return letter >= 0x61 && letter <= 0x7a ? letter - 0x57 : 36;
}

/** The digit, as a byte, for a `value` of 0 to 15. */
export function hexDigit(value: number, upper: boolean): number {
  // No branch on the value: whether it is a letter is a coin toss.
  return 0x30 + value + (((9 - value) >> 31) & (upper ? 7 : 39));
}

/** The first index in `start..end` that is not whitespace, or `end`. */
export function trimStart(bytes: Uint8Array, start: number, end: number): number {
  let index = start;
  while (index < end && isSpace(bytes[index])) index++;
  return index;
}

/** The index just after the last byte in `start..end` that is not whitespace, or `start`. */
export function trimEnd(bytes: Uint8Array, start: number, end: number): number {
  let index = end;
  while (index > start && isSpace(bytes[index - 1])) index--;
  return index;
}
