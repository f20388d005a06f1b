import { ByteBuffer, findLastByte } from '@charstar/core/dialect';
import { EBADF } from '../errno/codes.js';
import { errno } from '../errno/errno.js';
import type { Buffering, Device } from './device.js';
import { isExiting, markFlushed, markPending } from './pending.js';

let opened = 0;

/** A stream's writing side. Bytes reach the device in the same blocks as in C, which shows when streams share a file. */
export class Output {
  failed = false;
  readonly isAllowed: boolean;
  readonly serial = opened++;
  readonly #device: Device;
  readonly #held = new ByteBuffer('fwrite');
  #buffering: Buffering | undefined;
  // How many bytes may be held. None before the first write, so that its whole blocks go straight out.
  #capacity = 0;

  constructor(device: Device, isAllowed: boolean) {
    this.#device = device;
    this.isAllowed = isAllowed;
  }

  /** Whether the stream may be written to. If not, that counts as an error. */
  check(): boolean {
    if (this.isAllowed) return true;
    errno.value = EBADF;
    this.failed = true;
    return false;
  }

  /** Takes the first `length` of `bytes`, and returns how many it took before any error. */
  put(bytes: Uint8Array, length: number): number {
    if (length === 0 || !this.check()) return 0;
    this.#buffering ??= this.#device.buffering();
    let urgent = 0;
    if (this.#buffering === 'line') urgent = findLastByte(bytes, 0x0a, 0, length) + 1;
    if (this.#buffering === 'none' || (this.#held.length === 0 && isExiting())) urgent = length;
    if (urgent > 0) {
      const taken = this.#putBlocks(bytes, 0, urgent);
      if (taken < urgent) return taken;
      if (!this.flush()) return 0;
    }
    return this.#putBlocks(bytes, urgent, length);
  }

  /** Writes what is held. After an error that is gone too, as in C. */
  flush(): boolean {
    const { bytes, length } = this.#held;
    if (length === 0) return true;
    this.#held.length = 0;
    markFlushed(this);
    return this.#write(bytes, 0, length) === length;
  }

  /** Shows a prompt that is waiting for its newline. */
  flushLine(): void {
    if (this.#buffering === 'line') this.flush();
  }

  /** Returns the index after the last byte taken. */
  #putBlocks(bytes: Uint8Array, start: number, end: number): number {
    const fitting = Math.min(end, start + this.#capacity - this.#held.length);
    this.#hold(bytes, start, fitting);
    if (fitting === end || !this.flush()) return fitting;
    this.#capacity = this.#device.blockSize;
    const tail = end - ((end - fitting) % this.#capacity);
    const written = tail > fitting ? this.#write(bytes, fitting, tail) : tail;
    if (written < tail) return written;
    this.#hold(bytes, tail, end);
    return end;
  }

  #hold(bytes: Uint8Array, start: number, end: number): void {
    if (start === end) return;
    if (this.#held.length === 0) markPending(this);
    this.#held.append(bytes, start, end);
  }

  /** Returns the index after the last byte written. */
  #write(bytes: Uint8Array, start: number, end: number): number {
    const written = start + this.#device.write(bytes, start, end);
    if (written < end) this.failed = true;
    return written;
  }
}
