import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { CharstarError, cstr, ref, sscanf, strtod, strtoll, text } from '../index.js';
import { scanFloats } from './floats.js';
import { scan, scanStream } from './sscanf.js';

test('strtod agrees with Number on long decimals', () => {
  const digits = fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: 1, maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(digits, digits, fc.integer({ min: -370, max: 320 }), (whole, fraction, exponent) => {
      const decimal = `${whole}.${fraction}e${exponent}`;
      expect(strtod(decimal)).toBe(Number(decimal));
    }),
  );
});

test('a digit far beyond a tie still decides it', () => {
  const tie = `9007199254740993.${'0'.repeat(2000)}`;
  expect([strtod(tie), strtod(`${tie}1`)]).toEqual([2 ** 53, 2 ** 53 + 2]);
});

test('a number is read whole wherever a long string is cut for encoding', () => {
  for (let spaces = 225; spaces < 270; spaces++) {
    const input = `${' '.repeat(spaces)}-12.5e+2 infinity${' x'.repeat(600)}`;
    const [first, second, end] = [ref(0), ref(0), ref(0)];
    expect([sscanf(input, '%f%f', first, second), first.value, second.value]).toEqual([2, -1250, Infinity]);
    const floats = new Float64Array(3);
    expect([scanFloats('f', input, floats, 3), ...floats]).toEqual([2, -1250, Infinity, 0]);
    expect([strtod(input, end), end.value, strtoll(input, null, 0)]).toEqual([-1250, spaces + 8, -12n]);
  }
});

test('a destination may be the input', () => {
  const line = cstr('one two');
  const other = cstr('', 8);
  expect(sscanf(line, '%s %s', line.subarray(4), other)).toBe(2);
  expect([text(line), text(other)]).toEqual(['one one', 'two']);
});

test('any format either scans or is refused with nothing assigned', () => {
  const piece = fc.constantFrom(...'%%%%*$12hldisfcxn[]^- a', '2000000000');
  const input = fc.string({ unit: fc.constantFrom(...'01 -xe.a]é') });
  fc.assert(
    fc.property(fc.string({ unit: piece }), input, fc.array(fc.boolean(), { maxLength: 3 }), (pattern, line, kinds) => {
      const make = () => kinds.map((isText) => (isText ? new Uint8Array(3).fill(0xaa) : ref(7)));
      const outs = make();
      let count = -1;
      try {
        count = sscanf(line, pattern, ...outs);
      } catch (error) {
        expect(error).toBeInstanceOf(CharstarError);
        expect(outs).toEqual(make());
      }
      expect(count).toBeLessThanOrEqual(pattern.split('%').length - 1);
    }),
    { numRuns: 10 * fc.readConfigureGlobal().numRuns },
  );
});

test('an error says where', () => {
  expect(() => sscanf('1 2', '%d %*d %3d', ref(0), 5)).toThrow('sscanf: argument 2, for %3d, is 5');
  expect(() => sscanf('a', '%[a-z]', new ArrayBuffer(4))).toThrow(/argument 1, for %\[a-z], .*new Uint8Array\(x\)/);
  expect(() => sscanf('1 abc', '%d %s', ref(0), new Uint8Array(3))).toThrow('argument 2, for %s, needs 4 bytes');
  expect(() => sscanf('1', '%d,%lf', ref(0))).toThrow('argument 2, for %lf, is missing');
});

/** A stream that gets `step` bytes at a time, and moves its unread ones whenever it does. */
function trickle(content, step) {
  let given = 0;
  return {
    bytes: new Uint8Array(0),
    start: 0,
    end: 0,
    get consumed() {
      return given - (this.end - this.start);
    },
    fill() {
      const piece = content.subarray(given, given + step);
      const unread = this.bytes.subarray(this.start, this.end);
      this.start = given % 3;
      this.bytes = Buffer.concat([new Uint8Array(this.start), unread, piece, Buffer.from('77')]);
      this.end = this.bytes.length - 2;
      given += piece.length;
      return piece.length > 0;
    },
  };
}

test('a stream scans as a string does, wherever it is cut', () => {
  const piece = fc.constantFrom(...'0019 -.ex,a', 'inf', 'nan', '1e999', '9'.repeat(1100), ' '.repeat(1100));
  const conversion = fc.constantFrom(...'%d,%3i,%lx,%lf,%4f,%ms,%2mc,%m[0-9a],%n, ,x,%*s'.split(','));
  fc.assert(
    fc.property(
      fc.array(piece),
      fc.array(conversion, { maxLength: 4 }),
      fc.constantFrom(1, 3, 700),
      (pieces, parts, step) => {
        const [line, pattern] = [pieces.join(''), parts.join('')];
        const results = (run) => {
          const [outs, errno] = [parts.map(() => ref(7)), ref(1)];
          return [run(outs, errno), outs, errno];
        };
        const [whole, cut] = [trickle(Buffer.from(line), 1e6), trickle(Buffer.from(line), step)];
        const expected = results((outs, errno) => scan('f', line, pattern, outs, errno));
        for (const source of [whole, cut]) {
          expect(results((outs, errno) => scanStream('f', source, pattern, outs, errno))).toEqual(expected);
        }
        expect(cut.consumed).toBe(whole.consumed);
      },
    ),
  );
});

test.each([
  ['%d', '12\n'],
  ['%c', 'a'],
  ['%2s', 'ab'],
  ['%3f', '1.5'],
  ['%f', 'nan'],
  ['a%%', 'a%'],
])('%s asks a stream for nothing after %j', (pattern, line) => {
  const fill = vi.fn(() => false);
  const source = { bytes: Buffer.from(line), start: 0, end: line.length, fill };
  scanStream('f', source, pattern.replace(/^%/, '%*'), [], ref(0));
  expect([source.start, fill.mock.calls.length]).toEqual([line.trimEnd().length, 0]);
});

// The expected values are glibc 2.36's, with errno 5 before the call.
test.each([
  ['1e999', '%*lf', 34],
  ['1e999', '%*lf %*lf', 5],
  ['', '%*d', 0],
  ['nan(99999999999999999999)', '%*f', 5],
])('scanning %j with %s leaves errno at %i', (line, pattern, expected) => {
  const errno = ref(5);
  scan('f', line, pattern, [], errno);
  expect(errno.value).toBe(expected);
});
