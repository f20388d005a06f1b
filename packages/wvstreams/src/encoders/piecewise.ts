import type { WvBuf } from '../buffers/buf.js';
import type { WvBufStore } from '../buffers/store.js';
import { WvEncoder } from './encoder.js';

// The most that an encoder's held-back state and its padding can add to the output of a piece.
const CARRIED = 4;
// Measured on V8: up to this many bytes of input, copying their output costs less than setting up to write in place.
export const SHORT = 8192;
const LARGEST_RATIO = 4;

let memory: Uint8Array | undefined;

/** Room for the output of a short piece, shared by all encoders. */
export function staging(): Uint8Array {
  memory ??= new Uint8Array(SHORT * LARGEST_RATIO + CARRIED);
  return memory;
}

/** An encoder that converts memory to memory, one contiguous piece of its input at a time. */
export abstract class PiecewiseEncoder extends WvEncoder {
  readonly #ratio: number;
  /** How many bytes of the last piece came after an error. */
  #unread = 0;

  /** @internal A byte of input gives at most `ratio` bytes. */
  constructor(ratio: number) {
    super();
    this.#ratio = ratio;
  }

  /** @internal Converts the first `length` of `bytes` to `dest`. Returns how many bytes it wrote. */
  protected abstract convert(dest: Uint8Array, bytes: Uint8Array, length: number): number;

  /** @internal A new encoder in the same state, on which to try an input out. */
  protected abstract fork(): PiecewiseEncoder;

  /** @internal Writes what a flush releases to `dest` from `at` on, and returns where that ends. */
  protected release(_dest: Uint8Array, at: number): number {
    return at;
  }

  /** @internal As `release`, for what finishing adds. */
  protected pad(_dest: Uint8Array, at: number): number {
    return at;
  }

  /** @internal Whether an incomplete group is held, which makes a flush fail. */
  protected isMidGroup(): boolean {
    return false;
  }

  /** @internal Fails for good, at a byte of the piece that `unread` more follow. */
  protected reject(unread: number, message: string): void {
    this.#unread = unread;
    this.seterror(message);
  }

  protected _encode(inbuf: WvBuf, outbuf: WvBuf, flush: boolean): boolean {
    const input = inbuf.getstore();
    const output = outbuf.getstore();
    const isTight = this.#mostFor(input.used()) > output.roomLeft();
    if (isTight) output.checkRoom('encode', this.fork().#measure(input, flush));
    while (this.okay && input.used() > 0) {
      const count = input.optgettable();
      const fitting = isTight || count <= SHORT ? 0 : Math.floor((output.optallocable() - CARRIED) / this.#ratio);
      const bytes = input.get(Math.min(count, Math.max(fitting, SHORT)));
      if (fitting > SHORT) this.#convertInPlace(bytes, output);
      else appendStaged(output, this.convert(staging(), bytes, bytes.length));
      if (!this.okay) input.unget(this.#unread);
    }
    if (flush) appendStaged(output, this.release(staging(), 0));
    return this.okay && !(flush && this.isMidGroup());
  }

  protected override _finish(outbuf: WvBuf): boolean {
    appendStaged(outbuf.getstore(), this.pad(staging(), 0));
    return true;
  }

  #mostFor(count: number): number {
    return Math.floor(count * this.#ratio) + CARRIED;
  }

  #convertInPlace(bytes: Uint8Array, output: WvBufStore): void {
    const dest = output.alloc(this.#mostFor(bytes.length));
    output.unalloc(dest.length - this.convert(dest, bytes, bytes.length));
  }

  /** Exactly how many bytes `input` gives. It is not consumed, but this encoder is used up. */
  #measure(input: WvBufStore, flush: boolean): number {
    let total = 0;
    input.visit(0, input.used(), (bytes, start, end) => {
      for (let at = start; at < end && this.okay; at += SHORT) {
        total += this.convert(staging(), bytes.subarray(at), Math.min(end - at, SHORT));
      }
    });
    return flush ? total + this.release(staging(), 0) : total;
  }
}

/** Appends the first `count` bytes of the staging memory. */
export function appendStaged(output: WvBufStore, count: number): void {
  if (count > 0) output.append('encode', staging(), 0, count);
}
