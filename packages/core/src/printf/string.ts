import type { ByteBuffer } from '../bytes/byte-buffer.js';
import { cLength } from '../bytes/c-string.js';
import { borrowBytesOrNull } from '../bytes/input.js';
import type { ByteLike } from '../bytes/protocol.js';

const SHORT = 48;

/** Appends `%s` without its padding. */
export function appendStringField(out: ByteBuffer, value: ByteLike | null, precision: number): void {
  if (typeof value === 'string' && precision < 0 && appendIfShortAscii(out, value)) return;
  const limit = precision < 0 ? undefined : precision;
  const bytes = borrowBytesOrNull(out.caller, value, 0, limit);
  if (bytes !== null) out.append(bytes, 0, cLength(bytes, limit));
  else if (precision < 0 || precision >= 6) out.appendAscii('(null)');
}

function appendIfShortAscii(out: ByteBuffer, text: string): boolean {
  const { length } = text;
  if (length > SHORT) return false;
  const bytes = out.reserve(length);
  const at = out.length;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code === 0 || code > 0x7f) return false;
    bytes[at + i] = code;
  }
  out.length = at + length;
  return true;
}
