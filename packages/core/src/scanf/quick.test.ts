import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cstr, ref, sscanf, text } from '../index.js';
import { assign } from './assign.js';
import { Match, UNCHANGED } from './match.js';
import { parseScanFormat } from './parse-format.js';
import { DECLINED, scanQuickly } from './quick.js';
import { scan } from './sscanf.js';
import { matchStream } from './stream.js';

const LIMITS = ['9223372036854775807', '9223372036853000000', '18446744073708000000', 'ffffffff81000000', '4294967295'];
const line = fc.array(fc.constantFrom(...'000179  \n\0-+.exf,%éÃ', '0x', 'inf', '(nil)', '1e999', ...LIMITS));
const CONVERSIONS = '%d %u %i %2i %hhd %hx %o %ld %lu %lx %p %f %3lf %s %2s %c %*s %[0-9e] %[^,] %n %% , é'.split(' ');
const pattern = fc.array(fc.constantFrom(' ', ...CONVERSIONS), { maxLength: 4 });
const show = (outs) => outs.map((out) => out.value ?? out.toString('hex'));

test('the quick path declines or equals the full one, on bytes, strings and streams', () => {
  const taken = { bytes: 0, string: 0, stream: 0 };
  const numRuns = 30 * fc.readConfigureGlobal().numRuns;
  fc.assert(
    fc.property(line, pattern, (pieces, parts) => {
      const format = parseScanFormat('f', Buffer.from(parts.join('')));
      const targets = format.directives.filter(({ argument }) => argument >= 0);
      const makeOuts = () => targets.map(({ kind }) => (kind === 'text' ? Buffer.alloc(256, 1) : ref(7)));
      const bytes = Buffer.from(pieces.join(''));
      for (const form of ['bytes', 'string', 'stream']) {
        const input = form === 'string' ? pieces.join('') : bytes;
        const [outs, wanted, errno] = [makeOuts(), makeOuts(), ref(UNCHANGED)];
        const window = form === 'stream' ? { start: 0, end: bytes.length } : null;
        const count = scanQuickly(input, format, outs, errno, window);
        if (count === DECLINED) {
          expect([show(outs), errno.value, window?.start ?? 0]).toEqual([show(wanted), UNCHANGED, 0]);
          continue;
        }
        taken[form]++;
        const match = new Match('f', format);
        if (form === 'stream') matchStream(match, { bytes, start: 0, end: bytes.length, fill: () => false });
        else match.advance(bytes, 0, bytes.length, 0);
        expect([count, errno.value]).toEqual([assign('f', format, match, wanted), match.errno]);
        expect(show(outs)).toEqual(show(wanted));
        if (window !== null) expect(window.start).toBe(match.consumed);
      }
    }),
    { numRuns },
  );
  expect(Math.min(...Object.values(taken))).toBeGreaterThan(numRuns / 3);
});

test("a scan in a Ref's setter leaves the outer one alone", () => {
  const [inner, second, word] = [ref(0), ref(0), cstr('', 8)];
  const stored = [];
  const first = {
    get value() {
      return 0;
    },
    set value(value) {
      stored.push(value);
      sscanf('8 9 nine', '%*d %d %s', inner, cstr('', 8));
    },
  };
  expect(sscanf('1 2 two', '%d %d %s', first, second, word)).toBe(3);
  expect([stored.at(-1), second.value, text(word), inner.value]).toEqual([1, 2, 'two', 9]);
});

test('texts and directives are read whole on both sides of the room for them', () => {
  for (let length = 1018; length < 1028; length++) {
    const [first, second] = [cstr('', 2000), cstr('', 8)];
    expect(sscanf(`${'a'.repeat(length)} bcd`, '%s %s', first, second)).toBe(2);
    expect([text(first).length, text(second)]).toEqual([length, 'bcd']);
  }
  for (let count = 62; count < 67; count++) {
    const numbers = Array.from({ length: count }, (_, i) => i + 1);
    const outs = numbers.map(() => ref(0));
    expect(sscanf(numbers.join(' '), '%d'.repeat(count), ...outs)).toBe(count);
    expect(outs.map(({ value }) => value)).toEqual(numbers);
  }
});

test('out-parameters that are not in an array are refused', () => {
  for (const outs of [null, undefined, { length: 1, 0: ref(0) }]) {
    expect(() => scan('f', '1', '%d', outs)).toThrow('expected an array of arguments');
  }
});
