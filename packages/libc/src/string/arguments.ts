import type { ByteLike, Char } from '@charstar/core';
import { borrowBytes, checkBounds, readChar } from '@charstar/core/dialect';

/** Reads an `int` that C converts to a byte. */
export function readByte(fn: string, c: Char): number {
  return Number.isInteger(c) ? (c as number) & 0xff : readChar(fn, c);
}

/** Borrows a block of memory that must hold `size` bytes. */
export function borrowBlock(fn: string, block: ByteLike, slot: 0 | 1, size: number): Uint8Array {
  const bytes = borrowBytes(fn, block, slot, size);
  checkBounds(fn, size, bytes.length);
  return bytes;
}
