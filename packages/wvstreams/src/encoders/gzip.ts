import type { Int64 } from '@charstar/core';
import { failType, readSize } from '@charstar/core/dialect';
import {
  Z_BUF_ERROR,
  Z_DEFAULT_STRATEGY,
  Z_FINISH,
  type Z_FlushMode,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  Z_SYNC_FLUSH,
  ZStream,
  zlibDeflate,
  zlibDeflateInit2,
  zlibInflate,
  zlibInflateInit,
} from 'pako';
import type { WvBuf } from '../buffers/buf.js';
import { WvEncoder } from './encoder.js';

const NAME = 'WvGzipEncoder';
const DEFAULT_LIMIT = 64 * 1024 * 1024;
// More than zlib can hold back: a flush that ran out of room would write its marker twice.
const STAGING_SIZE = 256 * 1024;
const [LEVEL, METHOD, WINDOW_BITS, MEMORY_LEVEL] = [1, 8, 15, 8];

let staging: Uint8Array<ArrayBuffer> | undefined;

/**
 * Compresses or decompresses. Quirk: despite the name, the framing is zlib's (RFC 1950), not gzip's.
 *
 * Deflating uses zlib's fastest level; a flush writes a sync marker. Inflating finishes the encoder at the stream's
 * end and leaves any further input unread. Quirk: a truncated stream is no error, so test `isfinished()` before
 * calling `finish()`.
 *
 * @example
 * const packed = new WvDynBuf();
 * new WvGzipEncoder(WvGzipEncoder.Deflate).flushstrbuf('round trip', packed, true); // true
 * new WvGzipEncoder(WvGzipEncoder.Inflate).strflushbuf(packed).toString(); // 'round trip'
 */
export class WvGzipEncoder extends WvEncoder {
  /** The mode that compresses. */
  static readonly Deflate = 0;
  /** The mode that decompresses. */
  static readonly Inflate = 1;

  /**
   * The most bytes that one call may inflate: 64 MiB by default, and 0 for no limit. At the limit the rest of the
   * input stays in its buffer for the next call, and a flush returns false. Finishing then is a permanent error.
   */
  out_limit: Int64;

  readonly #inflates: boolean;
  #zlib: ZStream;
  #isPaused = false;

  /** @throws `ERR_ARGUMENT` unless `mode` is `WvGzipEncoder.Deflate` or `WvGzipEncoder.Inflate`. */
  constructor(mode: 0 | 1, out_limit: Int64 = DEFAULT_LIMIT) {
    super();
    if (mode !== WvGzipEncoder.Deflate && mode !== WvGzipEncoder.Inflate) failType(NAME, 'Deflate or Inflate', mode);
    this.out_limit = readSize(NAME, out_limit);
    this.#inflates = mode === WvGzipEncoder.Inflate;
    this.#zlib = this.#open();
  }

  protected _encode(inbuf: WvBuf, outbuf: WvBuf, flush: boolean): boolean {
    const limit = readSize(NAME, this.out_limit);
    let allowed = this.#inflates && limit > 0 ? limit : Infinity;
    while (inbuf.used() > 0 && allowed > 0 && this.#isRunning()) {
      const bytes = inbuf.peek(0, inbuf.optgettable());
      allowed -= this.#run(bytes, outbuf, Z_NO_FLUSH, allowed);
      inbuf.skip(bytes.length - this.#zlib.avail_in);
    }
    if (flush && allowed > 0 && this.#isRunning()) allowed -= this.#run(null, outbuf, Z_SYNC_FLUSH, allowed);
    const isAtLimit = allowed === 0 && this.#isRunning();
    this.#isPaused = isAtLimit && inbuf.used() > 0;
    return this.okay && !(flush && isAtLimit);
  }

  protected override _finish(outbuf: WvBuf): boolean {
    // Without more input, only the few kilobytes of matches that zlib has already read can still come out.
    if (!this.#isPaused) this.#run(null, outbuf, this.#inflates ? Z_SYNC_FLUSH : Z_FINISH, Infinity);
    else this.seterror('gzip decompression finished at its output limit, with input unread');
    return this.okay;
  }

  protected override _reset(): boolean {
    this.#zlib = this.#open();
    this.#isPaused = false;
    return true;
  }

  /** @internal */
  override isPaused(): boolean {
    return this.#isPaused && this.#isRunning();
  }

  #isRunning(): boolean {
    return this.okay && !this.finished;
  }

  #open(): ZStream {
    const zlib = new ZStream();
    if (this.#inflates) zlibInflateInit(zlib);
    // The last argument picks zlib's own hash, which gives the original's bytes.
    else zlibDeflateInit2(zlib, LEVEL, METHOD, WINDOW_BITS, MEMORY_LEVEL, Z_DEFAULT_STRATEGY, true);
    return zlib;
  }

  /** Gives zlib `bytes`, and returns how many it wrote to `outbuf`, which is at most `allowed`. */
  #run(bytes: Uint8Array | null, outbuf: WvBuf, mode: Z_FlushMode, allowed: number): number {
    const zlib = this.#zlib;
    staging ??= new Uint8Array(STAGING_SIZE);
    zlib.input = bytes ?? staging;
    zlib.next_in = 0;
    zlib.avail_in = bytes?.length ?? 0;
    zlib.output = staging;
    let written = 0;
    let status: number;
    do {
      zlib.next_out = 0;
      zlib.avail_out = Math.min(STAGING_SIZE, allowed - written);
      status = this.#inflates ? zlibInflate(zlib, mode) : zlibDeflate(zlib, mode);
      if (zlib.next_out > outbuf.free()) {
        this.seterror('the output buffer is full');
        return written;
      }
      if (zlib.next_out > 0) outbuf.put(staging, zlib.next_out);
      written += zlib.next_out;
    } while (status === Z_OK && zlib.avail_out === 0 && written < allowed);
    if (status === Z_STREAM_END) {
      this.setfinished();
    } else if (status !== Z_OK && status !== Z_BUF_ERROR) {
      const work = this.#inflates ? 'decompression' : 'compression';
      this.seterror(`error ${status} during gzip ${work}: ${zlib.msg || 'unknown'}`);
    }
    return written;
  }
}
