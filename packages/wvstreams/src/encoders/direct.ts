import type { ByteLike, Int64, Ref } from '@charstar/core';
import { borrowBytes, checkBounds, cLength, copyBytes, readBoolean, readSize } from '@charstar/core/dialect';
import { checkBuf, type WvBuf } from '../buffers/buf.js';
import { borrowParameter, type WvStringParm } from '../strings/parameter.js';
import { copyString, type WvString } from '../strings/string.js';
import { readCapacity } from './adapters.js';
import { appendStaged, PiecewiseEncoder, SHORT, staging } from './piecewise.js';

/** The result of a call, or `null` if nothing was done because it must go through buffers. */
type Attempt = boolean | null;

/** How many bytes of the staging memory the last attempt wrote. */
let staged = 0;

function hasAmpleRoom(fn: string, outbuf: WvBuf): boolean {
  checkBuf(fn, outbuf);
  return outbuf.getstore().roomLeft() >= staging().length;
}

function deliver(outmem: Uint8Array, outlen: Ref<number>, capacity: number): boolean {
  const fits = staged <= capacity;
  const count = fits ? staged : capacity;
  copyBytes(outmem, 0, staging(), 0, count);
  outlen.value = count;
  return fits;
}

/** Flushes short strings and memory without wrapping them in buffers, which cost far more than their conversion. */
export abstract class DirectEncoder extends PiecewiseEncoder {
  readonly #isBuiltIn: boolean;

  /** @internal A user's subclass always goes through buffers, so that its overrides see every call. */
  constructor(ratio: number, isBuiltIn: boolean) {
    super(ratio);
    this.#isBuiltIn = isBuiltIn;
  }

  /** @internal */
  override strflushstr(instr: WvStringParm, finish = false): WvString {
    if (this.#tryString('strflushstr', instr, finish) === null)
      return super.strflushstr(this.#borrowed('strflushstr', instr), finish);
    return copyString('strflushstr', staging(), 0, staged);
  }

  /** @internal */
  override strflushmem(inmem: ByteLike, inlen: Int64, finish = false): WvString {
    if (this.#tryMemory('strflushmem', inmem, inlen, finish) === null)
      return super.strflushmem(this.#borrowed('strflushmem', inmem), inlen, finish);
    return copyString('strflushmem', staging(), 0, staged);
  }

  /** @internal */
  override flushstrmem(instr: WvStringParm, outmem: Uint8Array, outlen: Ref<number>, finish = false): boolean {
    const capacity = readCapacity('flushstrmem', outmem, outlen);
    if (typeof instr === 'string' && this.#tookText('flushstrmem', instr, outmem, capacity, outlen, finish))
      return this.#conclude(finish);
    const success = this.#tryString('flushstrmem', instr, finish);
    if (success === null) return super.flushstrmem(this.#borrowed('flushstrmem', instr), outmem, outlen, finish);
    return deliver(outmem, outlen, capacity) && success;
  }

  /** @internal */
  override flushmemmem(
    inmem: ByteLike,
    inlen: Int64,
    outmem: Uint8Array,
    outlen: Ref<number>,
    finish = false,
  ): boolean {
    const capacity = readCapacity('flushmemmem', outmem, outlen);
    const isWholeText = typeof inmem === 'string' && inmem.length === inlen;
    if (isWholeText && this.#tookText('flushmemmem', inmem, outmem, capacity, outlen, finish))
      return this.#conclude(finish);
    const success = this.#tryMemory('flushmemmem', inmem, inlen, finish);
    if (success === null) return super.flushmemmem(this.#borrowed('flushmemmem', inmem), inlen, outmem, outlen, finish);
    return deliver(outmem, outlen, capacity) && success;
  }

  /** @internal */
  override flushstrbuf(instr: WvStringParm, outbuf: WvBuf, finish = false): boolean {
    const success = hasAmpleRoom('flushstrbuf', outbuf) ? this.#tryString('flushstrbuf', instr, finish) : null;
    if (success === null) return super.flushstrbuf(instr, outbuf, finish);
    appendStaged(outbuf.getstore(), staged);
    return success;
  }

  /** @internal */
  override flushmembuf(inmem: ByteLike, inlen: Int64, outbuf: WvBuf, finish = false): boolean {
    const success = hasAmpleRoom('flushmembuf', outbuf) ? this.#tryMemory('flushmembuf', inmem, inlen, finish) : null;
    if (success === null) return super.flushmembuf(inmem, inlen, outbuf, finish);
    appendStaged(outbuf.getstore(), staged);
    return success;
  }

  /** @internal Converts all of `text` as it is, and returns how many bytes it wrote; or declines with -1. */
  protected convertText(_dest: Uint8Array, _capacity: number, _text: string): number {
    return -1;
  }

  /** Spares a long JavaScript string its new memory. The call must run no code of a user's, which could borrow too. */
  #borrowed<Input>(fn: string, input: Input): Input | Uint8Array {
    return this.#isBuiltIn && typeof input === 'string' ? borrowBytes(fn, input, 0) : input;
  }

  #tookText(
    fn: string,
    text: string,
    outmem: Uint8Array,
    capacity: number,
    outlen: Ref<number>,
    finish: boolean,
  ): boolean {
    const written = this.#isBuiltIn && this.#isReady(fn, finish) ? this.convertText(outmem, capacity, text) : -1;
    if (written >= 0) outlen.value = written;
    return written >= 0;
  }

  #tryString(fn: string, instr: WvStringParm, finish: boolean): Attempt {
    if (!this.#isBuiltIn || (typeof instr === 'string' && instr.length > SHORT)) return null;
    const bytes = borrowParameter(fn, instr, 0);
    if (bytes === null) return null;
    const length = cLength(bytes, SHORT + 1);
    return length > SHORT ? null : this.#flushToStaging(fn, bytes, length, finish);
  }

  #tryMemory(fn: string, inmem: ByteLike, inlen: Int64, finish: boolean): Attempt {
    const length = readSize(fn, inlen);
    if (!this.#isBuiltIn || length > SHORT) return null;
    const bytes = borrowBytes(fn, inmem, 0, length);
    checkBounds(fn, length, bytes.length);
    return this.#flushToStaging(fn, bytes, length, finish);
  }

  #flushToStaging(fn: string, bytes: Uint8Array, length: number, finish: boolean): Attempt {
    if (!this.#isReady(fn, finish)) return null;
    const dest = staging();
    staged = this.release(dest, this.convert(dest, bytes, length));
    if (finish) staged = this.pad(dest, staged);
    return this.#conclude(finish);
  }

  #isReady(fn: string, finish: boolean): boolean {
    this.checkAlive(fn);
    readBoolean(fn, finish);
    return this.okay && !this.finished;
  }

  /** What `encode` returns after a flush whose output is all written. */
  #conclude(finish: boolean): boolean {
    const success = this.okay && !this.isMidGroup() && !(finish && this.finished);
    if (finish) this.recordFinish();
    return success;
  }
}
