import { checkLimit, decodeLatin1, failType, readBoolean } from '@charstar/core/dialect';
import type { WvBuf } from '../../buffers/buf.js';
import { MAX_LATIN1_BYTES, readText, toWvString } from '../latin1.js';
import { readItems } from '../lists/join.js';
import { addAll, type StringCollection } from '../lists/split.js';
import type { WvStringMask } from '../mask.js';
import type { WvStringParm } from '../parameter.js';
import { WvString } from '../string.js';
import { readMask, readSeparators, WVTCL_NASTY_SPACES, WVTCL_SPLITCHARS } from './masks.js';
import { escapeWord, unescapeWord } from './quoting.js';
import { splitWords, UNFINISHED, wordEnd, wordStart } from './words.js';

// Most words fit this. Looking at no more of a buffer than its first word needs keeps a loop over it linear.
const FIRST_WINDOW = 128;

/**
 * Quotes `s` as one Tcl word, in a new string. If it has a brace, a backslash, a double quote or a byte of `nasties`
 * (space, tab, CR and LF by default), it goes in braces; if its braces do not balance or it ends in a dangling
 * backslash, each of those bytes gets a backslash instead. Empty gives `{}`, and NULL gives an empty string.
 * Here and in the other Tcl functions, a mask may be given as whatever `WvStringMask`'s constructor takes.
 *
 * @throws `ERR_LIMIT` above `MAX_INI_BYTES`.
 * @example
 * wvtcl_escape('two words').toString(); // '{two words}'
 * wvtcl_escape('a {').toString(); // 'a\\ \\{'
 */
export function wvtcl_escape(s: WvStringParm, nasties: WvStringMask | WvStringParm = WVTCL_NASTY_SPACES): WvString {
  const text = readText('wvtcl_escape', s);
  const special = readMask(nasties).toLatin1();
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

/**
 * A Tcl list: each string of `l` as `wvtcl_escape` quotes it, with `splitchars.first()` between them.
 *
 * Quirks: only `nasties` are quoted, so they should include `splitchars`. A NULL string leaves no word. If `splitchars`
 * is empty, the separator is a NUL, which ends the result.
 *
 * @throws `ERR_LIMIT` above `MAX_INI_BYTES`.
 * @example
 * wvtcl_encode(['a', '', 'b c']).toString(); // 'a {} {b c}'
 */
export function wvtcl_encode(
  l: Iterable<WvStringParm>,
  nasties: WvStringMask | WvStringParm = WVTCL_NASTY_SPACES,
  splitchars: WvStringMask | WvStringParm = WVTCL_SPLITCHARS,
): WvString {
  const special = readMask(nasties).toLatin1();
  const separator = String.fromCharCode(readMask(splitchars).first());
  let length = -1;
  const words = readItems('wvtcl_encode', l).map((item) => {
    const text = readText('wvtcl_encode', item);
    const word = text === null ? '' : escapeWord(text, special);
    length += word.length + 1;
    checkLimit('wvtcl_encode', 'a text length', length, MAX_LATIN1_BYTES);
    return word;
  });
  return toWvString(words.join(separator));
}

/**
 * Takes the first word from `buf`, with the separators before it, and unquotes it unless `do_unescape` is false. A word
 * ends at a separator outside braces, or with the buffer. If there is no whole word, it gives NULL and takes nothing.
 *
 * Quirks: a word that starts with `"` is never whole, and neither is one that ends the buffer with a backslash or an
 * escaped LF. A NUL in a word ends the result.
 *
 * @throws `ERR_LIMIT` if the word does not end within `MAX_INI_BYTES`.
 * @example
 * const input = new WvDynBuf();
 * input.putstr('{a b} {c');
 * wvtcl_getword(input).toString(); // 'a b'
 * wvtcl_getword(input).isnull(); // true
 */
export function wvtcl_getword(
  buf: WvBuf,
  splitchars: WvStringMask | WvStringParm = WVTCL_SPLITCHARS,
  do_unescape = true,
): WvString {
  // By its methods and not its class, which would bring the buffers into every bundle of the strings.
  if (typeof buf?.getstore !== 'function') failType('wvtcl_getword', 'a WvBuf', buf);
  const ends = readSeparators(splitchars);
  readBoolean('wvtcl_getword', do_unescape);
  const used = buf.used();
  for (let window = FIRST_WINDOW; ; window *= 2) {
    const size = Math.min(window, used);
    checkLimit('wvtcl_getword', 'a text length', size, MAX_LATIN1_BYTES);
    const text = decodeLatin1('wvtcl_getword', buf.peek(0, size), 0, size);
    const start = wordStart(text, 0, size, ends);
    const end = start < size ? wordEnd(text, start, size, ends) : UNFINISHED;
    if (size < used && (end === UNFINISHED || end === size)) continue;
    if (end === UNFINISHED) return new WvString();
    const word = text.slice(start, end);
    buf.skip(end);
    return toWvString(do_unescape ? unescapeWord('wvtcl_getword', word) : word);
  }
}

/**
 * Adds the words of the Tcl list `s` to `l`, as `wvtcl_getword` finds them. NULL has none.
 *
 * Quirk: it stops silently at a word that is not whole, such as one with an open brace or one that starts with `"`.
 * To learn of that, call `wvtcl_getword` in a loop and look at what stays in the buffer.
 *
 * @throws `ERR_LIMIT` above `MAX_INI_BYTES`.
 * @example
 * const words = new WvStringList();
 * wvtcl_decode(words, 'a {} {b c} d\\ e');
 * words.toJSON(); // ['a', '', 'b c', 'd e']
 */
export function wvtcl_decode(
  l: StringCollection,
  s: WvStringParm,
  splitchars: WvStringMask | WvStringParm = WVTCL_SPLITCHARS,
  do_unescape = true,
): void {
  const ends = readSeparators(splitchars);
  const words = splitWords(
    'wvtcl_decode',
    readText('wvtcl_decode', s) ?? '',
    ends,
    readBoolean('wvtcl_decode', do_unescape),
  );
  addAll('wvtcl_decode', l, words.map(toWvString));
}
