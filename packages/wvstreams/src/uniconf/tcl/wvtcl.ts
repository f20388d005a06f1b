import type { ByteLike } from '@charstar/core';
import { failType } from '@charstar/core/dialect';
import type { WvStringParm } from '../../strings/parameter.js';
import type { WvString } from '../../strings/string.js';
import { readText, toWvString } from '../latin1.js';
import { escapeWord, TCL_SPACES, unescapeWord } from './quoting.js';

/**
 * Quotes `s` as one Tcl word, in a new string. If it has a brace, a backslash, a double quote or a byte of `nasties`
 * (space, tab, CR and LF by default), it goes in braces; if its braces do not balance or it ends in a dangling
 * backslash, each of those bytes gets a backslash instead. Empty gives `{}`, and NULL gives an empty string.
 *
 * @throws `ERR_LIMIT` above `MAX_INI_BYTES`.
 * @example
 * wvtcl_escape('two words').toString(); // '{two words}'
 * wvtcl_escape('a {').toString(); // 'a\\ \\{'
 */
export function wvtcl_escape(s: WvStringParm, nasties: ByteLike = TCL_SPACES): WvString {
  const text = readText('wvtcl_escape', s);
  const special = readText('wvtcl_escape', nasties) ?? failType('wvtcl_escape', 'the bytes to quote', null);
  return toWvString(text === null ? '' : escapeWord(text, special));
}

/**
 * Undoes `wvtcl_escape`, in a new string. Text that starts with `{` and ends with `}` loses just those. Otherwise
 * enclosing double quotes go, and then each escaping backslash. NULL gives NULL.
 *
 * Quirks: `\n` gives `n`, and the outer braces need not be a pair, so `{a} {b}` gives `a} {b`.
 *
 * @throws `ERR_BOUNDS` for a double quote alone; `ERR_LIMIT` above `MAX_INI_BYTES`.
 * @example
 * wvtcl_unescape('{two words}').toString(); // 'two words'
 * wvtcl_unescape('C:\\dos').toString(); // 'C:dos'
 */
export function wvtcl_unescape(s: WvStringParm): WvString {
  const text = readText('wvtcl_unescape', s);
  return toWvString(text === null ? null : unescapeWord('wvtcl_unescape', text));
}
