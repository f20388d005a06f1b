import { Buffer } from 'node:buffer';
import { closeSync, constants, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { blocking } from './blocking.node.js';
import type { Buffering, Device } from './device.js';
import type { Mode } from './mode.js';

/** A file descriptor, read and written wherever the system's own position is. */
export class DescriptorDevice implements Device {
  readonly readAhead = 0x10000;
  readonly blockSize = 4096;
  protected readonly descriptor: number;
  /** Where the next call reads or writes; `null` for the system's position, which Node cannot move. */
  protected position: number | null = null;

  constructor(descriptor: number) {
    this.descriptor = descriptor;
  }

  buffering(): Buffering {
    return isatty(this.descriptor) ? 'line' : 'full';
  }

  read(bytes: Uint8Array, start: number, end: number): number {
    const count = blocking(() => readSync(this.descriptor, bytes, start, end - start, this.position));
    if (count > 0 && this.position !== null) this.position += count;
    return count;
  }

  write(bytes: Uint8Array, start: number, end: number): number {
    let at = start;
    while (at < end) {
      // One call takes less than 2 GiB.
      const count = blocking(() => writeSync(this.descriptor, bytes, at, Math.min(end - at, 2 ** 30), this.position));
      if (count <= 0) break;
      at += count;
      if (this.position !== null) this.position += count;
    }
    return at - start;
  }

  seekBack(count: number): boolean {
    if (this.position === null) return false;
    this.position = Math.max(0, this.position - count);
    return true;
  }

  close(): boolean {
    return (
      blocking(() => {
        closeSync(this.descriptor);
        return 0;
      }) === 0
    );
  }
}

/** A regular file that is read, and so keeps a position of its own to move back. */
class SeekableDevice extends DescriptorDevice {
  readonly #appends: boolean;

  constructor(descriptor: number, appends: boolean) {
    super(descriptor);
    this.position = 0;
    this.#appends = appends;
  }

  override write(bytes: Uint8Array, start: number, end: number): number {
    if (this.#appends)
      this.position = Math.max(
        0,
        blocking(() => fstatSync(this.descriptor).size),
      );
    return super.write(bytes, start, end);
  }
}

/** Opens a file, or sets `errno` and gives `null`. */
export function openDevice(path: Uint8Array, { text, letter, reads, writes }: Mode): Device | null {
  const { O_APPEND, O_CREAT, O_EXCL, O_RDONLY, O_RDWR, O_TRUNC, O_WRONLY } = constants;
  const access = reads && writes ? O_RDWR : reads ? O_RDONLY : O_WRONLY;
  const flags =
    access | { r: 0, w: O_CREAT | O_TRUNC, a: O_CREAT | O_APPEND }[letter] | (text.includes('x') ? O_EXCL : 0);
  const descriptor = blocking(() => openSync(Buffer.from(path), flags, 0o666));
  if (descriptor < 0) return null;
  const isSeekable = reads && blocking(() => Number(fstatSync(descriptor).isFile())) === 1;
  return isSeekable ? new SeekableDevice(descriptor, letter === 'a') : new DescriptorDevice(descriptor);
}
