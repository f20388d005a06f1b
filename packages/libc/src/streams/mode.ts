import type { ByteLike } from '@charstar/core';
import { borrowBytes, cLength, decodeLatin1 } from '@charstar/core/dialect';
import { EINVAL } from '../errno/codes.js';
import { errno } from '../errno/errno.js';

// C looks no further.
const LONGEST = 7;

/** What a mode such as `'r+'` asks for. */
export interface Mode {
  readonly text: string;
  readonly letter: 'r' | 'w' | 'a';
  readonly reads: boolean;
  readonly writes: boolean;
}

/** Reads a mode parameter, which both reads and writes if it matches `update`. A bad one sets `errno` and is `null`. */
export function readMode(fn: string, mode: ByteLike, update: RegExp): Mode | null {
  const bytes = borrowBytes(fn, mode, 0, LONGEST);
  const text = decodeLatin1(fn, bytes, 0, cLength(bytes, LONGEST));
  const letter = text[0];
  if (letter !== 'r' && letter !== 'w' && letter !== 'a') {
    errno.value = EINVAL;
    return null;
  }
  const updates = update.test(text);
  return { text, letter, reads: updates || letter === 'r', writes: updates || letter !== 'r' };
}

export const READING: Mode = { text: 'r', letter: 'r', reads: true, writes: false };
export const WRITING: Mode = { text: 'w', letter: 'w', reads: false, writes: true };
