import type { ByteLike, Int64 } from '@charstar/core';
import { allocate, checkBounds, readBytes, readDestination, readSize } from '@charstar/core/dialect';
import { MemoryDevice } from '../streams/memory-device.js';
import { readMode } from '../streams/mode.js';
import { type FILE, Stream } from '../streams/stream.js';

/**
 * Opens the first `size` bytes of `buf` as a stream, in any runtime. Mode `r` reads them all, NULs too; `w` writes from
 * the start; `a` writes from the first NUL; and a `+` allows both directions. A `buf` of `null` stands for new memory.
 *
 * Written bytes reach `buf` at `fflush` or `fclose`, with a terminator after them. Those fail if the bytes do not fit.
 * Quirk: in mode `w`, the terminator replaces the last byte of a full array, without an error.
 *
 * @returns the stream; or `null`, with `errno` set to `EINVAL`, for a bad mode.
 * @throws `ERR_BOUNDS` if `size` is past the end of `buf`.
 * @throws `ERR_ARGUMENT` if the mode writes and `buf` is not a `Uint8Array`.
 * @example
 * const page = cstr('', 32);
 * const stream = fmemopen(page, page.length, 'w')!;
 * fprintf(stream, '%d items', 3);
 * fclose(stream); // 0
 * text(page); // '3 items'
 */
export function fmemopen(buf: ByteLike | null, size: Int64, mode: ByteLike): FILE | null {
  const length = readSize('fmemopen', size);
  const memory = buf === null ? allocate('fmemopen', length) : readBytes('fmemopen', buf);
  checkBounds('fmemopen', length, memory.length);
  const wanted = readMode('fmemopen', mode, /^.b?\+/);
  if (wanted === null) return null;
  if (wanted.writes && buf !== null) readDestination('fmemopen', buf as Uint8Array);
  if (wanted.text.startsWith('w+') && length > 0) memory[0] = 0;
  return new Stream(new MemoryDevice(memory, length, wanted), wanted);
}
