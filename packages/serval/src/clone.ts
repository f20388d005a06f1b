import { readInteger } from '@charstar/core/dialect';
import {
  checkSegment,
  type Described,
  describe,
  MEMORY,
  OFFSET,
  readDescriptor,
  readMemory,
  type StringDescr_T,
} from './descriptor.js';

function cloneSegment(fn: string, dest: StringDescr_T, src: Described, pos: number, count: number | null): void {
  const source = readDescriptor(fn, src);
  const memory = readMemory(fn, source);
  const length = count ?? Math.max(source.length - pos, 0);
  checkSegment(fn, source, pos, length);
  describe(fn, dest, memory, source[OFFSET].value + pos, length);
}

/**
 * Makes `dest` describe what `src` does, valid or not. It is a *view* of the same memory, and cloning a descriptor
 * allocates nothing.
 *
 * @example
 * const [path, clone] = [new StringDescr_T(), new StringDescr_T()];
 * StringDescr_wrap(path, '/led');
 * StringDescr_clone(clone, path);
 * clone.start === path.start; // true
 */
export function StringDescr_clone(dest: StringDescr_T, src: Described): void {
  const source = readDescriptor('StringDescr_clone', src);
  describe('StringDescr_clone', dest, source[MEMORY].value, source[OFFSET].value, source.length);
}

/**
 * Makes `dest`, which may be `src`, a *view* of `src` from `pos` on. A `pos` equal to the length gives an empty rest.
 *
 * @throws `ERR_BOUNDS` if `pos` is outside `src`; `ERR_STATE` if `src` is not valid.
 * @example
 * const path = new StringDescr_T();
 * StringDescr_wrap(path, '/led');
 * StringDescr_cloneFrom(path, path, 1);
 * String(path); // 'led'
 */
export function StringDescr_cloneFrom(dest: StringDescr_T, src: Described, pos: number): void {
  const fn = 'StringDescr_cloneFrom';
  cloneSegment(fn, dest, src, readInteger(fn, pos), null);
}

/**
 * Makes `dest`, which may be `src`, a *view* of the `n` bytes of `src` at `pos`.
 *
 * @throws `ERR_BOUNDS` unless they all lie inside `src`; `ERR_STATE` if `src` is not valid.
 * @example
 * const host = new StringDescr_T();
 * StringDescr_cloneSegment(host, 'coap://host/led', 7, 4);
 * String(host); // 'host'
 */
export function StringDescr_cloneSegment(dest: StringDescr_T, src: Described, pos: number, n: number): void {
  const fn = 'StringDescr_cloneSegment';
  cloneSegment(fn, dest, src, readInteger(fn, pos), readInteger(fn, n));
}
