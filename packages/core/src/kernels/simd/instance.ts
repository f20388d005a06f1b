import { kernelPath } from '../path.js';
import { MODULE } from './module.generated.js';

/** The exports of assembly/index.ts. Searches return the window's length when they find nothing. */
export interface SimdKernels {
  findByte(length: number, byte: number): number;
  commonPrefix(length: number, ignoreCase: boolean): number;
  flipCase(length: number, firstLetter: number): void;
  countSequences(length: number): number;
  findEscaped(length: number): number;
  escapeAll(length: number): number;
  encodeHex(length: number, upper: boolean): void;
  decodeHex(length: number): number;
  encodeBase64(length: number): void;
  decodeBase64(length: number): number;
}

export let kernels: SimdKernels;
export let heap: ArrayBuffer;
export let memory: Uint8Array;
let available: boolean | undefined;

/** Whether the SIMD path should take `length` bytes. The first yes instantiates the module. */
export function takesSimd(length: number, threshold: number): boolean {
  if (kernelPath === 'auto' ? length < threshold : kernelPath !== 'simd') return false;
  available ??= instantiate();
  return available;
}

function instantiate(): boolean {
  try {
    const binary = Uint8Array.from(atob(MODULE), (character) => character.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary));
    kernels = exports as unknown as SimdKernels;
    heap = (exports.memory as WebAssembly.Memory).buffer;
    memory = new Uint8Array(heap);
    return true;
  } catch {
    // WebAssembly is missing, lacks SIMD, or is forbidden by a Content-Security-Policy.
    return false;
  }
}
