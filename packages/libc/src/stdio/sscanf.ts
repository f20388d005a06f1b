import type { ByteLike } from '@charstar/core';
import { scan, scanToValues } from '@charstar/core/dialect';
import { errno } from '../errno/errno.js';
import type { ScanArguments, ScanFormat, ScanValues } from '../formats/scan.js';

/**
 * Reads the fields of `format` from `input` into `outs`. Returns how many it assigned, or `EOF` if the input ended
 * before the first.
 *
 * It has the conversions `d i u o x X p a e f g c s [ n %`, `*`, widths, the modifiers `hh h l ll z j t L` and `n$`
 * positions. Numbers go to a `Ref`, as a `bigint` for a 64-bit integer. Texts go to a `Uint8Array`; `%ms`, `%mc` and
 * `%m[` put a *copy* in a `Ref`. The compiler checks `outs` against a literal format.
 *
 * Quirks: an integer past 64 bits sets `errno` to `ERANGE`, but one that is only too wide for its target wraps
 * silently. A dangling `1e`, or `0x` in an integer, is consumed.
 *
 * @throws `ERR_BOUNDS` if a text and its terminator do not fit their array; `%c` writes no terminator.
 * @throws `ERR_ARGUMENT` for a missing out-parameter, one of the wrong kind, or a wide or unknown conversion.
 * @throws `ERR_LIMIT` for a width or a format past core's limits.
 * @example
 * const name = ref<Uint8Array | null>(null);
 * const size = ref(0);
 * sscanf('wall = 0x40', '%m[a-z] = %i', name, size); // 2
 * [text(name.value), size.value]; // ['wall', 64]
 */
export function sscanf<F extends ByteLike>(input: ByteLike, format: ScanFormat<F>, ...outs: ScanArguments<F>): number {
  return scan('sscanf', input, format, outs, errno);
}

/** {@link sscanf} with its out-parameters in an array. */
export function vsscanf<F extends ByteLike>(
  input: ByteLike,
  format: ScanFormat<F>,
  outs: Readonly<ScanArguments<F>>,
): number {
  return scan('vsscanf', input, format, outs, errno);
}

/**
 * {@link sscanf} without out-parameters: every value that it would assign, or `null` unless the whole format matched.
 * Texts are JavaScript strings, 64-bit integers are `bigint`s, and `%n` counts as a value. Input may be left over.
 *
 * @throws `ERR_ARGUMENT` for a wide or unknown conversion.
 * @example
 * scanValues('640x480', '%dx%d'); // [640, 480]
 * scanValues('640', '%dx%d'); // null
 */
export function scanValues<F extends ByteLike>(input: ByteLike, format: ScanFormat<F>): ScanValues<F> | null {
  return scanToValues('scanValues', input, format, errno) as ScanValues<F> | null;
}
