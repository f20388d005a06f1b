import { borrowBytes, isBytes } from '../bytes/input.js';
import type { ByteLike } from '../bytes/protocol.js';

/**
 * What a scan reads. A JavaScript string is read in place, since encoding it first costs more than most scans do.
 * Numbers and whitespace are ASCII, where its code units and their indices are those of its bytes.
 */
export type Input = string | Uint8Array;

/** The byte or code unit at `index`, which is within `input`. */
export function codeAt(input: Input, index: number): number {
  return typeof input === 'string' ? input.charCodeAt(index) : input[index];
}

/** The length of `input`, read apart for each kind, as V8 makes a call of a read that sees both. */
export function lengthOf(input: Input): number {
  if (typeof input === 'string') return input.length;
  const { length } = input;
  return length;
}

/** Reads a `const char *` parameter without encoding it. */
export function readInput(fn: string, value: ByteLike): Input {
  return typeof value === 'string' || (isBytes(value) && value[0] !== undefined) ? value : borrowBytes(fn, value, 0);
}
