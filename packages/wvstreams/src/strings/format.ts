import type { ByteLike } from '@charstar/core';
import {
  ByteBuffer,
  borrowBytes,
  checkLimit,
  cLength,
  decodeUtf8,
  FormatCache,
  failArgument,
  isByteLike,
  readBytesOrNull,
} from '@charstar/core/dialect';
import { atoi, fits64Bits, printNumber, type WvStringParm } from './parameter.js';
import { type Conversion, MAX_ARGUMENTS, parseFormat } from './parse-format.js';
import { copiedBuf, type WvStringBuf } from './string-buf.js';

const LARGEST_KEPT_OUTPUT = 65536;
const LONGEST_QUOTED = 40;

const formats = /* @__PURE__ */ new FormatCache(parseFormat);
let spareOutput: ByteBuffer | undefined;

function appendField(out: ByteBuffer, bytes: Uint8Array, { isCharacter, padding, width, precision }: Conversion): void {
  if (isCharacter) {
    out.push(atoi(bytes, 0, bytes.length) & 0xff);
    return;
  }
  const length = cLength(bytes, precision || bytes.length);
  out.repeat(padding, width - length);
  out.append(bytes, 0, length);
  out.repeat(padding, -width - length);
}

function isPrintable(value: WvStringParm): boolean {
  return (
    typeof value === 'number' || value === null || (typeof value === 'bigint' ? fits64Bits(value) : isByteLike(value))
  );
}

function refuseArgument(fn: string, pieces: (Uint8Array | Conversion)[], index: number, value: unknown): never {
  const user = pieces.find((piece): piece is Conversion => 'argument' in piece && piece.argument === index);
  const conversion = user
    ? decodeUtf8(fn, user.spelling, 0, Math.min(user.spelling.length, LONGEST_QUOTED))
    : 'no conversion';
  failArgument(fn, index + 1, conversion, 'a string, bytes, a number of up to 64 bits, or null', value);
}

/** Renders a WvStreams format into new string memory. */
export function formattedBuf(fn: string, format: WvStringParm, args: readonly WvStringParm[]): WvStringBuf {
  checkLimit(fn, 'an argument count', args.length, MAX_ARGUMENTS);
  const pieces = formats.get(fn, printNumber(fn, format) as ByteLike);
  // String objects run their owners' code, so all are read before any shared memory is in use.
  const texts = new Array<string | Uint8Array | null>(args.length);
  for (let index = 0; index < args.length; index++) {
    const argument = args[index] as WvStringParm;
    if (!isPrintable(argument)) refuseArgument(fn, pieces, index, argument);
    const value = printNumber(fn, argument);
    texts[index] = typeof value === 'string' ? value : readBytesOrNull(fn, value);
  }
  const out = spareOutput ?? new ByteBuffer(fn);
  spareOutput = undefined;
  out.caller = fn;
  out.length = 0;
  for (const piece of pieces) {
    if (piece instanceof Uint8Array) out.append(piece);
    else appendField(out, borrowBytes(fn, texts[piece.argument] ?? '(nil)', 0), piece);
  }
  if (out.bytes.length <= LARGEST_KEPT_OUTPUT) spareOutput = out;
  return copiedBuf(fn, out.bytes, 0, out.length);
}
