import { type Int64, readChar, readDouble, readInteger, wrapInteger } from '../arguments.js';
import { ByteBuffer } from '../bytes/byte-buffer.js';
import type { ByteLike } from '../bytes/protocol.js';
import { fail } from '../errors.js';
import { checkArgumentCount } from '../format-reader.js';
import { appendFloatField } from './float.js';
import { appendIntegerField } from './integer.js';
import { padField } from './layout.js';
import { checkLeastLength, FEWEST_TO_OVERFLOW } from './least-length.js';
import { ALTERNATE, type Conversion, checkField, LEFT, type PrintFormat, printFormats } from './parse-format.js';
import { QUICK_ROOM, writeQuickly } from './quick.js';
import { appendStringField } from './string.js';

/** A printf argument. A boolean counts as 0 or 1, as C promotes it. */
export type FormatArgument = number | bigint | boolean | ByteLike | null;

/** Gives `%m` the text of `errno`. For `%#m`, `asName` asks for its name, or its number if it has none. */
export type DescribeErrno = (asName: boolean) => string | number;

// Fresh memory costs more in page faults than the formatting does, so a buffer of up to this size is kept.
const LARGEST_KEPT = 0x400000;

// Taken while in use, because a string object's method may format too.
let idle: ByteBuffer | undefined;

/** C's printf into a shared buffer, without a terminator. The result holds until the next printf. */
export function formatBytes(
  fn: string,
  format: ByteLike,
  args: readonly FormatArgument[],
  describeErrno?: DescribeErrno,
): ByteBuffer {
  return render(fn, printFormats.get(fn, format), args, describeErrno);
}

export function render(
  fn: string,
  { conversions, after, argumentCount }: PrintFormat,
  args: readonly FormatArgument[],
  describeErrno?: DescribeErrno,
): ByteBuffer {
  checkArgumentCount(fn, args, argumentCount);
  if (conversions.length >= FEWEST_TO_OVERFLOW) checkLeastLength(fn, conversions, args);
  const out = idle ?? new ByteBuffer(fn, 1024);
  idle = undefined;
  out.caller = fn;
  out.length = 0;
  for (let i = 0; i < conversions.length; i++) {
    const conversion = conversions[i];
    const isQuick = conversion.quick && out.length + QUICK_ROOM < out.bytes.length;
    const end = isQuick ? writeQuickly(out.bytes, out.length, conversion, args[conversion.argument]) : -1;
    if (end >= 0) out.length = end;
    else appendConversion(out, conversion, args, describeErrno);
  }
  if (after.length > 0) out.append(after, 0, after.length);
  if (out.bytes.length <= LARGEST_KEPT) idle = out;
  return out;
}

function appendConversion(
  out: ByteBuffer,
  conversion: Conversion,
  args: readonly FormatArgument[],
  describeErrno?: DescribeErrno,
): void {
  const { before, letter, widthArgument, precisionArgument } = conversion;
  out.append(before, 0, before.length);
  let { flags, width, precision } = conversion;
  if (widthArgument >= 0 || precisionArgument >= 0) {
    if (widthArgument >= 0) width = readInteger(out.caller, args[widthArgument] as Int64);
    if (precisionArgument >= 0) precision = readInteger(out.caller, args[precisionArgument] as Int64);
    if (width < 0) flags |= LEFT;
    width = Math.abs(width);
    checkField(out.caller, letter, width, precision);
  }
  if (letter === 0x25) {
    out.push(letter);
    return;
  }
  const start = out.length;
  const argument = args[conversion.argument];
  switch (letter) {
    case 0x73: // s
      appendStringField(out, argument as ByteLike | null, precision);
      break;
    case 0x6d: {
      // m
      if (describeErrno === undefined) fail('ERR_ARGUMENT', out.caller, '%m needs the errno of @charstar/libc');
      const error = describeErrno((flags & ALTERNATE) !== 0);
      if (typeof error === 'string') appendStringField(out, error, precision);
      else appendIntegerField(out, { ...conversion, letter: 0x64 }, error, flags, width, precision);
      break;
    }
    case 0x61: // a
    case 0x65: // e
    case 0x66: // f
    case 0x67: // g
      appendFloatField(out, conversion, readDouble(out.caller, argument as number), flags, width, precision);
      return;
    case 0x63: // c
      out.push(readCharacter(out.caller, argument));
      break;
    default:
      if (letter === 0x70 && isNullPointer(out.caller, argument)) out.appendAscii('(nil)');
      else appendIntegerField(out, conversion, promote(argument), flags, width, precision);
  }
  padField(out, start, width, flags);
}

function promote(argument: FormatArgument): Int64 {
  return typeof argument === 'boolean' ? Number(argument) : (argument as Int64);
}

function readCharacter(fn: string, argument: FormatArgument): number {
  return typeof argument === 'string' ? readChar(fn, argument) : Number(wrapInteger(fn, promote(argument), 8, false));
}

function isNullPointer(fn: string, argument: FormatArgument): boolean {
  return argument === null || wrapInteger(fn, promote(argument), 64, false) === 0;
}
