import type { ByteLike, Int64 } from '@charstar/core';
import { failType, wrapInteger } from '@charstar/core/dialect';
import type { RangeLike } from '../range.js';
import { type cRecorder, recordAscii } from '../recorder.js';
import { ValueType } from './value-type.js';

interface Interval {
  readonly openStart: boolean;
  readonly openEnd: boolean;
  readonly delimiter: string;
}

const INTERVAL = /^(c|o|co|oc)?(?:\/(\.\.|[,;|]))?$/;

function parseRange(format: string): Interval | 'dbg' | undefined {
  if (format === 'dbg') return format;
  const match = INTERVAL.exec(format);
  if (match === null) return undefined;
  const [, ends = 'c', delimiter = '..'] = match;
  return { openStart: ends.startsWith('o'), openEnd: ends.endsWith('o'), delimiter };
}

function readRange(fn: string, range: RangeLike): RangeLike {
  if (typeof range !== 'object' || range === null) failType(fn, 'a cRange', range);
  return { min: wrapInteger(fn, range.min, 64, true), max: wrapInteger(fn, range.max, 64, true) };
}

function move(end: Int64, step: number): Int64 {
  return typeof end === 'number' ? end + step : BigInt.asIntN(64, end + BigInt(step));
}

function spell({ min, max }: RangeLike, format: Interval | 'dbg'): string {
  if (format === 'dbg') return `{ .min=${min}, .max=${max} }`;
  const start = format.openStart ? `(${move(min, 1)}` : `[${min}`;
  const end = format.openEnd ? `${move(max, -1)})` : `${max}]`;
  return start + format.delimiter + end;
}

function writeRange(_fn: string, rec: cRecorder, range: RangeLike, format: Interval | 'dbg'): true {
  const text = spell(range, format);
  // The original's snprintf takes the last byte of the space for its terminator.
  recordAscii(rec, text.length === rec.space ? `${text.slice(0, -1)}\0` : text);
  return true;
}

export const rangeType = /* @__PURE__ */ new ValueType({ parse: parseRange, read: readRange, write: writeRange });

/**
 * Writes `range` in the format `[c|o|co|oc][/delimiter]`, where `c` is a closed end, `o` an open one, and the
 * delimiter is `..` (the default), `,`, `;` or `|`. `dbg` shows the fields.
 *
 * Returns false only for a format outside that grammar (`err` 3).
 * Quirks: an open end moves inward; text that does not fit is dropped and `err` left alone; text that exactly fills
 * the space ends in a NUL in place of its last byte.
 *
 * @throws `ERR_ARGUMENT` unless `range` has integers in `min` and `max`.
 * @example
 * const rec = recorder_c_(16);
 * write_range_c(rec, { min: -3, max: 41 }, 'co/,');
 * text(rec); // '[-3,40)'
 */
export function write_range_c(rec: cRecorder, range: RangeLike, fmt: ByteLike): boolean {
  return rangeType.write('write_range_c', rec, range, fmt);
}
