import { fail, failType, INSPECT } from '@charstar/core/dialect';
import type { Device } from './device.js';
import { Input } from './input.js';
import type { Mode } from './mode.js';
import { Output } from './output.js';

/** An open stream of bytes, C's `FILE *`. It has nothing to read or set: pass it to the stream functions. */
export interface FILE {
  readonly [Symbol.toStringTag]: 'FILE';
}

export class Stream implements FILE {
  readonly #device: Device;
  readonly #input: Input;
  readonly #output: Output;
  #isClosed = false;

  constructor(device: Device, { reads, writes }: Mode) {
    this.#device = device;
    this.#output = new Output(device, writes);
    this.#input = new Input(device, reads, this.#output);
  }

  get [Symbol.toStringTag](): 'FILE' {
    return 'FILE';
  }

  [INSPECT](): string {
    return `FILE(${this.#isClosed ? 'closed' : 'open'})`;
  }

  get input(): Input {
    return this.#input;
  }

  get output(): Output {
    return this.#output;
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  get failed(): boolean {
    return this.#input.failed || this.#output.failed;
  }

  /** Writes the first `length` of `bytes` where reading has got to, and returns how many were taken. */
  write(bytes: Uint8Array, length: number): number {
    if (length > 0 && this.#output.isAllowed) this.#input.giveBack();
    return this.#output.put(bytes, length);
  }

  close(): boolean {
    const flushed = this.#output.flush();
    this.#isClosed = true;
    return this.#device.close() && flushed;
  }
}

/** Reads a `FILE *` parameter. */
export function readStream(fn: string, stream: FILE): Stream {
  if (!(stream instanceof Stream)) failType(fn, 'a stream', stream);
  if (stream.isClosed) fail('ERR_STATE', fn, 'the stream is closed');
  return stream;
}

/** The reading side of a `FILE *` parameter. */
export function readInput(fn: string, stream: FILE): Input {
  const { input } = readStream(fn, stream);
  input.caller = fn;
  return input;
}
