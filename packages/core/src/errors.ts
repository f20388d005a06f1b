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
  fail('ERR_ARGUMENT', fn, `expected ${expected}, got ${describe(value)}${conversionHint(value)}`);
}

/** Throws `ERR_ARGUMENT` for a format's argument, naming its `position`, counted from 1, and its `conversion`. */
export function failArgument(
  fn: string,
  position: number,
  conversion: string,
  expected: string,
  value: unknown,
): never {
  const problem = `is ${describe(value)}; expected ${expected}${conversionHint(value)}`;
  fail('ERR_ARGUMENT', fn, `${argumentName(position, conversion)}, ${problem}`);
}

export function argumentName(position: number, conversion: string): string {
  return `argument ${position}, for ${conversion}`;
}

// Never converts an object, whose own methods could throw, or quotes a string, which could be huge.
function describe(value: unknown): string {
  if (value == null || typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  const kind = memoryKind(value) ?? 'object';
  return `${/^[AIo]/.test(kind) ? 'an' : 'a'} ${kind}`;
}

/** The class of a buffer or a view of one, from this realm or another. */
function memoryKind(value: unknown): string | undefined {
  try {
    return /^\[object (\w*ArrayBuffer|\w+Array|DataView)]$/.exec(Object.prototype.toString.call(value))?.[1];
  } catch {
    return undefined;
  }
}

function conversionHint(value: unknown): string {
  const kind = memoryKind(value);
  if (kind === undefined || kind === 'Uint8Array') return '';
  return ` (to pass its bytes, write new Uint8Array(${kind.endsWith('Buffer') ? 'x' : 'x.buffer, x.byteOffset, x.byteLength'}))`;
}
