import { allocate, copyBytes } from './copy.js';
import { stageUtf8 } from './encode.js';
import { readBytes } from './input.js';
import type { ByteLike } from './protocol.js';

// Measured on Node 20: an array of over 64 bytes takes 900 ns or more to make, and a view of a block 13 ns.
const BLOCK = 32768;
const LARGEST_POOLED = BLOCK / 4;
const ALIGNMENT = 8;

interface NodeGlobals {
  process?: { getBuiltinModule?(name: string): { markAsUntransferable?(memory: object): void } | undefined };
}

let block: Uint8Array | undefined;
let memory: ArrayBufferLike;
let used = BLOCK;
let protect: ((memory: object) => void) | undefined;

/**
 * Zeroed memory for an object to own. Up to 8 KiB it is a *view* of a block that other objects share, as a small
 * `Buffer` is. No byte is handed out twice, and a block lasts as long as any view of it.
 * For a result that is documented as a copy, use `allocate`.
 *
 * @throws `ERR_LIMIT` as `allocate` does.
 * @example
 * import { allocatePooled } from '@charstar/core/dialect';
 * Array.from(allocatePooled('example', 3)); // [0, 0, 0]
 */
export function allocatePooled(fn: string, size: number): Uint8Array {
  if (size > LARGEST_POOLED || size === 0) return allocate(fn, size);
  // A block has no first byte once a user has transferred it.
  if (used + size > BLOCK || block?.[0] === undefined) startBlock(fn);
  const bytes = new Uint8Array(memory, used, size);
  used += (size + ALIGNMENT - 1) & -ALIGNMENT;
  return bytes;
}

function startBlock(fn: string): void {
  block = allocate(fn, BLOCK);
  memory = block.buffer;
  used = 0;
  protect ??= findProtection();
  protect(memory);
}

/** Transferring one object's memory would take it from all that share its block. Node can forbid that. */
function findProtection(): (memory: object) => void {
  const mark = (globalThis as NodeGlobals).process?.getBuiltinModule?.('worker_threads')?.markAsUntransferable;
  try {
    mark?.(new ArrayBuffer(0));
    if (mark) return mark;
  } catch {
    // Other runtimes have the name, and throw.
  }
  return () => {};
}

/**
 * `source[start..end]` and a NUL, in memory from {@link allocatePooled}.
 *
 * @example
 * import { pooledCString } from '@charstar/core/dialect';
 * Array.from(pooledCString('example', Uint8Array.of(104, 105), 0, 1)); // [104, 0]
 */
export function pooledCString(fn: string, source: Uint8Array, start: number, end: number): Uint8Array {
  const copy = allocatePooled(fn, end - start + 1);
  copyBytes(copy, 0, source, start, end);
  return copy;
}

/**
 * As `readBytes`, for an object to keep: a JavaScript string is encoded into memory from {@link allocatePooled}.
 *
 * @example
 * import { keepBytes } from '@charstar/core/dialect';
 * Array.from(keepBytes('example', 'é')); // [195, 169]
 */
export function keepBytes(fn: string, value: ByteLike): Uint8Array {
  if (typeof value !== 'string' || value.length > LARGEST_POOLED) return readBytes(fn, value);
  const bytes = stageUtf8(value);
  const kept = allocatePooled(fn, bytes.length);
  copyBytes(kept, 0, bytes, 0, bytes.length);
  return kept;
}
