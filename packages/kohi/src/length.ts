import type { ByteLike, Int64, Ref } from '@charstar/core';
import {
  borrowBytes,
  checkRef,
  cLength,
  codePointAtByte,
  countSequences,
  decodeSequence,
  encodedSize,
  fail,
  isBytes,
  isCanonical,
  measureCString,
  readBytes,
  readSize,
  sequenceLength,
} from '@charstar/core/dialect';

const LONGEST_SEQUENCE = 4;
// Up to here, one pass is quicker than finding the terminator and then counting.
const SHORT = 64;

/**
 * The length of `str` in bytes, without its terminator.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * string_length('naïve'); // 6
 */
export function string_length(str: ByteLike): number {
  return measureCString('string_length', str);
}

/** How many bytes `lead` announces, or 0 if it cannot lead. */
function announcedLength(lead: number): number {
  const length = sequenceLength(lead);
  return length > LONGEST_SEQUENCE ? 0 : length;
}

/** The character count of {@link string_utf8_length} for the C string in `bytes`. */
export function countCharacters(bytes: Uint8Array): number {
  const sequences = bytes.length > SHORT ? countSequences(bytes, 0, cLength(bytes)) : -1;
  if (sequences >= 0) return sequences;
  const { length } = bytes;
  let count = 0;
  for (let at = 0; at < length; count++) {
    const lead = bytes[at++] as number;
    if (lead === 0) break;
    if (lead < 0x80) continue;
    const next = at - 1 + announcedLength(lead);
    if (next < at || next > length) return 0;
    while (at < next) if (bytes[at++] === 0) return 0;
  }
  return count;
}

/**
 * The length of `str` in UTF-8 characters. It is 0 if a character starts with a byte that cannot lead, or is cut
 * short by the end. Quirk: only lead bytes are looked at, so this does not validate.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * string_utf8_length('naïve'); // 5
 * string_utf8_length(Uint8Array.of(0x61, 0x80)); // 0
 */
export function string_utf8_length(str: ByteLike): number {
  return countCharacters(borrowBytes('string_utf8_length', str, 0));
}

/**
 * Decodes the character at byte `offset` into its code point and its length in bytes. A NUL, or the end of `bytes`,
 * is U+0000 with length 1. A loop over a whole string takes linear time.
 *
 * Returns false and zeroes both outputs for invalid UTF-8: overlong forms and surrogates too.
 *
 * @throws `ERR_BOUNDS` if `offset` is past the end of `bytes`.
 * @throws `ERR_ARGUMENT` for NULL or a negative offset.
 * @example
 * const codepoint = ref(0);
 * const advance = ref(0);
 * bytes_to_codepoint('5 €', 2, codepoint, advance); // true
 * [codepoint.value, advance.value]; // [0x20ac, 3]
 */
export function bytes_to_codepoint(
  bytes: ByteLike,
  offset: Int64,
  out_codepoint: Ref<number>,
  out_advance: Ref<number>,
): boolean {
  const fn = 'bytes_to_codepoint';
  checkRef(fn, out_codepoint);
  checkRef(fn, out_advance);
  const at = readSize(fn, offset);
  // An ASCII byte that can be read needs no other check.
  const lead = typeof bytes !== 'string' && isBytes(bytes) ? (bytes[at] ?? 0xff) : 0xff;
  if (lead < 0x80) {
    out_codepoint.value = lead;
    out_advance.value = 1;
    return true;
  }
  const code = typeof bytes === 'string' ? codePointAtByte(bytes, at) : codePointAt(readBytes(fn, bytes), at);
  if (code === undefined) failPastEnd(offset);
  const isValid = code >= 0;
  // `| 0` shows V8 an integer, which it can store without telling the collector.
  out_codepoint.value = isValid ? code | 0 : 0;
  out_advance.value = isValid ? encodedSize(code) : 0;
  return isValid;
}

function failPastEnd(offset: Int64): never {
  fail('ERR_BOUNDS', 'bytes_to_codepoint', `the offset ${offset} is past the end of the bytes`);
}

/** As `codePointAtByte`, for bytes: -1 unless a valid sequence starts at `at`. */
function codePointAt(bytes: Uint8Array, at: number): number | undefined {
  const lead = bytes[at];
  if (lead === undefined) return at === bytes.length ? 0 : undefined;
  if (lead < 0x80) return lead;
  const length = announcedLength(lead);
  const code = length === 0 ? -1 : decodeSequence(bytes, at, length);
  return code <= 0x10ffff && isCanonical(code, length) ? code : -1;
}
