import { type Int64, wrapInteger } from '../arguments.js';
import type { ByteBuffer } from '../bytes/byte-buffer.js';
import { appendDigits } from './digits.js';
import { appendLetter, appendSign, insert } from './layout.js';
import { ALTERNATE, type Conversion, LEFT, ZERO } from './parse-format.js';

/** Appends `%d`, `%i`, `%u`, `%o`, `%x`, `%b` or a non-NULL `%p`, with its zeros but not its spaces. */
export function appendIntegerField(
  out: ByteBuffer,
  conversion: Conversion,
  argument: Int64,
  flags: number,
  width: number,
  precision: number,
): void {
  const { letter, upper } = conversion;
  const pointer = letter === 0x70;
  const signed = letter === 0x64 || letter === 0x69;
  const base = letter === 0x78 || pointer ? 16 : letter === 0x6f ? 8 : letter === 0x62 ? 2 : 10;
  const value = wrapInteger(out.caller, argument, pointer ? 64 : conversion.bits, signed);
  const start = out.length;
  if (signed || pointer) appendSign(out, value < 0, flags);
  if (pointer || (flags & ALTERNATE && value !== 0 && (base === 16 || base === 2))) {
    out.push(0x30);
    appendLetter(out, pointer ? 0x78 : letter, upper);
  }
  const digits = out.length;
  if (flags & ALTERNATE && base === 8) out.push(0x30);
  // Zero has no digits of its own: the precision, 1 by default, supplies them.
  if (value !== 0) appendDigits(out, value < 0 ? -value : value, base, upper);
  let end = digits + (precision < 0 ? 1 : precision);
  if (precision < 0 && (flags & (ZERO | LEFT)) === ZERO) end = Math.max(end, start + width);
  insert(out, digits, 0x30, end - out.length);
}
