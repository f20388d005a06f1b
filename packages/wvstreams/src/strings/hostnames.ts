import { ByteBuffer, cLength, isAlphanumeric } from '@charstar/core/dialect';
import { ByteSet } from './byte-set.js';
import { forEachPiece } from './lists/split.js';
import { borrowParameter, borrowRequired, type WvStringParm } from './parameter.js';
import { builtString, WvString } from './string.js';

const [HYPHEN, DOT, UNDERSCORE, LETTER_X] = [0x2d, 0x2e, 0x5f, 0x78];

/**
 * A host name as an LDAP distinguished name. Quirks: nothing is escaped, and NULL gives `cn=(nil)`.
 *
 * @example
 * encode_hostname_as_DN('example.org').toString(); // 'dc=example,dc=org,cn=example.org'
 */
export function encode_hostname_as_DN(hostname: WvStringParm): WvString {
  const bytes = borrowParameter('encode_hostname_as_DN', hostname, 0);
  if (bytes === null) return new WvString('cn=(nil)');
  const out = new ByteBuffer('encode_hostname_as_DN');
  forEachPiece(bytes, new ByteSet().add(DOT), 0, false, (start, end) => {
    out.appendAscii('dc=');
    out.append(bytes, start, end);
    out.appendAscii(',');
  });
  out.appendAscii('cn=');
  out.append(bytes, 0, cLength(bytes));
  return builtString(out);
}

/**
 * Makes a host name of `name`. ASCII letters, digits and dots stay, each run of `-` and `_` becomes one `-`, and other
 * bytes go. An `x` is added at each end that is not a letter or digit, so an empty name gives `x`.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * nice_hostname('_my__pc!').toString(); // 'x-my-pc'
 */
export function nice_hostname(name: WvStringParm): WvString {
  const bytes = borrowRequired('nice_hostname', name, 0);
  const end = cLength(bytes);
  const out = new ByteBuffer('nice_hostname');
  const last = () => out.bytes[out.length - 1] as number;
  if (!isAlphanumeric(bytes[0] ?? 0)) out.push(LETTER_X);
  for (let i = 0; i < end; i++) {
    const byte = bytes[i] as number;
    if (isAlphanumeric(byte) || byte === DOT) out.push(byte);
    else if ((byte === HYPHEN || byte === UNDERSCORE) && last() !== HYPHEN) out.push(HYPHEN);
  }
  if (!isAlphanumeric(last())) out.push(LETTER_X);
  return builtString(out);
}
