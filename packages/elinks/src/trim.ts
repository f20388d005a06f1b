import type { Char, Ref } from '@charstar/core';
import { checkRef, cLength, readChar, readDestination } from '@charstar/core/dialect';

const SPACE = 0x20;

/**
 * Removes every `c` from both ends of `s`, moves the rest to the start, and returns `s`. `len`, unless `null`, gets
 * the new length.
 *
 * @example
 * const length = ref(0);
 * text(trim_chars(cstr('--a-b-'), '-', length)); // 'a-b'
 * length.value; // 3
 */
export function trim_chars(s: Uint8Array, c: Char, len: Ref<number> | null): Uint8Array {
  const fn = 'trim_chars';
  const byte = readChar(fn, c);
  if (len !== null) checkRef(fn, len);
  let end = cLength(readDestination(fn, s));
  let start = 0;
  while (start < end && s[start] === byte) start++;
  while (end > start && s[end - 1] === byte) s[--end] = 0;
  if (start > 0) s.copyWithin(0, start, end)[end - start] = 0;
  if (len !== null) len.value = end - start;
  return s;
}

/**
 * Tidies `str` in place: bytes below 0x20 become spaces, each run of spaces becomes one, and those at both ends go.
 *
 * @example
 * const title = cstr(' Home\r\n\tpage ');
 * clr_spaces(title);
 * text(title); // 'Home page'
 */
export function clr_spaces(str: Uint8Array): void {
  const end = cLength(readDestination('clr_spaces', str));
  for (let i = 0; i < end; i++) if ((str[i] as number) < SPACE) str[i] = SPACE;
  let kept = 0;
  for (let i = 0; i < end; i++) {
    const isSurplus = str[i] === SPACE && (kept === 0 || i + 1 === end || str[i + 1] === SPACE);
    if (!isSurplus) str[kept++] = str[i] as number;
  }
  if (kept < end) str[kept] = 0;
}
