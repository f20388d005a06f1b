import type { ByteLike } from '@charstar/core';
import { ByteBuffer, borrowBytes, checkLimit, cLength, FormatCache, readBytesOrNull } from '@charstar/core/dialect';
import { atoi, printNumber, type WvStringParm } from './parameter.js';
import { type Conversion, MAX_ARGUMENTS, parseFormat } from './parse-format.js';
import { copiedBuf, type WvStringBuf } from './string-buf.js';

const LARGEST_KEPT_OUTPUT = 65536;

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

/** Renders a WvStreams format into new string memory. */
export function formattedBuf(fn: string, format: WvStringParm, args: readonly WvStringParm[]): WvStringBuf {
  checkLimit(fn, 'an argument count', args.length, MAX_ARGUMENTS);
  // String objects run their owners' code, so all are read before any shared memory is in use.
  const texts: (string | Uint8Array | null)[] = [];
  for (const argument of args) {
    const value = printNumber(fn, argument);
    texts.push(typeof value === 'string' ? value : readBytesOrNull(fn, value));
  }
  const pieces = formats.get(fn, printNumber(fn, format) as ByteLike);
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
