import { isObject } from '../cases/schema.js';
import { bytesOf, isArray, toArray } from '../evaluate/bytes.js';
import { Interruption } from '../evaluate/outcome.js';
import { ProtocolError, type Reply } from './messages.js';

const MAX_MEMORY = 2 ** 21;
const MAX_DEPTH = 16;

const doubleView = new DataView(new ArrayBuffer(8));
const textDecoder = new TextDecoder('utf-8', { ignoreBOM: true });

interface Ref {
  value: unknown;
}

/** Something that only the program can look into, such as a stream. */
class Handle {
  constructor(readonly handle: number) {}
}

function isRef(value: object): value is Ref {
  return Object.keys(value).join() === 'value';
}

function isIndex(found: unknown, limit: number): found is number {
  return Number.isInteger(found) && (found as number) >= 0 && (found as number) < limit;
}

function readBytes(found: unknown): Uint8Array {
  if (typeof found === 'string' && !/[\u0100-\uffff]/.test(found)) return toArray(found);
  throw new ProtocolError('a string must hold bytes, one character from U+0000 to U+00FF for each');
}

function encodeNumber(value: number): unknown {
  if (Number.isSafeInteger(value) && !Object.is(value, -0)) return value;
  // A NaN's sign is an accident of how it was made.
  doubleView.setFloat64(0, Number.isNaN(value) ? Number.NaN : value);
  return { double: doubleView.getBigUint64(0).toString(16).padStart(16, '0') };
}

/** Translates the values of one case to and from the protocol. */
export class CaseValues {
  readonly #blocks: Uint8Array[] = [];
  readonly #strings = new WeakMap<Uint8Array, string>();
  readonly #handles = new Map<number, Handle>();
  #refs: Ref[] = [];
  #size = 0;

  /** An array that travels as a plain string, and not as writable memory. */
  readOnly(bytes: string): Uint8Array {
    const array = toArray(`${bytes}\0`);
    this.#strings.set(array, bytes);
    return array;
  }

  /** Whether an array lies in memory that the program has seen. */
  isShared(array: Uint8Array): boolean {
    return this.#blocks.some(({ buffer }) => buffer === array.buffer);
  }

  /** @throws `Interruption` for what the protocol cannot carry. */
  encodeCall(values: readonly unknown[]): { args: unknown[]; refs: unknown[]; memory: unknown[] } {
    this.#refs = [];
    this.#size = this.#blocks.reduce((sum, { length }) => sum + length, 0);
    const args = values.map((value) => this.#encode(value, 0));
    const refs = this.#refs.map(({ value }) => this.#encode(value, 0, true));
    return { args, refs, memory: this.#blocks.map(bytesOf) };
  }

  /** Stores what the call changed, and returns its result. */
  applyReply({ result, memory, refs }: Reply): unknown {
    if (memory && memory.length !== this.#blocks.length) throw new ProtocolError('"memory" must hold every block');
    if (refs && refs.length !== this.#refs.length) throw new ProtocolError('"refs" must hold every out-parameter');
    for (const [i, block] of memory ? this.#blocks.entries() : []) {
      const content = readBytes(memory?.[i]);
      if (content.length !== block.length) {
        throw new ProtocolError(`block ${i} has ${block.length} bytes, but came back with ${content.length}`);
      }
      block.set(content);
    }
    for (const [i, ref] of refs ? this.#refs.entries() : []) ref.value = this.decode(refs?.[i]);
    return this.decode(result);
  }

  /** @throws `ProtocolError` */
  decode(found: unknown, depth = 0): unknown {
    if (typeof found === 'string') return readBytes(found);
    if (typeof found !== 'object' || found === null) return found;
    const { big, double, utf8, list, block, offset, handle } = isObject(found) ? found : ({} as Record<string, never>);
    if (typeof big === 'string' && /^-?\d{1,100}$/.test(big)) return BigInt(big);
    if (typeof double === 'string' && /^[\da-f]{16}$/i.test(double)) {
      doubleView.setBigUint64(0, BigInt(`0x${double}`));
      return doubleView.getFloat64(0);
    }
    if (utf8 !== undefined) return textDecoder.decode(readBytes(utf8));
    if (Array.isArray(list) && depth < MAX_DEPTH) return list.map((item) => this.decode(item, depth + 1));
    if (block !== undefined) {
      const memory = isIndex(block, this.#blocks.length) && this.#blocks[block];
      if (memory && isIndex(offset, memory.length + 1)) return memory.subarray(offset);
      throw new ProtocolError('a pointer lies outside the memory');
    }
    if (!isIndex(handle, Number.MAX_SAFE_INTEGER))
      throw new ProtocolError('a value has none of the forms of the protocol');
    if (!this.#handles.has(handle)) this.#handles.set(handle, new Handle(handle));
    return this.#handles.get(handle);
  }

  #claim(size: number): void {
    this.#size += size;
    if (this.#size > MAX_MEMORY) throw Interruption.skipping('the protocol carries at most 2 MiB in a call');
  }

  #encode(value: unknown, depth: number, isInRef = false): unknown {
    this.#claim(1);
    if (value === null || typeof value === 'boolean' || value instanceof Handle) return value;
    if (typeof value === 'number') return encodeNumber(value);
    if (typeof value === 'bigint') return { big: String(value) };
    if (isArray(value) && !this.#strings.has(value)) return this.#encodePointer(value);
    if (isArray(value) || typeof value === 'string') {
      const bytes = (isArray(value) ? this.#strings.get(value) : bytesOf(value)) ?? '';
      this.#claim(bytes.length);
      return bytes;
    }
    if (Array.isArray(value) && depth < MAX_DEPTH) {
      return { list: value.map((item) => this.#encode(item, depth + 1, isInRef)) };
    }
    if (typeof value !== 'object' || isInRef || !isRef(value)) {
      throw Interruption.skipping('the protocol cannot carry one of the arguments');
    }
    if (!this.#refs.includes(value)) this.#refs.push(value);
    return { ref: this.#refs.indexOf(value) };
  }

  #encodePointer({ buffer, byteOffset }: Uint8Array): unknown {
    let block = this.#blocks.findIndex((known) => known.buffer === buffer);
    if (block < 0) {
      this.#claim(buffer.byteLength);
      block = this.#blocks.push(new Uint8Array(buffer)) - 1;
    }
    return { block, offset: byteOffset };
  }
}
