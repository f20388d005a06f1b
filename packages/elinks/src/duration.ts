import type { Int64 } from '@charstar/core';
import { appendInteger, type ByteBuffer, failType, wrapInteger } from '@charstar/core/dialect';
import { appendNumber, quotient, remainder } from './numbers.js';
import type { ElinksString } from './string.js';

/** A span of time in seconds and microseconds. */
export interface timeval_T {
  sec: Int64;
  usec: Int64;
}

const MINUTE = 60;
const HOUR = 3600;
const DAY = 86_400;
const MICROSECONDS = 1_000_000;

function writeSixtieths(out: ByteBuffer, count: number): void {
  out.appendAscii(count < 10 ? ':0' : ':');
  appendInteger(out, count);
}

function writeDuration(out: ByteBuffer, value: Int64): void {
  const seconds = value > 0 ? value : 0;
  if (seconds >= DAY) {
    appendInteger(out, quotient(seconds, DAY));
    out.appendAscii('d ');
  }
  const minutes = quotient(remainder(seconds, HOUR), MINUTE);
  if (seconds >= HOUR) {
    appendInteger(out, quotient(remainder(seconds, DAY), HOUR));
    writeSixtieths(out, minutes);
  } else {
    appendInteger(out, minutes);
  }
  writeSixtieths(out, remainder(seconds, MINUTE));
}

/**
 * Appends a duration as `0:05`, from an hour as `1:00:05`, and from a day as `1d 0:00:05`. A negative one counts as
 * 0. Returns `string`.
 *
 * @example
 * String(add_duration_to_string(init_string(new ElinksString()), 3725)); // '1:02:05'
 */
export function add_duration_to_string(string: ElinksString, seconds: Int64): ElinksString {
  return appendNumber('add_duration_to_string', string, seconds, writeDuration);
}

/**
 * As {@link add_duration_to_string}, for `sec` and the whole seconds in `usec`.
 *
 * @throws `ERR_ARGUMENT` unless both fields are integers.
 * @example
 * String(add_timeval_to_string(init_string(new ElinksString()), { sec: 59, usec: 1_900_000 })); // '1:00'
 */
export function add_timeval_to_string(string: ElinksString, timeval: timeval_T): ElinksString {
  const fn = 'add_timeval_to_string';
  if (timeval == null) failType(fn, 'a timeval_T', timeval);
  const sec = wrapInteger(fn, timeval.sec, 64, true);
  const carried = quotient(wrapInteger(fn, timeval.usec, 64, true), MICROSECONDS);
  const sum = Number(sec) + carried;
  const exact = typeof sec === 'number' && Number.isSafeInteger(sum) ? sum : BigInt(sec) + BigInt(carried);
  return appendNumber(fn, string, exact, writeDuration);
}
