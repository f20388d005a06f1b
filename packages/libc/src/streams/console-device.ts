import { decodeUtf8 } from '@charstar/core/dialect';
import type { Buffering, Device } from './device.js';

/** The standard streams of a runtime without descriptors: nothing to read, and a console message for each line. */
export class ConsoleDevice implements Device {
  readonly readAhead = 1;
  // Large, since a line that does not fit would become two messages.
  readonly blockSize = 0x4000000;
  readonly #method: 'log' | 'error';

  constructor(method: 'log' | 'error') {
    this.#method = method;
  }

  buffering(): Buffering {
    return 'line';
  }

  read(): number {
    return 0;
  }

  write(bytes: Uint8Array, start: number, end: number): number {
    const text = decodeUtf8('console', bytes, start, bytes[end - 1] === 0x0a ? end - 1 : end);
    for (const line of text.split('\n')) console[this.#method](line);
    return end - start;
  }

  seekBack(): boolean {
    return false;
  }

  close(): boolean {
    return true;
  }
}
