import { borrowBytes, isBytes } from '../bytes/input.js';
import type { ByteLike } from '../bytes/protocol.js';
import { fail } from '../errors.js';
import { FormatCache } from '../format-cache.js';
import type { Ref } from '../ref.js';
import { assign, checkTargets, collectValues, type ScanOut } from './assign.js';
import { Match, type ScanSource, UNCHANGED } from './match.js';
import { MOST_QUICK, parseScanFormat, type ScanFormat } from './parse-format.js';
import { assignQuickly, collectQuickly, matchQuickly, quickMatch } from './quick.js';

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
  if (matchStringQuickly(fn, input, scanFormat) && assignQuickly(scanFormat, outs, errno)) return quickMatch.count;
  return scanFully(fn, input, scanFormat, outs, errno);
}

function scanFully(
  fn: string,
  input: ByteLike,
  scanFormat: ScanFormat,
  outs: readonly ScanOut[],
  errno: Ref<number> | undefined,
): number {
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
  if (
    matchQuickly(source.bytes, source.start, source.end, scanFormat, true) &&
    assignQuickly(scanFormat, outs, errno)
  ) {
    source.start = quickMatch.end;
    return quickMatch.count;
  }
  checkTargets(fn, scanFormat, outs);
  const match = new Match(fn, scanFormat);
  match.runOnStream(source);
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
  if (matchStringQuickly(fn, input, scanFormat)) {
    const values = quickMatch.matched === MOST_QUICK ? collectQuickly(fn, scanFormat) : null;
    if (quickMatch.clearsErrno) errno.value = 0;
    return values;
  }
  const match = matchString(fn, input, scanFormat);
  const values = match.pending === null ? collectValues(fn, scanFormat, match) : null;
  finish(match, errno);
  return values;
}

function matchStringQuickly(fn: string, input: ByteLike, format: ScanFormat): boolean {
  if (typeof input === 'string') {
    const { length } = input;
    if (matchQuickly(input, 0, length, format, false)) return true;
  } else if (isBytes(input) && input[0] !== undefined) {
    return matchQuickly(input, 0, input.length, format, false);
  }
  return matchBorrowedQuickly(fn, input, format);
}

/** For a string object, or a JavaScript string that is not ASCII. */
function matchBorrowedQuickly(fn: string, input: ByteLike, format: ScanFormat): boolean {
  const bytes = borrowBytes(fn, input, 0, FIRST_PREFIX);
  return matchQuickly(bytes, 0, bytes.length, format, false) && !mayBeCutShort(input, FIRST_PREFIX, quickMatch.end);
}

function matchString(fn: string, input: ByteLike, format: ScanFormat): Match {
  for (let needed = FIRST_PREFIX; ; needed *= 4) {
    const match = new Match(fn, format);
    match.runOnString(borrowBytes(fn, input, 0, needed));
    if (!mayBeCutShort(input, needed, match.consumed)) return match;
  }
}

/** Whether a scan that consumed `position` bytes of the `needed` ones could go further in the whole of `input`. */
function mayBeCutShort(input: ByteLike, needed: number, position: number): boolean {
  return typeof input === 'string' && input.length > needed && position >= needed;
}

function finish(match: Match, errno: Ref<number> | undefined): void {
  if (match.errno !== UNCHANGED && errno !== undefined) errno.value = match.errno;
}
