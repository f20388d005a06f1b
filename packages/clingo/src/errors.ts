import { cstr } from '@charstar/core';
import { checkReadable, type cRecorder } from './recorder.js';

/** A recorder's `err` after text did not fit. */
export const c_NotEnoughRecorderSpace = 1;

/** A recorder's `err` after a placeholder's format was longer than 32 bytes. */
export const c_ToLargeWriteFormat = 2;

/** A recorder's `err` after a format outside its type's grammar, or an unknown type. */
export const c_InvalidWriteFormat = 3;

/**
 * The values that writing leaves in a recorder's `err`. Each is also exported on its own, as C has them.
 *
 * @example
 * c_WriteError.c_InvalidWriteFormat; // 3
 */
export const c_WriteError = /* @__PURE__ */ Object.freeze({
  c_NotEnoughRecorderSpace,
  c_ToLargeWriteFormat,
  c_InvalidWriteFormat,
} as const);

/** One of the three error values. */
export type c_WriteError = (typeof c_WriteError)[keyof typeof c_WriteError];

/**
 * The message of each {@link c_WriteError}, by its value.
 *
 * @example
 * cWRITE_ERROR_[c_NotEnoughRecorderSpace]; // 'not enough recorder space'
 */
export const cWRITE_ERROR_: Readonly<Record<c_WriteError, string>> = /* @__PURE__ */ Object.freeze({
  [c_NotEnoughRecorderSpace]: 'not enough recorder space',
  [c_ToLargeWriteFormat]: 'to large write format string',
  [c_InvalidWriteFormat]: 'invalid write format string',
});

/**
 * The message for the recorder's `err` as a new C string, a *copy*. It is empty for 0 and for a value of your own.
 *
 * @example
 * const rec = recorder_c_(2);
 * write_bool_c(rec, true, ''); // false
 * text(write_error_msg_c(rec)); // 'not enough recorder space'
 */
export function write_error_msg_c(rec: cRecorder): Uint8Array {
  checkReadable('write_error_msg_c', rec);
  return cstr(cWRITE_ERROR_[rec.err as c_WriteError] ?? '');
}

/** Notes `error` in the recorder, and returns the false that the failing function returns. */
export function refuse(rec: cRecorder, error: c_WriteError): false {
  rec.err = error;
  return false;
}

/** Notes that text did not fit. */
export function noSpace(rec: cRecorder): false {
  return refuse(rec, c_NotEnoughRecorderSpace);
}
