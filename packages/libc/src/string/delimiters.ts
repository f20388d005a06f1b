import type { ByteLike } from '@charstar/core';
import { borrowBytes } from '@charstar/core/dialect';

// A byte is a delimiter while its entry equals `stamp`, so that choosing a new set clears nothing.
const stamps = /* @__PURE__ */ new Uint8Array(256);
let stamp = 0;
// A loop passes the same literal each time. Bytes may change between calls, so they are read anew.
let stamped: string | undefined;

/** Makes the bytes of `set` the delimiters, until the next call. It borrows slot 1. */
export function useDelimiters(fn: string, set: ByteLike): void {
  if (typeof set !== 'string' || set !== stamped) stampDelimiters(fn, set);
}

function stampDelimiters(fn: string, set: ByteLike): void {
  const bytes = borrowBytes(fn, set, 1);
  stamped = typeof set === 'string' ? set : undefined;
  if (++stamp === 256) {
    stamps.fill(0);
    stamp = 1;
  }
  for (let i = 0; i < bytes.length && bytes[i] !== 0; i++) stamps[bytes[i]] = stamp;
}

/** The first index from `start` that is no delimiter. The string's end is none. */
export function skipDelimiters(bytes: Uint8Array, start: number): number {
  const current = stamp;
  let index = start;
  while (index < bytes.length && stamps[bytes[index]] === current) index++;
  return index;
}

/** The first index from `start` of a delimiter or of the string's end. */
export function findDelimiter(bytes: Uint8Array, start: number): number {
  const current = stamp;
  let index = start;
  while (index < bytes.length && bytes[index] !== 0 && stamps[bytes[index]] !== current) index++;
  return index;
}
