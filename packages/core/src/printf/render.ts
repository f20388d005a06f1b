import type { ByteLike } from '../bytes/protocol.js';
import { fail, failArgument } from '../errors.js';
import { failArgumentCount } from '../format-reader.js';
import { writeFloatField } from './float.js';
import { writeIntegerField } from './integer.js';
import { checkLeastLength, FEWEST_TO_OVERFLOW } from './least-length.js';
import { Output } from './output.js';
import { ALTERNATE, type Conversion, type PrintFormat, withSizes } from './parse-format.js';
import { writeStringField } from './string.js';

/** A printf argument. A boolean counts as 0 or 1, as C promotes it. */
export type FormatArgument = number | bigint | boolean | ByteLike | null;

/** Gives `%m` the text of `errno`. For `%#m`, `asName` asks for its name, or its number if it has none. */
export type DescribeErrno = (asName: boolean) => string | number;

// Fresh memory costs more in page faults than the formatting does, so a buffer of up to this size is kept.
const LARGEST_KEPT = 0x400000;

// Taken while in use, because a string object's method may format too.
let idle: Output | undefined;

/** Prints any text, or throws. The result holds until the next printf. */
export function render(
  fn: string,
  format: PrintFormat,
  args: readonly FormatArgument[],
  describeErrno: DescribeErrno | undefined,
): Output {
  const { conversions, literals, after } = format;
  if (!Array.isArray(args) || args.length < format.argumentCount)
    failArgumentCount(fn, args, format.argumentCount, conversions);
  if (conversions.length >= FEWEST_TO_OVERFLOW) checkLeastLength(fn, conversions, args);
  const out = idle ?? new Output();
  idle = undefined;
  out.begin(fn);
  let at = 0;
  let word = 0;
  for (let i = 0; i < conversions.length; i++) {
    let conversion = conversions[i];
    if ((conversion.widthArgument & conversion.precisionArgument) >= 0) conversion = readStars(fn, conversion, args);
    const { before, argument } = conversion;
    out.reserve(at, conversion.room);
    // Whole words, whose padding the field overwrites.
    const { words } = out;
    for (let k = 0; k < before; k += 4) words.setInt32(at + k, literals[word++], true);
    at = writeField(out, at + before, conversion, argument < 0 ? null : args[argument], describeErrno);
  }
  if (after > 0) {
    out.reserve(at, after + 3);
    const { words } = out;
    for (let k = 0; k < after; k += 4) words.setInt32(at + k, literals[word++], true);
  }
  out.length = at + after;
  if (out.bytes.length <= LARGEST_KEPT) idle = out;
  return out;
}

function readStars(fn: string, conversion: Conversion, args: readonly FormatArgument[]): Conversion {
  const { widthArgument, precisionArgument, name } = conversion;
  const width = widthArgument < 0 ? conversion.width : readStar(fn, name, args, widthArgument);
  const precision = precisionArgument < 0 ? conversion.precision : readStar(fn, name, args, precisionArgument);
  return withSizes(fn, conversion, width, precision);
}

function readStar(fn: string, name: string, args: readonly FormatArgument[], index: number): number {
  const value = args[index];
  if (Number.isInteger(value)) return value as number;
  return typeof value === 'bigint'
    ? Number(value)
    : failArgument(fn, index + 1, `the * of ${name}`, 'an integer', value);
}

/** Writes any field, with its padding. */
function writeField(
  out: Output,
  start: number,
  conversion: Conversion,
  value: unknown,
  describeErrno: DescribeErrno | undefined,
): number {
  const { kind } = conversion;
  let end = -1;
  if (kind === 'integer') end = writeIntegerField(out.bytes, start, conversion, value);
  else if (kind === 'string') end = writeStringField(out, start, conversion, value);
  else if (kind === 'bare') end = writeBareField(out, start, conversion, describeErrno);
  else if (typeof value === 'number') end = writeFloatField(out.bytes, start, conversion, value);
  return end < 0 ? refuse(out, conversion, value) : end;
}

function refuse(out: Output, { argument, name, kind, letter }: Conversion, value: unknown): never {
  const integer = letter === 0x63 ? 'an integer or one ASCII character' : 'an integer';
  const expected =
    kind === 'string' ? 'a string, a Uint8Array, a string object or null' : kind === 'float' ? 'a number' : integer;
  failArgument(out.fn, argument + 1, name, expected, value);
}

/** Writes `%%` or `%m`, which take no argument. */
function writeBareField(
  out: Output,
  start: number,
  conversion: Conversion,
  describeErrno: DescribeErrno | undefined,
): number {
  if (conversion.letter === 0x25) {
    out.bytes[start] = 0x25;
    return start + 1;
  }
  if (describeErrno === undefined) fail('ERR_ARGUMENT', out.fn, '%m needs the errno of @charstar/libc');
  out.settle();
  const error = describeErrno((conversion.flags & ALTERNATE) !== 0);
  if (typeof error === 'string') return writeStringField(out, start, conversion, error);
  return writeIntegerField(out.bytes, start, { ...conversion, letter: 0x64, bits: 32 }, error);
}
