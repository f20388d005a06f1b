import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WvInPlaceBuf } from '../buffers/in-place-buf.js';
import * as wv from './index.js';

type Kind = new () => wv.WvEncoder;

/** Base64 on either side of each size threshold, mostly with one character replaced. */
const texts = fc
  .tuple(
    fc.constantFrom(0, 60, 6140, 36860),
    fc.nat(8),
    fc.nat(),
    fc.constantFrom('', '', ...'=-_ !\\éŁ\0'),
    fc.boolean(),
  )
  .map(([base, extra, place, noise, isNearEnd]) => {
    const digits = Buffer.alloc(base + extra, 'reed\xfb\xff', 'latin1').toString('base64');
    const at = isNearEnd ? Math.max(digits.length - 1 - (place % 4), 0) : place % (digits.length + 1);
    return digits.slice(0, at) + noise + digits.slice(at + noise.length);
  });

/** All that two calls show. */
function observe(encoder: wv.WvEncoder, calls: [string, boolean, boolean][], capacity: number): unknown[] {
  return calls.map(([text, isCounted, finish]) => {
    const [memory, length] = [Buffer.alloc(capacity), wv.ref(capacity)];
    const success = isCounted
      ? encoder.flushmemmem(text, text.length, memory, length, finish)
      : encoder.flushstrmem(text, memory, length, finish);
    const output = memory.toString('latin1', 0, length.value);
    return [success, output, encoder.isfinished(), String(encoder.geterror())];
  });
}

test.each<Kind>([wv.WvBase64Decoder, wv.WvBase64Encoder, wv.WvBackslashDecoder, wv.WvBackslashEncoder])(
  '%o gives what its subclass, which goes through buffers, gives',
  (Encoder) => {
    const calls = fc.array(fc.tuple(texts, fc.boolean(), fc.boolean()), { minLength: 1, maxLength: 2 });
    const Subclass = class extends (Encoder as typeof wv.WvHexDecoder) {};
    fc.assert(
      fc.property(calls, fc.constantFrom(3, 63, 80_000), (made, capacity) => {
        expect(observe(new Encoder(), made, capacity)).toEqual(observe(new Subclass(), made, capacity));
      }),
    );
  },
);

test("a subclass's _encode sees short input too", () => {
  class Quoted extends wv.WvHexEncoder {
    protected override _encode(...[inbuf, outbuf, flush]: Parameters<wv.WvEncoder['flush']>): boolean {
      outbuf.putch('#');
      return super._encode(inbuf, outbuf, flush === true);
    }
  }
  expect(new Quoted().strflushstr('a').toString()).toBe('#61');
});

test('long output fits a buffer of exactly its size, and one byte less changes nothing', () => {
  const text = 'a\n'.repeat(10_000);
  const [tight, exact] = [new WvInPlaceBuf(29_999), new WvInPlaceBuf(30_000)];
  const encoder = new wv.WvBackslashEncoder();
  expect(() => encoder.flushstrbuf(text, tight)).toThrow(expect.objectContaining({ code: 'ERR_BOUNDS' }));
  expect(tight.used()).toBe(0);
  expect(encoder.flushstrbuf(text, exact)).toBe(true);
  expect(exact.getstr().toString()).toBe('a\\n'.repeat(10_000));
});
