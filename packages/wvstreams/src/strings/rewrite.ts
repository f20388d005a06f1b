import type { Char } from '@charstar/core';
import { ByteBuffer, cLength, findBytes, readBoolean, readChar } from '@charstar/core/dialect';
import { borrowParameter, borrowRequired, type WvStringParm } from './parameter.js';
import { builtString, copyString, type WvString } from './string.js';

const [EXCLAMATION_MARK, DOT, QUESTION_MARK] = [0x21, 0x2e, 0x3f];

/**
 * `a`, `sep` and `b`, joined. With `onesep`, any `sep` that ends `a` or starts `b` is dropped first.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * spacecat('usr//', '/lib', '/', true).toString(); // 'usr/lib'
 */
export function spacecat(a: WvStringParm, b: WvStringParm, sep: Char = ' ', onesep = false): WvString {
  const separator = readChar('spacecat', sep);
  const isSingle = readBoolean('spacecat', onesep);
  const right = borrowRequired('spacecat', b, 1);
  const left = borrowRequired('spacecat', a, 0);
  const rightEnd = cLength(right);
  let leftEnd = cLength(left);
  let rightStart = 0;
  while (isSingle && leftEnd > 0 && left[leftEnd - 1] === separator) leftEnd--;
  while (isSingle && rightStart < rightEnd && right[rightStart] === separator) rightStart++;
  const out = new ByteBuffer('spacecat');
  out.append(left, 0, leftEnd);
  out.push(separator);
  out.append(right, rightStart, rightEnd);
  return builtString(out);
}

/**
 * `s` with each `a` replaced by `b`, from left to right. A NULL `b` counts as empty. An empty `a` matches nothing.
 *
 * @throws `ERR_ARGUMENT` if `s` or `a` is NULL; `ERR_LIMIT` above `MAX_BYTES`.
 * @example
 * strreplace('a, b, c', ', ', '+').toString(); // 'a+b+c'
 */
export function strreplace(s: WvStringParm, a: WvStringParm, b: WvStringParm): WvString {
  const replacement = borrowParameter('strreplace', b, 2);
  const needle = borrowRequired('strreplace', a, 1);
  const bytes = borrowRequired('strreplace', s, 0);
  const [end, length] = [cLength(bytes), cLength(needle)];
  const replacementLength = replacement ? cLength(replacement) : 0;
  const out = new ByteBuffer('strreplace');
  let from = 0;
  while (length > 0) {
    const at = findBytes(bytes, from, end, needle, length);
    if (at < 0) break;
    out.append(bytes, from, at);
    if (replacement) out.append(replacement, 0, replacementLength);
    from = at + length;
  }
  out.append(bytes, from, end);
  return builtString(out);
}

/**
 * `s` with each run of `c` cut to one.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * undupe('a//b///c', '/').toString(); // 'a/b/c'
 */
export function undupe(s: WvStringParm, c: Char): WvString {
  const repeated = readChar('undupe', c);
  const bytes = borrowRequired('undupe', s, 0);
  const end = cLength(bytes);
  const out = new ByteBuffer('undupe', end);
  for (let i = 0; i < end; i++) {
    if (bytes[i] !== repeated || i === 0 || bytes[i - 1] !== repeated) out.push(bytes[i] as number);
  }
  return builtString(out);
}

/**
 * `line` without a final `.`, `?` or `!`. Quirk: only one is removed.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * depunctuate('Really?!').toString(); // 'Really?'
 */
export function depunctuate(line: WvStringParm): WvString {
  const bytes = borrowRequired('depunctuate', line, 0);
  const end = cLength(bytes);
  const last = bytes[end - 1];
  const isPunctuation = last === DOT || last === QUESTION_MARK || last === EXCLAMATION_MARK;
  return copyString('depunctuate', bytes, 0, isPunctuation ? end - 1 : end);
}
