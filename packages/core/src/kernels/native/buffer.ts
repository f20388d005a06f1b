import { kernelPath } from '../path.js';

/** The parts of Node's `Buffer` that kernels use. */
export interface BufferView extends Uint8Array {
  toString(encoding?: 'latin1' | 'base64', start?: number, end?: number): string;
  write(text: string, at: number, encoding: 'latin1' | 'base64'): number;
}

/** These work on any `Uint8Array`. */
interface BufferMethods {
  indexOf(this: Uint8Array, value: number | Uint8Array, from: number): number;
  compare(
    this: Uint8Array,
    other: Uint8Array,
    otherStart?: number,
    otherEnd?: number,
    start?: number,
    end?: number,
  ): number;
  lastIndexOf(this: Uint8Array, value: number): number;
  utf8Slice(this: Uint8Array, start: number, end: number): string;
}

interface NodeGlobals {
  Buffer?: {
    prototype: BufferMethods;
    byteLength(text: string): number;
    from(memory: ArrayBufferLike, offset: number, length: number): BufferView;
  };
  process?: { versions?: { node?: string; deno?: string } };
}

type BufferClass = NonNullable<NodeGlobals['Buffer']>;

/** Only for use once {@link takesNative} or {@link hasNative} has said yes. */
export const NodeBuffer = /* @__PURE__ */ findBuffer() as BufferClass;
const available = /* @__PURE__ */ Boolean(NodeBuffer);

/** One of `Buffer`'s methods. Keep it in a constant of the module that calls it, since V8 inlines only those. */
export function bufferMethod<Name extends keyof BufferMethods>(name: Name): BufferMethods[Name] {
  return NodeBuffer?.prototype[name];
}

/** Whether the native path should take `length` bytes of `bytes`. */
export function takesNative(bytes: Uint8Array, length: number, threshold: number): boolean {
  // Buffer's offsets are 32-bit.
  return (
    available && (kernelPath === 'auto' ? length >= threshold : kernelPath === 'native') && bytes.length <= 0x7fffffff
  );
}

/** Whether the native path should take work that it does better at every size. */
export function hasNative(): boolean {
  return available && (kernelPath === 'auto' || kernelPath === 'native');
}

/** A `Buffer` over the same memory as `bytes`. */
export function asBuffer(bytes: Uint8Array): BufferView {
  return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function findBuffer(): BufferClass | undefined {
  const { Buffer, process } = globalThis as NodeGlobals;
  // In Deno and in a bundler's polyfill, Buffer is JavaScript and slower than the other paths.
  return process?.versions?.node && !process.versions.deno ? Buffer : undefined;
}
