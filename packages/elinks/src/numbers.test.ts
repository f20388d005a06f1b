import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as elinks from './index.js';

const int64 = fc
  .tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.bigInt(0n, 63n), fc.constantFrom(0n, 10n, 20n))
  .map(([value, dropped, zeros]) => BigInt.asIntN(64, (value >> dropped) << zeros));

const tenths = (value: bigint, unit: bigint) => `${value / unit}.${((value * 10n) / unit) % 10n}`;

function knum(value: bigint): string {
  if (value === 0n || value % 1024n !== 0n) return `${value}`;
  return value % 2n ** 20n === 0n ? `${value >> 20n}M` : `${value >> 10n}k`;
}

function xnum(value: bigint): string {
  if (value < 1024n) return `${value} B`;
  return value < 2n ** 20n ? `${tenths(value, 1024n)} KiB` : `${tenths(value, 2n ** 20n)} MiB`;
}

function duration(value: bigint): string {
  if (value < 0n) return '0:00';
  const clock = new Date(Number(value % 86_400n) * 1000).toISOString().slice(11, 19);
  const days = value < 86_400n ? '' : `${value / 86_400n}d `;
  return days + (value < 3600n ? clock.slice(3) : clock).replace(/^0/, '');
}

test.each([
  ['add_long_to_string', elinks.add_long_to_string, String],
  ['add_knum_to_string', elinks.add_knum_to_string, knum],
  ['add_xnum_to_string', elinks.add_xnum_to_string, xnum],
  ['add_duration_to_string', elinks.add_duration_to_string, duration],
])('%s agrees with bigint arithmetic, for numbers and bigints', (_, append, model) => {
  fc.assert(
    fc.property(int64, (value) => {
      for (const form of BigInt(Number(value)) === value ? [value, Number(value)] : [value]) {
        expect(String(append(elinks.init_string(new elinks.ElinksString()), form))).toBe(model(value));
      }
    }),
  );
});
