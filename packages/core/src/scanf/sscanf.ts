import { borrowBytes } from '../bytes/input.js';
import type { ByteLike } from '../bytes/protocol.js';
import { fail } from '../errors.js';
import { FormatCache } from '../format-cache.js';
import type { Ref } from '../ref.js';
import { writeShortText } from '../short-text.js';
import { assign, checkTargets, collectValues, type ScanOut } from './assign.js';
import { FIRST_PREFIX, mayBeCutShort, shortInput } from './input.js';
import { Match, type ScanSource, UNCHANGED } from './match.js';
import { parseScanFormat, type ScanFormat } from './parse-format.js';

/** A scanf out-parameter: a `Ref` for a number, `bigint` at 64 bits, and bytes for `%s`, `%c` and `%[`. */
export type ScanTarget = Ref<number> | Ref<bigint> | Uint8Array;

const LARGEST_KEPT = 0x10000;

const formats = /* @__PURE__ */ new FormatCache(parseScanFormat);
// Taken while in use, because a `Ref` may have a setter that scans too.
let idle: Match | undefined;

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
  if (scanFormat.allocates && errno === undefined) fail('ERR_ARGUMENT', fn, '%m needs the sscanf of @charstar/libc');
  checkTargets(fn, scanFormat, outs);
  const match = takeMatch(fn);
  matchString(fn, match, input, scanFormat);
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
  checkTargets(fn, scanFormat, outs);
  const match = takeMatch(fn);
  match.runOnStream(source, scanFormat);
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
  const match = takeMatch(fn);
  matchString(fn, match, input, scanFormat);
  const values = match.matched === scanFormat.directives.length ? collectValues(fn, scanFormat, match) : null;
  finish(match, errno);
  return values;
}

function takeMatch(fn: string): Match {
  const match = idle ?? new Match();
  idle = undefined;
  match.fn = fn;
  return match;
}

function matchString(fn: string, match: Match, input: ByteLike, format: ScanFormat): void {
  const length = typeof input === 'string' ? writeShortText(shortInput, 0, input, -1) : -1;
  for (let needed = FIRST_PREFIX; ; needed *= 4) {
    const bytes = length < 0 ? borrowBytes(fn, input, 0, needed) : shortInput.bytes;
    match.runOnString(bytes, length < 0 ? bytes.length : length, format);
    if (!mayBeCutShort(input, needed, match.consumed)) return;
  }
}

function finish(match: Match, errno: Ref<number> | undefined): void {
  if (match.errno !== UNCHANGED && errno !== undefined) errno.value = match.errno;
  if (match.texts.length <= LARGEST_KEPT) idle = match;
}
