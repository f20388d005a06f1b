/**
 * Why a call was refused.
 *
 * - `ERR_BOUNDS`: it would read or write outside a buffer.
 * - `ERR_ARGUMENT`: a wrong type, a NULL that C would dereference, or a missing argument.
 * - `ERR_STATE`: use after destroy, or before init.
 * - `ERR_LIMIT`: past a documented limit of size or depth.
 */
export type ErrorCode = 'ERR_BOUNDS' | 'ERR_ARGUMENT' | 'ERR_STATE' | 'ERR_LIMIT';

/** The one error that charstar throws. A call that throws has changed nothing. */
export class CharstarError extends Error {
  override readonly name = 'CharstarError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(typeof message === 'string' ? message : describe(message), options);
    this.code = code;
  }
}

/** Throws a {@link CharstarError} whose message starts with the name of the function `fn`. */
export function fail(code: ErrorCode, fn: string, problem: string): never {
  throw new CharstarError(code, `${fn}: ${problem}`);
}

/** Throws `ERR_ARGUMENT`, saying what `fn` expected and what it got. */
export function failType(fn: string, expected: string, value: unknown): never {
  fail('ERR_ARGUMENT', fn, `expected ${expected}, got ${describe(value)}`);
}

// Never converts an object, whose own methods could throw, or quotes a string, which could be huge.
function describe(value: unknown): string {
  if (value == null || typeof value === 'number' || typeof value === 'boolean') return String(value);
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
