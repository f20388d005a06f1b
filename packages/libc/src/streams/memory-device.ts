import { cLength, copyBytes } from '@charstar/core/dialect';
import { EFAULT, ENOSPC } from '../errno/codes.js';
import { errno } from '../errno/errno.js';
import type { Buffering, Device } from './device.js';
import type { Mode } from './mode.js';

const BUFSIZ = 8192;

/** The first `size` bytes of an array, as a file that cannot grow past them. */
export class MemoryDevice implements Device {
  readonly readAhead: number;
  readonly blockSize = BUFSIZ;
  readonly #memory: Uint8Array;
  readonly #size: number;
  readonly #appends: boolean;
  #contentEnd: number;
  #position: number;

  constructor(memory: Uint8Array, size: number, { letter }: Mode) {
    this.readAhead = Math.min(size + 1, BUFSIZ);
    this.#memory = memory;
    this.#size = size;
    this.#appends = letter === 'a';
    this.#position = this.#appends ? cLength(memory, size) : 0;
    this.#contentEnd = letter === 'r' ? size : this.#position;
  }

  buffering(): Buffering {
    return 'full';
  }

  read(bytes: Uint8Array, start: number, end: number): number {
    if (!this.#isIntact()) return -1;
    const count = Math.min(end - start, this.#contentEnd - this.#position);
    copyBytes(bytes, start, this.#memory, this.#position, this.#position + count);
    this.#position += count;
    return count;
  }

  write(bytes: Uint8Array, start: number, end: number): number {
    if (!this.#isIntact()) return 0;
    const at = this.#appends ? this.#contentEnd : this.#position;
    const room = this.#size - at;
    const terminators = bytes[end - 1] === 0 ? 0 : 1;
    if (end - start > room && room <= terminators) {
      errno.value = ENOSPC;
      return 0;
    }
    const count = Math.min(end - start, room);
    copyBytes(this.#memory, at, bytes, start, start + count);
    this.#position = at + count;
    if (this.#position <= this.#contentEnd) return count;
    this.#contentEnd = this.#position;
    if (terminators === 0) return count;
    if (count < room) this.#memory[this.#position] = 0;
    else if (!this.#appends) this.#memory[this.#size - 1] = 0;
    return count;
  }

  seekBack(count: number): boolean {
    this.#position = Math.max(0, this.#position - count);
    return true;
  }

  close(): boolean {
    return true;
  }

  #isIntact(): boolean {
    if (this.#size === 0 || this.#memory[this.#size - 1] !== undefined) return true;
    errno.value = EFAULT;
    return false;
  }
}
