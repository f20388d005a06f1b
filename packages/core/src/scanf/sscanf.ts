import { borrowBytes } from '../bytes/input.js';
import type { ByteLike } from '../bytes/protocol.js';
import { fail } from '../errors.js';
import { FormatCache } from '../format-cache.js';
import type { Ref } from '../ref.js';
import { assign, checkTargets, collectValues, type ScanOut } from './assign.js';
import { Match, type ScanSource, UNCHANGED } from './match.js';
import { parseScanFormat, type ScanFormat } from './parse-format.js';
import { COLLECT, collectQuickly, DECLINED, scanQuickly, WHOLE } from './quick.js';
import { matchStream } from './stream.js';

/** A scanf out-parameter: a `Ref` for a number, `bigint` at 64 bits, and bytes for `%s`, `%c` and `%[`. */
export type ScanTarget = Ref<number> | Ref<bigint> | Uint8Array;

// A long JavaScript string is encoded in growing prefixes, until the scan stops inside one.
const FIRST_PREFIX = 256;

const formats = /* @__PURE__ */ new FormatCache(parseScanFormat);

/**
 * C's `sscanf`, exact to glibc: returns how many conversions it assigned, or -1 if the input ended before the first.
 *
 * It has the conversions `d i u o x X p a e f g c s [ n %`, `*`, widths, the modifiers `hh h l ll z j t L` and `n$`
 * positions. `%f` rounds straight to 32 bits, `%lf` and `%Lf` to 64. Quirks: integers saturate at 64 bits and are
 * then cut to their width, and a dangling `1e`, or `0x` in an integer, is consumed.
 *
 * @throws `ERR_BOUNDS` if a text and its terminator do not fit their array; `%c` writes no terminator.
 * @throws `ERR_ARGUMENT` for a missing or mistyped out-parameter, `%m`, a wide conversion or an unknown one.
 * @throws `ERR_LIMIT` past `MAX_FIELD_WIDTH` or `MAX_FORMAT_BYTES`.
 * @example
 * const name = cstr('', 16);
 * const size = ref(0);
 * sscanf('wall = 0x40', '%15[a-z] = %i', name, size); // 2
 * [text(name), size.value]; // ['wall', 64]
 */
export function sscanf(input: ByteLike, format: ByteLike, ...outs: ScanTarget[]): number {
  return scan('sscanf', input, format, outs);
}

/** {@link sscanf} under the name `fn`. With an `errno`, it sets that as glibc does, and allows `%ms`, `%mc` and `%m[`. */
export function scan(
  fn: string,
  input: ByteLike,
  format: ByteLike,
  outs: readonly ScanOut[],
  errno?: Ref<number>,
): number {
  const scanFormat = formats.get(fn, format);
  const count = scanQuickly(input, scanFormat, outs, errno, null);
  return count === DECLINED ? scanDeclined(fn, input, scanFormat, outs, errno) : count;
}

function scanDeclined(
  fn: string,
  input: ByteLike,
  scanFormat: ScanFormat,
  outs: readonly ScanOut[],
  errno: Ref<number> | undefined,
): number {
  const quickCount = scanBorrowed(fn, input, scanFormat, outs, errno);
  if (quickCount !== DECLINED) return quickCount;
  if (scanFormat.allocates && errno === undefined) fail('ERR_ARGUMENT', fn, '%m needs the sscanf of @charstar/libc');
  checkTargets(fn, scanFormat, outs);
  const match = matchString(fn, input, scanFormat);
  const count = assign(fn, scanFormat, match, outs);
  finish(match, errno);
  return count;
}

/** C's `fscanf`: as {@link scan}, on a stream. It consumes what glibc does, and nothing if it throws. */
export function scanStream(
  fn: string,
  source: ScanSource,
  format: ByteLike,
  outs: readonly ScanOut[],
  errno: Ref<number>,
): number {
  const scanFormat = formats.get(fn, format);
  const quickCount = scanQuickly(source.bytes, scanFormat, outs, errno, source);
  if (quickCount !== DECLINED) return quickCount;
  checkTargets(fn, scanFormat, outs);
  const match = new Match(fn, scanFormat);
  matchStream(match, source);
  const count = assign(fn, scanFormat, match, outs);
  source.start += match.consumed;
  finish(match, errno);
  return count;
}

/** What {@link scan} would assign, with texts as JavaScript strings; `null` unless the whole format matches. */
export function scanToValues(
  fn: string,
  input: ByteLike,
  format: ByteLike,
  errno: Ref<number>,
): (number | bigint | string)[] | null {
  const scanFormat = formats.get(fn, format);
  let count = scanQuickly(input, scanFormat, COLLECT, errno, null);
  if (count === DECLINED) count = scanBorrowed(fn, input, scanFormat, COLLECT, errno);
  if (count !== DECLINED) return count === WHOLE ? collectQuickly(fn, scanFormat) : null;
  const match = matchString(fn, input, scanFormat);
  const values = match.pending === null ? collectValues(fn, scanFormat, match) : null;
  finish(match, errno);
  return values;
}

/** Gives the quick path a second try, on the bytes of a string object or of a JavaScript string that is not ASCII. */
function scanBorrowed(
  fn: string,
  input: ByteLike,
  format: ScanFormat,
  outs: readonly ScanOut[],
  errno: Ref<number> | undefined,
): number {
  const bytes = borrowBytes(fn, input, 0, FIRST_PREFIX);
  // These would be declined again.
  if (bytes === input || (typeof input === 'string' && bytes.length === input.length)) return DECLINED;
  const isPrefix = typeof input === 'string' && input.length > FIRST_PREFIX;
  return scanQuickly(bytes, format, outs, errno, isPrefix ? { start: 0, end: FIRST_PREFIX } : null);
}

function matchString(fn: string, input: ByteLike, format: ScanFormat): Match {
  for (let needed = FIRST_PREFIX; ; needed *= 4) {
    const match = new Match(fn, format);
    const bytes = borrowBytes(fn, input, 0, needed);
    match.advance(bytes, 0, bytes.length, 0);
    if (typeof input !== 'string' || input.length <= needed || match.consumed < needed) return match;
  }
}

function finish(match: Match, errno: Ref<number> | undefined): void {
  if (match.errno !== UNCHANGED && errno !== undefined) errno.value = match.errno;
}
