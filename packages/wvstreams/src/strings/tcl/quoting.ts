import { ByteBuffer, decodeLatin1, fail } from '@charstar/core/dialect';

export const BACKSLASH = 0x5c;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
export const QUOTE = 0x22;

/** What separates words, and needs quoting, unless a caller says otherwise. */
export const TCL_SPACES = ' \t\r\n';

const ALWAYS_SPECIAL = '{}\\"';

/** Quotes `text` as one word: in braces where they would hold, and with backslashes otherwise. */
export function escapeWord(text: string, nasties: string): string {
  if (text === '') return '{}';
  if (![...new Set(ALWAYS_SPECIAL + nasties)].some((special) => text.includes(special))) return text;
  return fitsInBraces(text) ? `{${text}}` : addBackslashes(text, nasties);
}

function fitsInBraces(text: string): boolean {
  let depth = 0;
  let index = 0;
  for (; index < text.length && depth >= 0; index++) {
    const byte = text.charCodeAt(index);
    if (byte === BACKSLASH) index++;
    else if (byte === OPEN_BRACE) depth++;
    else if (byte === CLOSE_BRACE) depth--;
  }
  return depth === 0 && index === text.length;
}

/** Puts a backslash before each brace, backslash, double quote and byte of `nasties`. */
export function addBackslashes(text: string, nasties: string): string {
  const isSpecial = new Uint8Array(256);
  for (const special of ALWAYS_SPECIAL + nasties) isSpecial[special.charCodeAt(0)] = 1;
  const out = new ByteBuffer('wvtcl_escape');
  for (let index = 0; index < text.length; index++) {
    const byte = text.charCodeAt(index);
    if (isSpecial[byte]) out.push(BACKSLASH);
    out.push(byte);
  }
  return decodeLatin1('wvtcl_escape', out.bytes, 0, out.length);
}

/** Undoes one level of quoting. A lone double quote, on which the original crashes, throws `ERR_BOUNDS`. */
export function unescapeWord(fn: string, word: string): string {
  const first = word.charCodeAt(0);
  if (first === OPEN_BRACE && word.endsWith('}')) return word.slice(1, -1);
  if (word === '"') fail('ERR_BOUNDS', fn, 'a double quote alone encloses nothing');
  const inner = first === QUOTE && word.endsWith('"') ? word.slice(1, -1) : word;
  return inner.includes('\\') ? removeBackslashes(fn, inner) : inner;
}

function removeBackslashes(fn: string, text: string): string {
  const out = new ByteBuffer(fn);
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) === BACKSLASH && ++index === text.length) break;
    out.push(text.charCodeAt(index));
  }
  return decodeLatin1(fn, out.bytes, 0, out.length);
}
