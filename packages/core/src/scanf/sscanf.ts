import { checkBounds, type Int64 } from '../arguments.js';
import { trimStart } from '../ascii.js';
import { copyBytes, copyOf } from '../bytes/copy.js';
import { borrowBytes, readDestination } from '../bytes/input.js';
import type { ByteLike } from '../bytes/protocol.js';
import { FormatCache } from '../format-cache.js';
import { checkArgumentCount } from '../format-reader.js';
import { checkRef, type Ref } from '../ref.js';
import { scanReal } from './fields.js';
import { Match } from './match.js';
import { type Directive, parseScanFormat } from './parse-format.js';
import { parsed } from './parsed.js';

/** A scanf out-parameter: a `Ref` for a number, `bigint` at 64 bits, and bytes for `%s`, `%c` and `%[`. */
export type ScanTarget = Ref<number> | Ref<bigint> | Uint8Array;

// A long JavaScript string is encoded in growing prefixes, until the scan stops well inside one.
const FIRST_PREFIX = 256;
const LOOKAHEAD = 16;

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

/** {@link sscanf} under the name `fn`. */
export function scan(fn: string, input: ByteLike, format: ByteLike, outs: readonly ScanTarget[]): number {
  const scanFormat = formats.get(fn, format);
  checkArgumentCount(fn, outs, scanFormat.argumentCount);
  const match = idle ?? new Match();
  idle = undefined;
  let bytes: Uint8Array;
  let needed = FIRST_PREFIX / 4;
  do {
    needed *= 4;
    bytes = borrowBytes(fn, input, 0, needed);
    match.run(bytes, scanFormat);
  } while (mayBeCutShort(input, needed, match.position));
  const textCount = checkTargets(fn, scanFormat.directives, match, outs);
  // An early assignment could overwrite the input that a later one copies from.
  if (textCount > 0) bytes = copyOf(bytes, 0, match.position);
  const assigned = assign(bytes, scanFormat.directives, match, outs);
  idle = match;
  return assigned === 0 && match.exhausted ? -1 : assigned;
}

/** Reads up to `count` successive `%f` conversions into `out`, and returns how many matched. */
export function scanFloats(fn: string, input: ByteLike, out: Float64Array, count: number): number {
  for (let needed = FIRST_PREFIX; ; needed *= 4) {
    const bytes = borrowBytes(fn, input, 0, needed);
    let matched = 0;
    let position = 0;
    for (; matched < count; matched++) {
      position = trimStart(bytes, position, bytes.length);
      const value = scanReal(bytes, position, bytes.length + 1, true);
      if (parsed.end === position) break;
      out[matched] = value;
      position = parsed.end;
    }
    if (!mayBeCutShort(input, needed, position)) return matched;
  }
}

function mayBeCutShort(input: ByteLike, needed: number, position: number): boolean {
  return typeof input === 'string' && input.length > needed && position + LOOKAHEAD > needed;
}

function isText({ kind }: Directive): boolean {
  return kind === 'word' || kind === 'set' || kind === 'chars';
}

/** Checks every out-parameter, matched or not, and returns how many matched ones take text. */
function checkTargets(fn: string, directives: readonly Directive[], match: Match, outs: readonly ScanTarget[]): number {
  let textCount = 0;
  for (let i = 0; i < directives.length; i++) {
    const directive = directives[i];
    if (directive.argument < 0) continue;
    if (!isText(directive)) {
      checkRef(fn, outs[directive.argument]);
      continue;
    }
    const dest = readDestination(fn, outs[directive.argument] as Uint8Array);
    if (i >= match.matched) continue;
    checkBounds(fn, match.ends[i] - (match.values[i] as number) + (directive.kind === 'chars' ? 0 : 1), dest.length);
    textCount++;
  }
  return textCount;
}

function assign(
  bytes: Uint8Array,
  directives: readonly Directive[],
  match: Match,
  outs: readonly ScanTarget[],
): number {
  let assigned = 0;
  for (let i = 0; i < match.matched; i++) {
    const directive = directives[i];
    const { kind, argument } = directive;
    if (argument < 0) continue;
    const value = match.values[i];
    if (isText(directive)) {
      const dest = outs[argument] as Uint8Array;
      copyBytes(dest, 0, bytes, value as number, match.ends[i]);
      if (kind !== 'chars') dest[match.ends[i] - (value as number)] = 0;
    } else {
      (outs[argument] as Ref<Int64>).value = directive.bits === 64 && kind !== 'float' ? BigInt(value) : value;
    }
    if (kind !== 'count') assigned++;
  }
  return assigned;
}
