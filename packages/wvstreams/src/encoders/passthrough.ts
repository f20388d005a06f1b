import type { WvBuf } from '../buffers/buf.js';
import { WvEncoder } from './encoder.js';

// Moving a chunk for fewer bytes than this would keep far more memory alive than it holds.
const SMALLEST_MOVED = 1024;

/** Moves all of `inbuf` to `outbuf`. */
export function passOn(inbuf: WvBuf, outbuf: WvBuf): void {
  if (inbuf.used() < SMALLEST_MOVED) outbuf.getstore().basicmerge(inbuf.getstore(), inbuf.used());
  else outbuf.merge(inbuf);
}

/**
 * Passes its input on unchanged, and counts it.
 *
 * @example
 * const counter = new WvPassthroughEncoder();
 * counter.strflushstr('four');
 * counter.bytes_processed(); // 4
 */
export class WvPassthroughEncoder extends WvEncoder {
  #total = 0;

  /** How many bytes have passed since creation or the last reset. */
  bytes_processed(): number {
    this.checkAlive('bytes_processed');
    return this.#total;
  }

  protected _encode(inbuf: WvBuf, outbuf: WvBuf, _flush: boolean): boolean {
    const count = inbuf.used();
    passOn(inbuf, outbuf);
    this.#total += count;
    return true;
  }

  protected override _reset(): boolean {
    this.#total = 0;
    return true;
  }

  /** @internal */
  protected override shownSettings(): string[] {
    return [`${this.#total} bytes`];
  }
}

/**
 * Discards its input.
 *
 * @example
 * new WvNullEncoder().strflushstr('gone').toString(); // ''
 */
export class WvNullEncoder extends WvEncoder {
  protected _encode(inbuf: WvBuf, _outbuf: WvBuf, _flush: boolean): boolean {
    inbuf.zap();
    return true;
  }

  protected override _reset(): boolean {
    return true;
  }
}
