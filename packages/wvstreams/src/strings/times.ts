import { format, type Int64 } from '@charstar/core';
import { fail, wrapInteger } from '@charstar/core/dialect';
import { WvString } from './string.js';

const [MINUTE, HOUR, DAY] = [60, 3600, 86400];
// The calendar and its weekdays repeat every 400 years, which brings any `time_t` within the range of a `Date`.
const CYCLE_YEARS = 400;
const CYCLE_SECONDS = 12_622_780_800n;

function readTime(fn: string, value: Int64): bigint {
  return BigInt(wrapInteger(fn, value, 64, true));
}

function counted(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

/**
 * A duration in English, in days, hours and minutes. Seconds are shown only under a minute. The count is unsigned and
 * wraps to 32 bits.
 *
 * @example
 * secondstoa(90125).toString(); // '1 day, 1 hour and 2 minutes'
 */
export function secondstoa(total_seconds: Int64): WvString {
  const seconds = wrapInteger('secondstoa', total_seconds, 32, false) as number;
  const counts = { day: seconds / DAY, hour: (seconds % DAY) / HOUR, minute: (seconds % HOUR) / MINUTE };
  const parts = Object.entries(counts).flatMap(([unit, count]) => (count < 1 ? [] : counted(Math.floor(count), unit)));
  const last = parts.pop() ?? counted(seconds, 'second');
  return new WvString(parts.length > 0 ? `${parts.join(', ')} and ${last}` : last);
}

/**
 * The distance between two times, which are in seconds, rounded in the largest unit that it exceeds.
 *
 * @example
 * diff_dates(0, 3600).toString(); // '60 minute(s)'
 * diff_dates(129600, 0).toString(); // '1.5 day(s)'
 */
export function diff_dates(t1: Int64, t2: Int64): WvString {
  const seconds = Math.abs(Number(readTime('diff_dates', t1) - readTime('diff_dates', t2)));
  if (seconds > DAY) return new WvString(format('%.1f day(s)', seconds / DAY));
  if (seconds > HOUR) return new WvString(format('%.0f hour(s)', seconds / HOUR));
  return new WvString(seconds > MINUTE ? format('%.0f minute(s)', seconds / MINUTE) : `${seconds} second(s)`);
}

/**
 * A time, in seconds since 1970, as HTTP writes dates. Quirk: the year is not padded to four digits.
 *
 * @throws `ERR_ARGUMENT` if the year does not fit C's `struct tm`.
 * @example
 * rfc1123_date(1000000000).toString(); // 'Sun, 09 Sep 2001 01:46:40 GMT'
 */
export function rfc1123_date(when: Int64): WvString {
  const seconds = readTime('rfc1123_date', when);
  const date = new Date(1000 * Number(seconds % CYCLE_SECONDS));
  const year = date.getUTCFullYear() + CYCLE_YEARS * Number(seconds / CYCLE_SECONDS);
  if (year - 1900 !== ((year - 1900) | 0)) fail('ERR_ARGUMENT', 'rfc1123_date', `the year ${year} is out of range`);
  return new WvString(date.toUTCString().replace(/\d{4}/, String(year | 0)));
}
