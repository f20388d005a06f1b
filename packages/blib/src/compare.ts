import type { ByteLike } from '@charstar/core';
import {
  cLength,
  commonPrefix,
  equalTexts,
  fail,
  failType,
  isByteLike,
  isBytes,
  readBytes,
  readBytesOrNull,
  readContent,
  readSize,
  sameBytes,
} from '@charstar/core/dialect';
import { MeasuredBuffer, measure } from './measured-buffer.js';
import { readMembers } from './measured-buffers.js';

/**
 * A read-only blib `String`: a {@link MeasuredBuffer}, a plain object with its fields, or any other string.
 * A JavaScript string or bare bytes end at their first NUL; in the others NULs are data. A NULL string object has
 * length 0, and so counts as empty.
 */
export type Measured = ByteLike | { length: number; buffer: ByteLike | null };

type Fields = Pick<MeasuredBuffer, 'length' | 'buffer'>;

function readMeasured(fn: string, value: Measured): Fields {
  if (isBytes(value)) return { length: cLength(readBytes(fn, value)), buffer: value };
  const fields = value instanceof MeasuredBuffer ? value : toFields(fn, value);
  measure(fn, fields);
  return fields;
}

function toFields(fn: string, value: Measured): Fields {
  if (isByteLike(value)) {
    const buffer = readContent(fn, value);
    return { length: buffer?.length ?? 0, buffer };
  }
  if (value?.buffer === undefined) failType(fn, 'a MeasuredBuffer or another string', value);
  return { length: readSize(fn, value.length), buffer: readBytesOrNull(fn, value.buffer) };
}

/** How many leading bytes agree in two strings of the same length. */
function agreement(a: Fields, b: Fields): number {
  return a.buffer === null || b.buffer === null ? 0 : commonPrefix(a.buffer, 0, b.buffer, 0, a.length);
}

function indexOfEqual(fn: string, source: Measured, count: number, samples: readonly Measured[]): number {
  // A JavaScript string is encoded only if a sample of another kind needs its bytes.
  let wanted = typeof source === 'string' ? undefined : readMeasured(fn, source);
  for (let index = 0; index < count; index++) {
    const sample = samples[index] as Measured;
    if (typeof source === 'string' && typeof sample === 'string') {
      if (equalTexts(source, sample)) return index;
    } else {
      wanted ??= readMeasured(fn, source);
      if (areEqual(wanted, readMeasured(fn, sample))) return index;
    }
  }
  return -1;
}

function areEqual(a: Fields, b: Fields): boolean {
  return (
    a.length === b.length && (a.buffer === null || b.buffer === null || sameBytes(a.buffer, 0, b.buffer, 0, a.length))
  );
}

/**
 * Compares two strings: -1 if their lengths differ, else the first index where they differ, else 0.
 *
 * **Warning:** 0 means both "equal" and "different at index 0", as blib documents. To test for equality, use
 * `rapidncmp(s1, 1, [s2]) === 0`.
 *
 * @throws `ERR_BOUNDS` if a string's `length` is past its buffer.
 * @example
 * rapidstrcmp(hallocString('stone'), hallocString('store')); // 3
 * rapidstrcmp('stone', 'stones'); // -1
 * rapidstrcmp('cat', 'cat'); // 0
 * rapidstrcmp('cat', 'bat'); // 0
 */
export function rapidstrcmp(s1: Measured, s2: Measured): number {
  const a = readMeasured('rapidstrcmp', s1);
  const b = readMeasured('rapidstrcmp', s2);
  if (a.length !== b.length) return -1;
  const index = agreement(a, b);
  return index === a.length ? 0 : index;
}

/**
 * The index of the first of `n` samples that equals `source` in every byte, or -1.
 *
 * @throws `ERR_BOUNDS` if there are fewer than `n` samples.
 * @example
 * rapidncmp('cat', 2, ['bat', 'cat']); // 1
 * rapidncmp('cat', 1, ['bat', 'cat']); // -1
 */
export function rapidncmp(source: Measured, n: number, samples: readonly Measured[]): number {
  const fn = 'rapidncmp';
  const count = readSize(fn, n);
  if (!Array.isArray(samples)) failType(fn, 'an array of strings', samples);
  if (count > samples.length) fail('ERR_BOUNDS', fn, `needs ${count} samples, but the array holds ${samples.length}`);
  return indexOfEqual(fn, source, count, samples);
}

/**
 * The index of the first member of `samples` that equals `source` in every byte, or -1.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * const verbs = ref(new MeasuredBuffers());
 * bSplitToStrings('GET PUT POST', ' ', verbs);
 * rapidStringscmp(hallocString('PUT'), verbs.value); // 1
 */
export function rapidStringscmp(source: Measured, samples: { members: readonly Measured[] }): number {
  const members = readMembers('rapidStringscmp', samples);
  return indexOfEqual('rapidStringscmp', source, members.length, members);
}
