import type { ByteLike } from '@charstar/core';
import { hexDigit } from '@charstar/core/dialect';
import { isShellSafe } from './characters.js';
import { appendCounted, type Encoder } from './encode.js';
import type { ElinksString } from './string.js';

const HYPHEN = 0x2d;
const PERCENT = 0x25;

const escapeUnsafe: Encoder = (out, bytes, length) => {
  let isSafe = false;
  for (let i = 0; i < length; i++) {
    const byte = bytes[i] as number;
    if (byte !== HYPHEN) isSafe = isShellSafe(byte);
    out.push(isSafe ? byte : PERCENT);
    if (isSafe) continue;
    out.push(hexDigit(byte >> 4, false));
    out.push(hexDigit(byte & 15, false));
  }
};

/**
 * Appends `cmdlen` bytes of `cmd`, and returns `string`. A byte that `is_safe_in_shell` refuses is written as `%xx`.
 * A `-` stays if the last other byte before it was safe, so the text never starts an option.
 *
 * @throws `ERR_BOUNDS` if `cmdlen` is past the end of `cmd`.
 * @example
 * String(add_shell_safe_to_string(init_string(new ElinksString()), '-a-b -c', 7)); // '%2da-b%20%2dc'
 */
export function add_shell_safe_to_string(string: ElinksString, cmd: ByteLike, cmdlen: number): ElinksString {
  return appendCounted('add_shell_safe_to_string', string, cmd, cmdlen, escapeUnsafe);
}
