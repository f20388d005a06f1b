import type { ByteLike } from '@charstar/core';
import { borrowBytes, cLength, decodeLatin1 } from '@charstar/core/dialect';

const NAMES: readonly string[] = [
  'us-ascii',
  'iso-8859-1',
  'iso-8859-2',
  'iso-8859-3',
  'iso-8859-4',
  'iso-8859-5',
  'iso-8859-6',
  'iso-8859-7',
  'iso-8859-8',
  'iso-8859-9',
  'iso-8859-10',
  'iso-8859-13',
  'iso-8859-14',
  'iso-8859-15',
  'iso-8859-16',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1256',
  'windows-1257',
  'cp437',
  'cp737',
  'cp850',
  'cp852',
  'cp866',
  'x-cp866-u',
  'x-mac',
  'x-mac-ce',
  'x-kam-cs',
  'koi8-r',
  'koi8-u',
  'koi8-ru',
  'tcvn-5712',
  'viscii',
  'utf-8',
];

// More than any name needs, so that a long input is not read to its end.
const ENOUGH = 16;

/**
 * The index of the code page called `name`, in any case, for `add_cp_html_to_string`; or -1.
 *
 * The names are `us-ascii`, `ISO-8859-1` to `-10` and `-13` to `-16`, `windows-1250`, `-1251`, `-1252`, `-1256` and
 * `-1257`, `cp437`, `cp737`, `cp850`, `cp852`, `cp866`, `x-cp866-u`, `x-mac`, `x-mac-ce`, `x-kam-cs`, `koi8-r`,
 * `koi8-u`, `koi8-ru`, `TCVN-5712`, `VISCII` and `utf-8`. Aliases such as `latin1` are unknown.
 *
 * @throws `ERR_ARGUMENT` for NULL.
 * @example
 * get_cp_index('KOI8-R'); // 29
 * get_cp_index('klingon'); // -1
 */
export function get_cp_index(name: ByteLike): number {
  const fn = 'get_cp_index';
  const bytes = borrowBytes(fn, name, 0, ENOUGH);
  return NAMES.indexOf(decodeLatin1(fn, bytes, 0, cLength(bytes, ENOUGH)).toLowerCase());
}
