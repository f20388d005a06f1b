import type { ByteLike } from '@charstar/core';
import { readBoolean } from '@charstar/core/dialect';
import { noSpace } from '../errors.js';
import { type cRecorder, recordAscii } from '../recorder.js';
import { ValueType } from './value-type.js';

type Words = readonly [yes: string, no: string];

function parseBool(format: string): Words | undefined {
  if (format === '' || format === 'l') return ['true', 'false'];
  if (format === 'U') return ['TRUE', 'FALSE'];
  return format === 'Cc' ? ['True', 'False'] : undefined;
}

export const boolType = /* @__PURE__ */ new ValueType({
  parse: parseBool,
  read: readBoolean,
  write: (_fn, rec, value, words) => recordAscii(rec, words[value ? 0 : 1]) || noSpace(rec),
});

/**
 * Writes `value` in the format `l` (`true`, the default), `U` (`TRUE`) or `Cc` (`True`).
 * Returns false and writes nothing for another format (`err` 3) or for lack of room (`err` 1).
 *
 * @throws `ERR_ARGUMENT` unless `value` is a boolean.
 * @example
 * const rec = recorder_c_(8);
 * write_bool_c(rec, false, 'Cc');
 * text(rec); // 'False'
 */
export function write_bool_c(rec: cRecorder, value: boolean, fmt: ByteLike): boolean {
  return boolType.write('write_bool_c', rec, value, fmt);
}
