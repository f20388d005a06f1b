import type { ByteLike, Int64, Ref } from '@charstar/core';
import { checkRef, cLength, overlaps, readBytes, readBytesOrNull, readDestination } from '@charstar/core/dialect';
import { WvBuf, WvDynBuf } from '../buffers/buf.js';
import { WvDynBufStore } from '../buffers/dyn-store.js';
import { WvInPlaceBufStore } from '../buffers/in-place-store.js';
import { readCount } from '../buffers/store.js';
import { printNumber, type WvStringParm } from '../strings/parameter.js';

// Below this, a copy out of the spare buffer is cheaper than setting up to write in place.
const SMALLEST_IN_PLACE = 4096;

let spare: WvDynBuf | undefined;

function bufOver(bytes: Uint8Array, length: number): WvBuf {
  return new WvBuf(new WvInPlaceBufStore(1, bytes, length));
}

/** A buffer that reads a string where it lies. NULL is empty. */
export function stringInput(fn: string, instr: WvStringParm): WvBuf {
  const bytes = readBytesOrNull(fn, printNumber(fn, instr)) ?? new Uint8Array(0);
  return bufOver(bytes, cLength(bytes));
}

/** A buffer that reads `inlen` bytes where they lie. */
export function memoryInput(fn: string, inmem: ByteLike, inlen: Int64): WvBuf {
  const bytes = readBytes(fn, inmem);
  return bufOver(bytes, readCount(fn, inlen, bytes.length));
}

/** Lends `use` an empty buffer, whose memory is reused from call to call. */
export function withSpareBuf(use: (buf: WvBuf) => boolean): boolean {
  const buf = spare ?? new WvDynBuf();
  spare = undefined;
  const result = use(buf);
  buf.zap();
  spare = buf;
  return result;
}

/** A store that fills a caller's memory first, and then chunks of its own. */
class SpillingStore extends WvDynBufStore {
  constructor(memory: Uint8Array) {
    super(1, 0, SMALLEST_IN_PLACE);
    this.appendsubbuffer(new WvInPlaceBufStore(1, memory), false);
  }
}

function canWriteInPlace(memory: Uint8Array, inbuf: WvBuf): boolean {
  let clashes = false;
  inbuf.getstore().visit(0, inbuf.used(), (bytes) => {
    clashes ||= overlaps(memory, bytes);
  });
  return !clashes;
}

/** Checks a `mem` output, and returns how many bytes it may take. */
export function readCapacity(fn: string, outmem: Uint8Array, outlen: Ref<number>): number {
  checkRef(fn, outlen);
  return readCount(fn, outlen.value, readDestination(fn, outmem).length);
}

/** Has `produce` encode `inbuf` into `outmem`, up to `outlen`, which is updated. False if output was discarded. */
export function intoMemory(
  fn: string,
  inbuf: WvBuf,
  outmem: Uint8Array,
  outlen: Ref<number>,
  produce: (outbuf: WvBuf) => boolean,
): boolean {
  const capacity = readCapacity(fn, outmem, outlen);
  const deliver = (outbuf: WvBuf): boolean => {
    const success = produce(outbuf);
    const count = Math.min(outbuf.used(), capacity);
    outbuf.getstore().visit(0, count, (bytes, start, end, done) => {
      if (bytes !== inPlace || start !== done) outmem.set(bytes.subarray(start, end), done);
    });
    outlen.value = count;
    return success && outbuf.used() <= capacity;
  };
  const inPlace = capacity >= SMALLEST_IN_PLACE && canWriteInPlace(outmem, inbuf) ? outmem.subarray(0, capacity) : null;
  return inPlace ? deliver(new WvBuf(new SpillingStore(inPlace))) : withSpareBuf(deliver);
}
