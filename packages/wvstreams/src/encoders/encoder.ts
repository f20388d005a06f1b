import { type ByteLike, CharstarError, type Int64, type Ref } from '@charstar/core';
import { fail, failType, INSPECT, readBoolean } from '@charstar/core/dialect';
import { checkBuf, checkBufPair, type WvBuf } from '../buffers/buf.js';
import type { WvStringParm } from '../strings/parameter.js';
import { WvString } from '../strings/string.js';
import { intoMemory, memoryInput, stringInput, withSpareBuf } from './adapters.js';

/** @internal An encoder that a stream's data passes through, and the buffer that it reads. */
export interface Stage {
  readonly encoder: WvEncoder;
  readonly inbuf: WvBuf;
}

/**
 * Transforms a stream of bytes, call by call. How the input is cut into calls never changes the output.
 *
 * A call that returns false has met a permanent error if `isok()` is now false, and a recoverable one otherwise.
 * Output from before an error stays. Once an encoder is destroyed, every method throws `ERR_STATE`.
 *
 * The convenience methods are named for their input, then their output: `buf` is a `WvBuf`, `str` a C string, and
 * `mem` bytes with a length. A `str` output is appended to, and ends at the first NUL that the encoder writes.
 * A `mem` output takes its capacity from `outlen` and leaves there the count written; if more was produced, that is
 * discarded and the result is false. The methods that start with `str` return their output, never NULL, and report
 * no errors.
 *
 * A subclass implements `_encode`, and whichever other hooks it needs.
 *
 * @example
 * class Shout extends WvEncoder {
 *   protected _encode(inbuf: WvBuf, outbuf: WvBuf): boolean {
 *     outbuf.putstr(inbuf.getstr().toString().toUpperCase());
 *     return true;
 *   }
 * }
 * new Shout().strflushstr('hey').toString(); // 'HEY'
 */
export abstract class WvEncoder {
  // The state is private, behind accessors, so that freezing the object cannot break a call midway.
  #okay = true;
  #finished = false;
  #errstr: WvString | undefined;
  #wasToldToFinish = false;
  #isDestroyed = false;
  #holdsBack = false;

  constructor() {
    if (new.target === WvEncoder) fail('ERR_ARGUMENT', 'WvEncoder', 'the class is abstract');
  }

  /** Whether there has been no permanent error. */
  isok(): boolean {
    this.checkAlive('isok');
    return this.okay && this._isok();
  }

  /** Whether `finish()` was called, or the encoder met an end-of-data mark in its input. */
  isfinished(): boolean {
    this.checkAlive('isfinished');
    return this.finished || this._isfinished();
  }

  /** The permanent error's message, or a NULL string while `isok()`. */
  geterror(): WvString {
    if (this.isok()) return new WvString();
    const message = new WvString(this.errstr);
    if (message.not()) message.assign(this._geterror());
    return message.not() ? message.assign('unknown encoder error') : message;
  }

  /**
   * Consumes `inbuf` and appends its encoding to `outbuf`. `flush` also asks for what the encoder holds back, and
   * fails if that is an incomplete group. `finish` then calls `finish()`, even after a failure.
   *
   * It returns false, consuming nothing, after an error or once finished. Quirk: also for empty input without `flush`.
   *
   * @throws `ERR_ARGUMENT` if the two buffers are one; `ERR_BOUNDS` if `outbuf` cannot grow and is too small.
   * Where that shows only midway (in zlib, in a chain, or on finishing), it is a permanent error instead.
   * @example
   * const [input, output] = [new WvDynBuf(), new WvDynBuf()];
   * input.putstr('Hi');
   * new WvHexEncoder().encode(input, output); // true
   * output.getstr().toString(); // '4869'
   */
  encode(inbuf: WvBuf, outbuf: WvBuf, flush = false, finish = false): boolean {
    this.checkAlive('encode');
    checkBufPair('encode', inbuf, outbuf);
    readBoolean('encode', flush);
    readBoolean('encode', finish);
    const hasWork = flush || inbuf.used() > 0 || this.isPaused();
    const runs = this.okay && !this.finished && hasWork;
    const success = runs && this._encode(inbuf, outbuf, flush);
    if (runs) this.#holdsBack = flush && !success;
    return (!finish || this.failIfFull(() => this.finish(outbuf))) && success;
  }

  /** `encode` with `flush` set. */
  flush(inbuf: WvBuf, outbuf: WvBuf, finish = false): boolean {
    return this.encode(inbuf, outbuf, true, finish);
  }

