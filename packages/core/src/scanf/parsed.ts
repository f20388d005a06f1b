import { digitValue, isSpace, toLower } from '../ascii.js';
import { codeAt, type Input } from './input.js';

/** Where the last number parse stopped. Shared, so that a parse allocates nothing: read it at once. */
export const parsed = {
  /** The index after the number, or the parse's `start` if there was none. */
  end: 0,
};

/** The last number that was read: an integer as its two halves of 32 bits, or a real. Returning one would allocate. */
export const latest = { low: 0, high: 0, real: 0.5 };

/** Set by a parse that overflows or underflows, as C sets `ERANGE`. Whoever asks clears it first. */
export const range = { exceeded: false };

export const ERANGE = 34;

/** The byte at `index` in lower case, or 0 from `end` on. */
export function lowerAt(input: Input, index: number, end: number): number {
  return index < end ? toLower(codeAt(input, index)) : 0;
}

/** The first index from `start` on that is not whitespace, or `end`. */
export function skipSpace(input: Input, start: number, end: number): number {
  let index = start;
  while (index < end && isSpace(codeAt(input, index))) index++;
  return index;
}

/** The index after the `+` or `-` at `index`, if one is there. */
export function skipSign(input: Input, index: number, end: number): number {
  return index < end && (codeAt(input, index) === 0x2b || codeAt(input, index) === 0x2d) ? index + 1 : index;
}

/** Whether the lower-case `word` stands at `index`, in any case. */
export function hasWord(input: Input, index: number, end: number, word: string): boolean {
  for (let i = 0; i < word.length; i++) if (lowerAt(input, index + i, end) !== word.charCodeAt(i)) return false;
  return true;
}

/** The first index from `start` on that is not a digit in `base`, or `end`. */
export function skipDigits(input: Input, start: number, end: number, base: number): number {
  let index = start;
  while (index < end && digitValue(codeAt(input, index)) < base) index++;
  return index;
}
