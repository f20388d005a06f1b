import type { Int64 } from '@charstar/core';
import { failType, readBoolean, readSize } from '@charstar/core/dialect';
import {
  Z_BUF_ERROR,
  Z_DATA_ERROR,
  Z_DEFAULT_STRATEGY,
  Z_FINISH,
  type Z_FlushMode,
  Z_FULL_FLUSH,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  Z_STREAM_ERROR,
  Z_SYNC_FLUSH,
  ZStream,
  zlibDeflate,
  zlibDeflateInit2,
  zlibInflateInit,
} from 'pako';
import type { WvBuf } from '../buffers/buf.js';
import { type Stage, WvEncoder } from './encoder.js';
import { InflateRecovery } from './inflate-recovery.js';

const NAME = 'WvGzipEncoder';
const DEFAULT_LIMIT = 64 * 1024 * 1024;
// More than zlib can hold back: a flush that ran out of room would write its marker twice.
const STAGING_SIZE = 256 * 1024;
const [LEVEL, METHOD, WINDOW_BITS, MEMORY_LEVEL] = [1, 8, 15, 8];

let staging: Uint8Array<ArrayBuffer> | undefined;

/**
 * Compresses or decompresses. Quirk: despite the name, the framing is zlib's (RFC 1950), not gzip's.
 *
 * Deflating uses zlib's fastest level; a flush writes a marker. Inflating finishes the encoder at the stream's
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

  /**
   * Whether inflating skips damaged data, and goes on after the next flush marker. The checksum is then not verified.
   * Quirk: if that call's input has no such marker, the next call is a permanent error.
   */
  ignore_decompression_errors = false;

  /** Whether a flush also makes deflating forget earlier data, so that inflating can start again there after damage. */
  full_flush = false;

  readonly #inflates: boolean;
  #zlib: ZStream;
  #recovery = new InflateRecovery();
  #isAtLimit = false;
  #leftInput = false;
  #metEnd = false;
  // A stream's calls fall wherever its chunks were cut, so there the end of a call must not matter.
  #isStreamed = false;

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
    const flushMode = readBoolean(NAME, this.full_flush) ? Z_FULL_FLUSH : Z_SYNC_FLUSH;
    readBoolean(NAME, this.ignore_decompression_errors);
    let allowed = this.#inflates && limit > 0 ? limit : Infinity;
    this.#failIfLost();
    while (inbuf.used() > 0 && allowed > 0 && this.#isRunning()) {
      const bytes = inbuf.peek(0, inbuf.optgettable());
      allowed -= this.#run(bytes, outbuf, Z_NO_FLUSH, allowed);
      inbuf.skip(bytes.length - this.#zlib.avail_in);
    }
    const drains = flush || this.isPaused();
    if (drains && allowed > 0 && this.#isRunning()) allowed -= this.#run(null, outbuf, flushMode, allowed);
    this.#isAtLimit = allowed === 0 && this.#isRunning();
    this.#leftInput = this.#isAtLimit && inbuf.used() > 0;
    return this.okay && !(flush && this.#isAtLimit);
  }

  protected override _finish(outbuf: WvBuf): boolean {
    this.#failIfLost();
    if (this.#leftInput) this.seterror('gzip decompression finished at its output limit, with input unread');
    // Without more input, only the few kilobytes of matches that zlib has already read can still come out.
    if (this.okay) this.#run(null, outbuf, this.#inflates ? Z_SYNC_FLUSH : Z_FINISH, Infinity);
    return this.okay;
  }

  protected override _reset(): boolean {
    this.#zlib = this.#open();
    this.#recovery = new InflateRecovery();
    this.#isAtLimit = false;
    this.#leftInput = false;
    this.#metEnd = false;
    this.#isStreamed = false;
    return true;
  }

  /** @internal */
  override isPaused(): boolean {
    return (this.#isStreamed ? this.#isAtLimit : this.#leftInput) && this.#isRunning();
  }

  /** @internal */
  override joinStream(inbuf: WvBuf): Stage[] {
    this.#isStreamed = true;
    return super.joinStream(inbuf);
  }

  /** @internal */
  override faultPastEnd(): string {
    return 'more data follows the end of the zlib stream';
  }

  /** @internal */
  override faultAtEnd(): string | null {
    return this.#metEnd ? null : 'the zlib stream is cut short';
  }

  /** @internal */
  protected override shownSettings(): string[] {
    return [this.#inflates ? 'Inflate' : 'Deflate'];
  }

  #failIfLost(): void {
    if (this.#recovery.hasSearchedInVain && !this.#isStreamed) this.#fail(Z_STREAM_ERROR);
  }

  #fail(status: number): void {
    const work = this.#inflates ? 'decompression' : 'compression';
    this.seterror(`error ${status} during gzip ${work}: ${this.#zlib.msg || 'unknown'}`);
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
    let isDamaged: boolean;
    do {
      if (!this.#recovery.findMarker(zlib)) return written;
      zlib.next_out = 0;
      zlib.avail_out = Math.min(STAGING_SIZE, allowed - written);
      status = this.#inflates ? this.#recovery.inflate(zlib) : zlibDeflate(zlib, mode);
      if (zlib.next_out > outbuf.free()) {
        this.seterror('the output buffer is full');
        return written;
      }
      if (zlib.next_out > 0) outbuf.put(staging, zlib.next_out);
      written += zlib.next_out;
      isDamaged = status === Z_DATA_ERROR && this.ignore_decompression_errors;
      if (isDamaged) this.#recovery.begin(zlib);
    } while ((isDamaged || (status === Z_OK && zlib.avail_out === 0)) && written < allowed);
    if (status === Z_STREAM_END) {
      this.#metEnd = true;
      this.setfinished();
    } else if (status !== Z_OK && status !== Z_BUF_ERROR && !isDamaged) {
      this.#fail(status);
    }
    return written;
  }
}