  /**
   * Ends the stream, writing any end-of-data mark. Flush first. A repeated call only returns `isok()`.
   * Quirk: the first call returns false if the encoder had already ended itself.
   */
  finish(outbuf: WvBuf): boolean {
    this.checkAlive('finish');
    checkBuf('finish', outbuf);
    if (this.#wasToldToFinish) return this.isok();
    const runs = this.okay && !this.finished;
    const before = outbuf.used();
    const success = runs && this._finish(outbuf);
    // An encoder that pads fails a flush too, but then writes the rest on finishing.
    if (runs) this.#holdsBack = !success || (this.#holdsBack && outbuf.used() === before);
    this.recordFinish();
    return success;
  }

  /** Returns to the state at creation, at any time. An encoder that cannot returns false and is no longer ok. */
  reset(): boolean {
    this.checkAlive('reset');
    this.okay = true;
    this.finished = false;
    this.#wasToldToFinish = false;
    this.#holdsBack = false;
    this.#errstr = undefined;
    const success = this._reset();
    if (!success && this.okay) this.seterror('reset not supported by encoder');
    return success;
  }

  /** Flushes a string to a buffer. */
  flushstrbuf(instr: WvStringParm, outbuf: WvBuf, finish = false): boolean {
    return this.encode(stringInput('flushstrbuf', instr), outbuf, true, finish);
  }

  /** Flushes a string to the end of `outstr`. */
  flushstrstr(instr: WvStringParm, outstr: WvString, finish = false): boolean {
    return this.encodebufstr(stringInput('flushstrstr', instr), outstr, true, finish);
  }

  /** Encodes a buffer to the end of `outstr`. */
  encodebufstr(inbuf: WvBuf, outstr: WvString, flush = false, finish = false): boolean {
    if (!(outstr instanceof WvString)) failType('encodebufstr', 'a WvString', outstr);
    return withSpareBuf((outbuf) => {
      const success = this.encode(inbuf, outbuf, flush, finish);
      const output = outbuf.getstr();
      outstr.append(output);
      output[Symbol.dispose]();
      return success;
    });
  }

  /** Flushes a buffer to the end of `outstr`. */
  flushbufstr(inbuf: WvBuf, outstr: WvString, finish = false): boolean {
    return this.encodebufstr(inbuf, outstr, true, finish);
  }

  /**
   * Flushes a string to a new string.
   *
   * @example
   * new WvBase64Encoder().strflushstr('Hi', true).toString(); // 'SGk='
   */
  strflushstr(instr: WvStringParm, finish = false): WvString {
    return this.strflushbuf(stringInput('strflushstr', instr), finish);
  }

  /** Flushes a buffer to a new string. */
  strflushbuf(inbuf: WvBuf, finish = false): WvString {
    const outstr = new WvString();
    this.encodebufstr(inbuf, outstr, true, finish);
    return outstr;
  }

  /** Flushes memory to a new string. */
  strflushmem(inmem: ByteLike, inlen: Int64, finish = false): WvString {
    return this.strflushbuf(memoryInput('strflushmem', inmem, inlen), finish);
  }

  /** Flushes memory to a buffer. */
  flushmembuf(inmem: ByteLike, inlen: Int64, outbuf: WvBuf, finish = false): boolean {
    return this.encode(memoryInput('flushmembuf', inmem, inlen), outbuf, true, finish);
  }

  /**
   * Flushes memory to memory. The two may overlap.
   *
   * @example
   * const [bytes, length] = [new Uint8Array(8), ref(8)];
   * new WvHexDecoder().flushmemmem('c0de', 4, bytes, length); // true
   * length.value; // 2
   */
  flushmemmem(inmem: ByteLike, inlen: Int64, outmem: Uint8Array, outlen: Ref<number>, finish = false): boolean {
    return this.encodebufmem(memoryInput('flushmemmem', inmem, inlen), outmem, outlen, true, finish);
  }

  /**
   * Encodes a buffer to memory.
   *
   * @throws `ERR_BOUNDS` if `outlen` is more than `outmem` holds.
   */
  encodebufmem(inbuf: WvBuf, outmem: Uint8Array, outlen: Ref<number>, flush = false, finish = false): boolean {
    checkBuf('encodebufmem', inbuf);
    return intoMemory('encodebufmem', inbuf, outmem, outlen, (outbuf) => this.encode(inbuf, outbuf, flush, finish));
  }

  /** Flushes a buffer to memory. */
  flushbufmem(inbuf: WvBuf, outmem: Uint8Array, outlen: Ref<number>, finish = false): boolean {
    return this.encodebufmem(inbuf, outmem, outlen, true, finish);
  }

  /** Flushes a string to memory. */
  flushstrmem(instr: WvStringParm, outmem: Uint8Array, outlen: Ref<number>, finish = false): boolean {
    return this.encodebufmem(stringInput('flushstrmem', instr), outmem, outlen, true, finish);
  }

  /** The destructor. A chain calls it on the encoders that it owns. */
  [Symbol.dispose](): void {
    this.#isDestroyed = true;
  }

  /** Does the work of `encode`. It is called only while the encoder is okay and unfinished. */
  protected abstract _encode(inbuf: WvBuf, outbuf: WvBuf, flush: boolean): boolean;

  /** Does the work of `finish`. It is called at most once between resets. By default it succeeds. */
  protected _finish(_outbuf: WvBuf): boolean {
    return true;
  }

  /** Does the work of `reset`, after the flags and the message were cleared. By default it fails. */
  protected _reset(): boolean {
    return false;
  }

  /** A further condition for `isok`. By default true. */
  protected _isok(): boolean {
    return true;
  }

  /** A further reason for `isfinished`. By default false. */
  protected _isfinished(): boolean {
    return false;
  }

  /** The message for `geterror` when `errstr` has none. By default NULL. */
  protected _geterror(): WvString {
    return new WvString();
  }

  /** Records a permanent error without a message. */
  protected setnotok(): void {
    this.okay = false;
  }

  /** Records a permanent error. Two or more arguments are a format, as for `WvString.do_format`. */
  protected seterror(message: WvStringParm, ...args: WvStringParm[]): void {
    this.errstr = new WvString(message, ...args);
    this.setnotok();
  }

  /** Records that no more data can be encoded. */
  protected setfinished(): void {
    this.finished = true;
  }

  /** @internal Records that `finish` was asked for. */
  protected recordFinish(): void {
    this.#wasToldToFinish = true;
    this.setfinished();
  }

  /** @internal What `console.log` shows before the state. */
  protected shownSettings(): string[] {
    return [];
  }

  /** @internal */
  [INSPECT](): string {
    const { name } = this.constructor;
    try {
      const state = this.isfinished() ? 'finished' : 'ok';
      return `${name}(${[...this.shownSettings(), this.isok() ? state : `error: ${this.geterror()}`].join(', ')})`;
    } catch {
      return `${name}(${this.#isDestroyed ? 'destroyed' : 'unreadable'})`;
    }
  }

  /** @internal Whether an output limit stopped the last call with input still to read. */
  isPaused(): boolean {
    return false;
  }

  /** @internal Says that an `EncoderStream` is about to pass `inbuf`, and returns the stages that it will go through. */
  joinStream(inbuf: WvBuf): Stage[] {
    return [{ encoder: this, inbuf }];
  }

  /** @internal What is wrong with `inbuf`, which came after the encoder had ended; `null` if it is consumed as harmless. */
  faultPastEnd(_inbuf: WvBuf): string | null {
    return 'the encoder ended with input unread';
  }

  /** @internal Whether the permanent error is only about input that came after an end-of-data mark. */
  failedPastEnd(): boolean {
    return false;
  }

  /** @internal After a flush and `finish`: why the input was incomplete, or `null` if it was whole. */
  faultAtEnd(): string | null {
    return this.#holdsBack ? 'the input ends in an incomplete group' : null;
  }

  /** @internal Runs work that cannot be undone, so that a full output is a permanent error and not a throw. */
  protected failIfFull(work: () => boolean): boolean {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof CharstarError) || error.code !== 'ERR_BOUNDS') throw error;
      this.seterror(error.message);
      return false;
    }
  }

  /** @internal */
  checkAlive(fn: string): void {
    if (this.#isDestroyed) fail('ERR_STATE', fn, 'the encoder has been destroyed');
  }

  /** False once `setnotok()` was called. */
  protected get okay(): boolean {
    return this.#okay;
  }
  protected set okay(okay: boolean) {
    this.#okay = okay;
  }

  /** True once `setfinished()` or `finish()` was called. */
  protected get finished(): boolean {
    return this.#finished;
  }
  protected set finished(finished: boolean) {
    this.#finished = finished;
  }

  /** The message given to `seterror()`. */
  protected get errstr(): WvString {
    this.#errstr ??= new WvString();
    return this.#errstr;
  }
  protected set errstr(errstr: WvString) {
    this.#errstr = errstr;
  }
}
