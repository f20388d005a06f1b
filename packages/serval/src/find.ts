import type { Char } from '@charstar/core';
import { findByte, findInText, findLastByte, readChar, readInteger } from '@charstar/core/dialect';
import { borrowSpan, checkSegment, type Described } from './descriptor.js';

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
  const descriptor = borrowSpan(fn, str);
  const index = readInteger(fn, pos);
  checkSegment(fn, descriptor, index, 1);
  return descriptor.memory[descriptor.start + index] as number;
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
  const from = readInteger(fn, offset);
  const byte = readChar(fn, c);
  if (typeof str === 'string' && from === 0 && byte < 0x80) return findInText(str, String.fromCharCode(byte)) ?? -1;
  const { memory, start, length } = borrowSpan(fn, str);
  const index = from < 0 || from >= length ? -1 : findByte(memory, byte, start + from, start + length);
  return index < 0 ? -1 : index - start;
}

/**
 * The position of the last `c`, or -1.
 *
 * @throws `ERR_STATE` if `str` is not valid.
 * @example
 * StringDescr_findLastChar('/led/1/on', '/'); // 6
 */
export function StringDescr_findLastChar(str: Described, c: Char): number {
  const fn = 'StringDescr_findLastChar';
  const { memory, start, length } = borrowSpan(fn, str);
  const index = findLastByte(memory, readChar(fn, c), start, start + length);
  return index < 0 ? -1 : index - start;
}
