import { toLower } from '../ascii.js';

/** Where the last number parse stopped. Shared, so that a parse allocates nothing: read it at once. */
export const parsed = {
  /** The index after the number, or the parse's `start` if there was none. */
  end: 0,
};

/** Set by a parse that overflows or underflows, as C sets `ERANGE`. Whoever asks clears it first. */
export const range = { exceeded: false };

export const ERANGE = 34;

/** The byte at `index` in lower case, or 0 from `end` on. */
export function lowerAt(bytes: Uint8Array, index: number, end: number): number {
  return index < end ? toLower(bytes[index]) : 0;
}

/** The index after the `+` or `-` at `index`, if one is there. */
export function skipSign(bytes: Uint8Array, index: number, end: number): number {
  return index < end && (bytes[index] === 0x2b || bytes[index] === 0x2d) ? index + 1 : index;
}

/** Whether the lower-case `word` stands at `index`, in any case. */
export function hasWord(bytes: Uint8Array, index: number, end: number, word: string): boolean {
  for (let i = 0; i < word.length; i++) if (lowerAt(bytes, index + i, end) !== word.charCodeAt(i)) return false;
  return true;
}
