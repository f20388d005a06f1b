import { MAX_BYTES } from '@charstar/core';
import { allocate, copyBytes, fail, type ScanSource } from '@charstar/core/dialect';
import { EBADF } from '../errno/codes.js';
import { errno } from '../errno/errno.js';
import type { Device } from './device.js';
import type { Output } from './output.js';

/** A stream's reading side. `bytes[start..end]` has been read ahead or pushed back, and not yet consumed. */
export class Input implements ScanSource {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  end = 0;
  atEnd = false;
  failed = false;
  /** The code of the last failure of {@link fill}. */
  errorCode = 0;
  /** The function that an `ERR_LIMIT` names. */
  caller = '';
  /** How many bytes `fgets` last gave, from which it guesses the next line's length. */
  lastLineLength = 0;
  readonly isAllowed: boolean;
  readonly #device: Device;
  readonly #output: Output;

  constructor(device: Device, isAllowed: boolean, output: Output) {
    this.#device = device;
    this.isAllowed = isAllowed;
    this.#output = output;
  }

  /** Adds at least one byte after the unread ones, which may move. False at the end of the input or on an error. */
  fill(): boolean {
    if (!this.#output.flush()) return this.#fail();
    if (this.atEnd) return false;
    if (!this.isAllowed) {
      errno.value = EBADF;
      return this.#fail();
    }
    const { readAhead } = this.#device;
    // Starting afresh also lets go of the memory that a long line took.
    if (this.start === this.end) this.#move(readAhead, 0);
    else if (this.end === this.bytes.length) this.#move(Math.max(readAhead, this.#roomySize()), 0);
    const count = this.#device.read(this.bytes, this.end, Math.min(this.end + readAhead, this.bytes.length));
    if (count < 0) return this.#fail();
    this.end += count;
    this.atEnd = count === 0;
    return count > 0;
  }

  pushBack(byte: number): void {
    if (this.start === 0) {
      const size = this.#roomySize();
      this.#move(size, size - this.end);
    }
    this.bytes[--this.start] = byte;
    this.atEnd = false;
  }

  /** Returns the unread bytes to the device, if it can seek, so that its position is the stream's. */
  giveBack(): void {
    if (this.start < this.end && this.#device.seekBack(this.end - this.start)) this.start = this.end;
  }

  #fail(): false {
    this.failed = true;
    this.errorCode = errno.value;
    return false;
  }

  /** A size at which the unread bytes take half, so that moving them stays linear. */
  #roomySize(): number {
    const unread = this.end - this.start;
    if (unread > MAX_BYTES) fail('ERR_LIMIT', this.caller, `a line or field is past the limit of ${MAX_BYTES} bytes`);
    return Math.min(2 * unread + 2, MAX_BYTES + 1);
  }

  /** Puts the unread bytes at index `at` of a buffer of `size` bytes. */
  #move(size: number, at: number): void {
    const { bytes, start, end } = this;
    if (size === bytes.length) {
      bytes.copyWithin(at, start, end);
    } else {
      this.bytes = allocate(this.caller, size);
      copyBytes(this.bytes, at, bytes, start, end);
    }
    this.start = at;
    this.end = at + end - start;
  }
}
