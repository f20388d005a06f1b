import type { ByteBuffer } from '../bytes/byte-buffer.js';
import { cLength } from '../bytes/c-string.js';
import { borrowBytesOrNull } from '../bytes/input.js';
import type { ByteLike } from '../bytes/protocol.js';

/** Appends `%s` without its padding. */
export function appendStringField(out: ByteBuffer, value: ByteLike | null, precision: number): void {
  const limit = precision < 0 ? undefined : precision;
  const bytes = borrowBytesOrNull(out.caller, value, 0, limit);
  if (bytes !== null) out.append(bytes, 0, cLength(bytes, limit));
  else if (precision < 0 || precision >= 6) out.appendAscii('(null)');
}
