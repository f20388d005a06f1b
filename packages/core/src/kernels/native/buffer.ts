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
    otherStart: number,
    otherEnd: number,
    start: number,
    end: number,
  ): number;
  lastIndexOf(this: Uint8Array, value: number): number;
}

interface NodeGlobals {
  Buffer?: {
    prototype: BufferMethods;
    byteLength(text: string): number;
    compare(a: Uint8Array, b: Uint8Array): number;
    from(memory: ArrayBufferLike, offset: number, length: number): BufferView;
  };
  process?: { versions?: { node?: string; deno?: string } };
}

export let NodeBuffer: NonNullable<NodeGlobals['Buffer']>;
let available: boolean | undefined;

/** Whether the native path should take `length` bytes of `bytes`. */
export function takesNative(bytes: Uint8Array, length: number, threshold: number): boolean {
  // Buffer's offsets are 32-bit.
  return (length >= threshold || kernelPath === 'native') && hasNative() && bytes.length <= 0x7fffffff;
}

/** Whether the native path should take work that it does better at every size. */
export function hasNative(): boolean {
  if (kernelPath !== 'auto' && kernelPath !== 'native') return false;
  available ??= detect();
  return available;
}

/** A `Buffer` over the same memory as `bytes`. */
export function asBuffer(bytes: Uint8Array): BufferView {
  return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function detect(): boolean {
  const { Buffer, process } = globalThis as NodeGlobals;
  // In Deno and in a bundler's polyfill, Buffer is JavaScript and slower than the other paths.
  if (!Buffer || !process?.versions?.node || process.versions.deno) return false;
  NodeBuffer = Buffer;
  return true;
}
