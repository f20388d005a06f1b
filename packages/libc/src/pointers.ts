import type { Int64 } from '@charstar/core';
import { fail, failType, readDestination, readInteger, readSize } from '@charstar/core/dialect';

/**
 * C's `p - base`: how many bytes after the start of `base` the view `p` starts. It is negative if `p` starts first.
 *
 * @throws `ERR_ARGUMENT` unless both are views of one memory. A search in a JavaScript string gives a copy, so convert
 * the string once with `cstr`, and search that.
 * @example
 * const line = cstr('key=value');
 * offsetOf(strchrnul(line, '='), line); // 3
 */
export function offsetOf(p: Uint8Array, base: Uint8Array): number {
  if (readDestination('offsetOf', p).buffer !== readDestination('offsetOf', base).buffer) {
    fail('ERR_ARGUMENT', 'offsetOf', 'the arrays are views of different memory');
  }
  return p.byteOffset - base.byteOffset;
}

/** The bytes of a WebAssembly memory, by address. */
export interface Memory {
  /**
   * A *view* from `pointer`, of `length` bytes or else to the end of the memory; `null` for pointer 0. Growing the
   * memory detaches earlier views, so keep the pointer and ask again after any call that may allocate.
   *
   * @throws `ERR_BOUNDS` if the view would not lie inside the memory.
   */
  at(pointer: Int64, length?: Int64): Uint8Array | null;
}

/**
 * Turns the pointers of a WebAssembly module into views. It always reads the memory as it is at the time of the call.
 *
 * @example
 * const heap = memoryOf(new WebAssembly.Memory({ initial: 1 }));
 * strcpy(heap.at(1024, 16)!, 'hello');
 * text(heap.at(1024)); // 'hello'
 * heap.at(0); // null
 */
export function memoryOf(memory: { readonly buffer: ArrayBufferLike }): Memory {
  bufferOf('memoryOf', memory);
  return {
    at(pointer, length) {
      const given = readInteger('at', pointer);
      const size = length === undefined ? undefined : readSize('at', length);
      if (given === 0) return null;
      // An `i32` of 2^31 or more reaches JavaScript as a negative number.
      const address = typeof pointer === 'number' && given === (given | 0) ? given >>> 0 : given;
      const buffer = bufferOf('at', memory);
      if (address < 0 || address + (size ?? 1) > buffer.byteLength) {
        const wanted = size === undefined ? `address ${given} is` : `${size} bytes at address ${given} are`;
        fail('ERR_BOUNDS', 'at', `${wanted} outside the memory of ${buffer.byteLength} bytes`);
      }
      return new Uint8Array(buffer, address, size);
    },
  };
}

function bufferOf(fn: string, memory: { readonly buffer: ArrayBufferLike }): ArrayBufferLike {
  // A typed array has a `buffer` too, but its addresses would start elsewhere.
  const buffer = ArrayBuffer.isView(memory) ? undefined : memory?.buffer;
  const tag = buffer?.[Symbol.toStringTag];
  if (tag !== 'ArrayBuffer' && tag !== 'SharedArrayBuffer') failType(fn, 'a WebAssembly.Memory', memory);
  return buffer as ArrayBufferLike;
}
