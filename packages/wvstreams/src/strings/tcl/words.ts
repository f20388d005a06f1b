import { BACKSLASH, CLOSE_BRACE, OPEN_BRACE, QUOTE, unescapeWord } from './quoting.js';

export const LF = 0x0a;
export const CR = 0x0d;

/** Which bytes end a word: 1 for each. */
export type Separators = Uint8Array;

/** A {@link wordEnd} that was never reached. */
export const UNFINISHED = -1;

export function separators(bytes: string): Separators {
  const table = new Uint8Array(256);
  for (const byte of bytes) table[byte.charCodeAt(0)] = 1;
  return table;
}

/** The first index in `start..end` that is not a separator, or `end`. */
export function wordStart(text: string, start: number, end: number, ends: Separators): number {
  let index = start;
  while (index < end && ends[text.charCodeAt(index)]) index++;
  return index;
}

/**
 * Where the word at `start` stops: at an unescaped separator outside braces, or at `end`. It is `UNFINISHED` if a
 * brace stays open, if it stops in a backslash or an escaped LF, or, as in the original, if it starts with `"`.
 */
export function wordEnd(text: string, start: number, end: number, ends: Separators): number {
  if (text.charCodeAt(start) === QUOTE) return UNFINISHED;
  let depth = 0;
  for (let index = start; index < end; index++) {
    const byte = text.charCodeAt(index);
    if (byte === BACKSLASH) {
      index++;
      if (index === end || (index === end - 1 && text.charCodeAt(index) === LF)) return UNFINISHED;
    } else if (depth === 0 && ends[byte]) {
      return index;
    } else if (byte === OPEN_BRACE) {
      depth++;
    } else if (depth > 0 && byte === CLOSE_BRACE) {
      depth--;
    }
  }
  return depth === 0 ? end : UNFINISHED;
}

/** The words of `text`, up to the first unfinished one. */
export function splitWords(fn: string, text: string, ends: Separators, unquotes = true): string[] {
  const words: string[] = [];
  for (let start = wordStart(text, 0, text.length, ends); start < text.length; ) {
    const end = wordEnd(text, start, text.length, ends);
    if (end === UNFINISHED) break;
    const word = text.slice(start, end);
    words.push(unquotes ? unescapeWord(fn, word) : word);
    start = wordStart(text, end, text.length, ends);
  }
  return words;
}
