import { isSpace } from '@charstar/core/dialect';
import {
  addBackslashes,
  BACKSLASH,
  CLOSE_BRACE,
  escapeWord,
  OPEN_BRACE,
  TCL_SPACES,
  unescapeWord,
} from '../../strings/tcl/quoting.js';
import { type Separators, separators, UNFINISHED, wordEnd } from '../../strings/tcl/words.js';
import { trimmed } from '../latin1.js';

/** How one part of an ini line is quoted. */
export interface Field {
  /** The bytes that make the original quote the text. */
  readonly triggers: Separators;
  /** The bytes that it quotes then. */
  readonly nasties: string;
  /** The bytes that would end the field for the reader. */
  readonly ends: Separators;
  /** Whether the field starts its line, where some bytes would make it another kind of line. */
  readonly startsLine: boolean;
}

function field(triggers: string, nasties: string, startsLine: boolean): Field {
  const ends = separators(startsLine ? '\r\n=' : '\r\n');
  return { triggers: separators(`\r\n${triggers}`), nasties, ends, startsLine };
}

export const VALUE = /* @__PURE__ */ field('', TCL_SPACES, false);
export const SECTION = /* @__PURE__ */ field('[]', '\r\n[]', false);
export const NAME = /* @__PURE__ */ field('[]=#"', `${TCL_SPACES}[]=#`, true);

const PLAIN = /^[^\s{}\\"[\]=#](?:[^\r\n{}\\"[\]=#]*[^\s{}\\"[\]=#])?$/;

/** `text` as the original writes it, if that reads back; otherwise in a form that both readers get right. */
export function quoteField(text: string, kind: Field): string {
  if (PLAIN.test(text)) return text;
  const original = text === '' || needsQuoting(text, kind.triggers) ? escapeWord(text, kind.nasties) : text;
  if (readsBack(original, text, kind)) return original;
  if (readsBack(`{${text}}`, text, kind)) return `{${text}}`;
  return inDoubleQuotes(text, kind);
}

/** As `quoteField`, but without a stray `}`, which would close a brace that an earlier line has left open. */
export function quoteAmongOthers(text: string, kind: Field): string {
  const written = quoteField(text, kind);
  // What `quoteField` gives leaves no brace open, so only a stray one can close the brace that is put before it here.
  const hasStray = written.includes('}') && wordEnd(`{${written}`, 0, written.length + 1, kind.ends) !== UNFINISHED;
  return hasStray ? inDoubleQuotes(text, kind) : written;
}

/** Double quotes protect the whitespace at either end, but a line must not start with one. */
export function inDoubleQuotes(text: string, kind: Field): string {
  return `${kind.startsLine ? ' ' : ''}"${addBackslashes(text, '\r\n=')}"`;
}

function needsQuoting(text: string, triggers: Separators): boolean {
  if (isSpace(text.charCodeAt(0))) return true;
  let depth = 0;
  let index = 0;
  for (; index < text.length; index++) {
    const byte = text.charCodeAt(index);
    if (depth === 0 && triggers[byte]) return true;
    if (byte === BACKSLASH) index++;
    else if (byte === OPEN_BRACE) depth++;
    else if (byte === CLOSE_BRACE && --depth < 0) return false;
  }
  return depth > 0 || index > text.length || isSpace(text.charCodeAt(text.length - 1));
}

function readsBack(written: string, text: string, kind: Field): boolean {
  const word = trimmed(written);
  const inLine = kind.startsLine ? written : ` ${written}`;
  if (word === '"' || wordEnd(inLine, 0, inLine.length, kind.ends) !== inLine.length) return false;
  return unescapeWord('commit', word) === text;
}
