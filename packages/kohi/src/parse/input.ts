import type { ByteLike } from '@charstar/core';
import { readBytesOrNull, scanFloats } from '@charstar/core/dialect';

/** The numbers of the latest {@link readFloats}. */
export const floats: Float64Array = /* @__PURE__ */ new Float64Array(16);

/** The text to parse, or `null` if it is NULL. A JavaScript string is not encoded yet. */
export function readInput(fn: string, str: ByteLike | null): string | Uint8Array | null {
  return typeof str === 'string' ? str : readBytesOrNull(fn, str);
}

/** Scans up to `count` floats into {@link floats}, with zeros for the missing ones. Returns how many it found. */
export function readFloats(fn: string, input: ByteLike, count: number): number {
  const found = scanFloats(fn, input, floats, count);
  for (let i = found; i < count; i++) floats[i] = 0;
  return found;
}

/** One of {@link floats}. */
export function floatAt(index: number): number {
  return floats[index] as number;
}
