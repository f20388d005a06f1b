import { kernelPath } from '../path.js';

/** The parts of Node's `Buffer` that kernels use. */
export interface BufferView extends Uint8Array {
  toString(encoding?: 'latin1' | 'base64', start?: number, end?: number): string;
  write(text: string, at: number, encoding: 'latin1' | 'base64'): number;
}

/** These work on any `Uint8Array`. */
interface BufferMethods {
  indexOf(this: Uint8Array, value: number | Uint8Array, from: number): number;
  lastIndexOf(this: Uint8Array, value: number): number;
}

interface NodeGlobals {
  Buffer?: {
    prototype: BufferMethods;
    compare(a: Uint8Array, b: Uint8Array): number;
    from(memory: ArrayBufferLike, offset: number, length: number): BufferView;
  };
  process?: { versions?: { node?: string; deno?: string } };
}

export let NodeBuffer: NonNullable<NodeGlobals['Buffer']>;
let available: boolean | undefined;

/** Whether the native path should take `length` bytes of `bytes`. */
export function takesNative(bytes: Uint8Array, length: number, threshold: number): boolean {
  if (kernelPath === 'auto' ? length < threshold : kernelPath !== 'native') return false;
  available ??= detect();
  // Buffer's offsets are 32-bit.
  return available && bytes.length <= 0x7fffffff;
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
