import type { Char } from '@charstar/core';
import { findByte, findLastByte, readChar, readInteger } from '@charstar/core/dialect';
import { checkSegment, contains, type Described, OFFSET, readDescriptor, readMemory } from './descriptor.js';

function search(fn: string, find: typeof findByte, str: Described, from: number, c: Char): number {
  const descriptor = readDescriptor(fn, str);
  const memory = readMemory(fn, descriptor);
  const byte = readChar(fn, c);
  if (!contains(descriptor, from, 1)) return -1;
  const start = descriptor[OFFSET].value;
  const index = find(memory, byte, start + from, start + descriptor.length);
  return index < 0 ? -1 : index - start;
}

/**
 * The byte at `pos`, from 0 to 255.
 *
 * @throws `ERR_BOUNDS` if `pos` is outside the descriptor, even where the memory goes on; `ERR_STATE` if `str` is
 * not valid.
 * @example
 * StringDescr_charAt('/led', 0); // 0x2f
 * StringDescr_charAt('/led', 4); // throws ERR_BOUNDS
 */
export function StringDescr_charAt(str: Described, pos: number): number {
  const fn = 'StringDescr_charAt';
  const descriptor = readDescriptor(fn, str);
  const memory = readMemory(fn, descriptor);
  const index = readInteger(fn, pos);
  checkSegment(fn, descriptor, index, 1);
  return memory[descriptor[OFFSET].value + index] as number;
}

/**
 * The position of the first `c` at or after `offset`, counted from the descriptor's start; or -1.
 * An `offset` outside the descriptor finds nothing.
 *
 * @throws `ERR_STATE` if `str` is not valid.
 * @example
 * StringDescr_findFirstChar('/led/1/on', 1, '/'); // 4
 */
export function StringDescr_findFirstChar(str: Described, offset: number, c: Char): number {
  const fn = 'StringDescr_findFirstChar';
  return search(fn, findByte, str, readInteger(fn, offset), c);
}

/**
 * The position of the last `c`, or -1.
 *
 * @throws `ERR_STATE` if `str` is not valid.
 * @example
 * StringDescr_findLastChar('/led/1/on', '/'); // 6
 */
export function StringDescr_findLastChar(str: Described, c: Char): number {
  return search('StringDescr_findLastChar', findLastByte, str, 0, c);
}
