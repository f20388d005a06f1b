import type { ByteLike, Ref } from '@charstar/core';
import { byteAt, checkRef, readDestination } from '@charstar/core/dialect';
import { findDelimiter, skipDelimiters, useDelimiters } from './delimiters.js';

// Where `strtok` goes on: an array and an index, which spares a view for each token.
let tokenized: Uint8Array | null = null;
let resumeAt = 0;

/**
 * Splits `str` in place at the bytes of `delim`, and gives a *view* from its first token, or `null` if it has none.
 * A `str` of `null` gives the next token. Each token's delimiter is overwritten with a NUL, and empty tokens are skipped.
 *
 * As in C, the whole program shares one position, so nested loops need {@link strtok_r}.
 *
 * @throws `ERR_ARGUMENT` for a JavaScript string, which cannot be written to: convert it with `cstr`.
 * @example
 * text(strtok(cstr('a, b'), ', ')); // 'a'
 * text(strtok(null, ', ')); // 'b'
 * strtok(null, ', '); // null
 */
export function strtok(str: Uint8Array | null, delim: ByteLike): Uint8Array | null {
  useDelimiters('strtok', delim);
  if (str === null && tokenized === null) return null;
  const bytes = readDestination('strtok', (str === null ? tokenized : str) as Uint8Array);
  const start = skipDelimiters(bytes, str === null ? resumeAt : 0);
  tokenized = bytes;
  resumeAt = cutToken(bytes, start);
  return resumeAt === start ? null : bytes.subarray(start);
}

/**
 * As {@link strtok}, but keeps its position in `saveptr`, as a *view* of the rest.
 *
 * @throws `ERR_ARGUMENT` for a JavaScript string.
 * @example
 * const rest = ref<Uint8Array | null>(null);
 * text(strtok_r(cstr('a:b:c'), ':', rest)); // 'a'
 * text(rest.value); // 'b:c'
 */
export function strtok_r(str: Uint8Array | null, delim: ByteLike, saveptr: Ref<Uint8Array | null>): Uint8Array | null {
  checkRef('strtok_r', saveptr);
  const saved = saveptr.value;
  useDelimiters('strtok_r', delim);
  if (str === null && saved === null) return null;
  const bytes = readDestination('strtok_r', (str === null ? saved : str) as Uint8Array);
  const start = skipDelimiters(bytes, 0);
  const next = cutToken(bytes, start);
  saveptr.value = bytes.subarray(next);
  return next === start ? null : bytes.subarray(start);
}

/**
 * Ends the string in `stringp` at its first byte from `delim`, and returns that string. `stringp` becomes a *view* of
 * the rest, or `null` after the last field. Unlike {@link strtok}, it gives empty fields too.
 *
 * @throws `ERR_ARGUMENT` if `stringp` holds a JavaScript string.
 * @example
 * const rest = ref<Uint8Array | null>(cstr('a,,b'));
 * [1, 2, 3].map(() => text(strsep(rest, ','))); // ['a', '', 'b']
 * strsep(rest, ','); // null
 */
export function strsep(stringp: Ref<Uint8Array | null>, delim: ByteLike): Uint8Array | null {
  checkRef('strsep', stringp);
  const field = stringp.value;
  useDelimiters('strsep', delim);
  if (field === null) return null;
  const end = findDelimiter(readDestination('strsep', field), 0);
  const isLast = byteAt(field, end) === 0;
  if (!isLast) field[end] = 0;
  stringp.value = isLast ? null : field.subarray(end + 1);
  return field;
}

/** Terminates the token at `start`, and returns where the search goes on. */
function cutToken(bytes: Uint8Array, start: number): number {
  const end = findDelimiter(bytes, start);
  if (byteAt(bytes, end) === 0) return end;
  bytes[end] = 0;
  return end + 1;
}
