import { cLength, findLastByte } from '@charstar/core/dialect';
import { borrowRequired, type WvStringParm } from './parameter.js';
import { copyString, WvString } from './string.js';

const SLASH = 0x2f;

function endWithoutSlashes(path: Uint8Array): number {
  let end = cLength(path);
  while (end > 0 && path[end - 1] === SLASH) end--;
  return end;
}

/**
 * The last part of a path. Trailing slashes are ignored, so `/` gives an empty string.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * getfilename('/etc/ppp/').toString(); // 'ppp'
 */
export function getfilename(fullname: WvStringParm): WvString {
  const path = borrowRequired('getfilename', fullname, 0);
  const end = endWithoutSlashes(path);
  return copyString('getfilename', path, findLastByte(path, SLASH, 0, end) + 1, end);
}

/**
 * A path without its last part and the slash before that; `.` if it has one part. Quirks: `/` gives `.`, and `a//b`
 * gives `a/`.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * getdirname('/etc/ppp/').toString(); // '/etc'
 */
export function getdirname(fullname: WvStringParm): WvString {
  const path = borrowRequired('getdirname', fullname, 0);
  const slash = findLastByte(path, SLASH, 0, endWithoutSlashes(path));
  return slash < 0 ? new WvString('.') : copyString('getdirname', path, 0, Math.max(slash, 1));
}
