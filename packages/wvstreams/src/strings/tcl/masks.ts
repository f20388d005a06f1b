import { WvStringMask } from '../mask.js';
import type { WvStringParm } from '../parameter.js';
import { type Separators, separators } from './words.js';

function constantMask(bytes: string): WvStringMask {
  const mask = new WvStringMask(bytes);
  Object.freeze(mask);
  return mask;
}

/** The bytes of `WVTCL_NASTY_SPACES`: space, tab, LF and CR. */
export const WVTCL_NASTY_SPACES_STR = ' \t\n\r';
/** The bytes of `WVTCL_NASTY_NEWLINES`: LF and CR. */
export const WVTCL_NASTY_NEWLINES_STR = '\n\r';
/** The bytes of `WVTCL_SPLITCHARS`: space, tab, LF and CR. */
export const WVTCL_SPLITCHARS_STR = ' \t\n\r';

/** The bytes that make a word need quoting by default. It cannot be changed. */
export const WVTCL_NASTY_SPACES: WvStringMask = /* @__PURE__ */ constantMask(WVTCL_NASTY_SPACES_STR);
/** Nasties or separators for a list with one word on each line. It cannot be changed. */
export const WVTCL_NASTY_NEWLINES: WvStringMask = /* @__PURE__ */ constantMask(WVTCL_NASTY_NEWLINES_STR);
/** The bytes that separate words by default. It cannot be changed. */
export const WVTCL_SPLITCHARS: WvStringMask = /* @__PURE__ */ constantMask(WVTCL_SPLITCHARS_STR);

/** A mask parameter, converted as C++ would. */
export function readMask(mask: WvStringMask | WvStringParm): WvStringMask {
  return mask instanceof WvStringMask ? mask : new WvStringMask(mask);
}

// Making a table costs more than finding a word, and a loop passes the same mask each time.
let latest: { bytes: string; table: Separators } | undefined;

/** A mask parameter, as the table that finds words. */
export function readSeparators(mask: WvStringMask | WvStringParm): Separators {
  const bytes = readMask(mask).toLatin1();
  if (latest?.bytes !== bytes) latest = { bytes, table: separators(bytes) };
  return latest.table;
}
