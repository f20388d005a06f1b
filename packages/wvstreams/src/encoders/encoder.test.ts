import { inspect } from 'node:util';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WvDynBuf } from '../buffers/buf.js';
import * as wv from './index.js';

const { Deflate, Inflate } = wv.WvGzipEncoder;

function chainOf(...members: wv.WvEncoder[]): wv.WvEncoder {
  const chain = new wv.WvEncoderChain();
  for (const member of members) chain.append(member, true);
  return chain;
}

/** Everything that `encoder` makes of `bytes`, when they are given in separate calls at `cuts`. */
function encode(encoder: wv.WvEncoder, bytes: Uint8Array, cuts: number[] = []): Buffer {
  const [input, output] = [new WvDynBuf(1, 7), new WvDynBuf(1, 7)];
  let start = 0;
  for (const end of [...cuts.map((cut) => cut % (bytes.length + 1)).sort((a, b) => a - b), bytes.length]) {
    input.put(bytes.subarray(start), end - start);
    encoder.encode(input, output);
    start = end;
  }
  encoder.flush(input, output, true);
  return Buffer.from(output.get(output.used()) as Uint8Array);
}

const anyBytes = fc.uint8Array({ maxLength: 600, size: 'max' });
const cuts = fc.array(fc.nat(), { maxLength: 12 });
const madeOf = (...units: string[]) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 60, size: 'max' }).map((letters) => Buffer.from(letters));

const SUBJECTS: [string, () => wv.WvEncoder, fc.Arbitrary<Uint8Array>][] = [
  ['hex encoder', () => new wv.WvHexEncoder(), anyBytes],
  ['hex decoder', () => new wv.WvHexDecoder(), madeOf(...'0123456789abcdefABCDEF \n!')],
  ['base64 encoder', () => new wv.WvBase64Encoder(), anyBytes],
  ['base64 decoder', () => new wv.WvBase64Decoder(), madeOf(...'ABCDEFGHIJKLMNOPQRSTabcdefghij0189+/ \n=!')],
  ['backslash encoder', () => new wv.WvBackslashEncoder(), anyBytes],
  ['backslash decoder', () => new wv.WvBackslashDecoder(), madeOf(...'\\\\\\xx01378afn')],
  ['XOR', () => new wv.WvXOREncoder('key', 3), anyBytes],
  ['passthrough', () => new wv.WvPassthroughEncoder(), anyBytes],
  ['deflate', () => new wv.WvGzipEncoder(Deflate), madeOf('reed ', 'moss ', 'a', 'é')],
  ['inflate', () => new wv.WvGzipEncoder(Inflate), anyBytes.map((bytes) => deflateSync(bytes))],
  ['chain', () => chainOf(new wv.WvGzipEncoder(Deflate), new wv.WvBase64Encoder(), new wv.WvHexEncoder()), anyBytes],
];

test.each(SUBJECTS)('%s: the output does not depend on how the input is cut', (_, make, inputs) => {
  fc.assert(
    fc.property(inputs, cuts, (bytes, at) => {
      expect(encode(make(), bytes, at).toString('hex')).toBe(encode(make(), bytes).toString('hex'));
    }),
  );
});

test('hex and base64 agree with Buffer both ways', () => {
  fc.assert(
    fc.property(anyBytes, (bytes) => {
      const data = Buffer.from(bytes);
      expect(encode(new wv.WvHexEncoder(), data).toString()).toBe(data.toString('hex'));
      expect(encode(new wv.WvBase64Encoder(), data).toString()).toBe(data.toString('base64'));
      expect(encode(new wv.WvHexDecoder(), Buffer.from(data.toString('hex')))).toEqual(data);
      expect(encode(new wv.WvBase64Decoder(), Buffer.from(data.toString('base64')))).toEqual(data);
    }),
  );
});

test('memory of about the exact size gets the output, and nothing beyond it', () => {
  const lengths = fc.integer({ min: 4090, max: 4200 });
  fc.assert(
    fc.property(lengths, fc.integer({ min: -20, max: 20 }), (length, slack) => {
      const data = Buffer.from(Array.from({ length }, (_, i) => i * 7));
      const digits = data.toString('base64');
      const memory = Buffer.alloc(length + 40, 0xaa);
      const outlen = wv.ref(length + slack);
      expect(new wv.WvBase64Decoder().flushstrmem(digits, memory, outlen)).toBe(slack >= 0);
      expect(outlen.value).toBe(length + Math.min(slack, 0));
      expect(memory.equals(Buffer.alloc(length + 40, 0xaa).fill(data, 0, outlen.value))).toBe(true);
    }),
  );
});

test('a chain of the inverse encoders restores any bytes', () => {
  fc.assert(
    fc.property(anyBytes, cuts, (bytes, at) => {
      const there = chainOf(new wv.WvBackslashEncoder(), new wv.WvXOREncoder('key', 3), new wv.WvBase64Encoder());
      const back = chainOf(new wv.WvBase64Decoder(), new wv.WvXOREncoder('key', 3), new wv.WvBackslashDecoder());
      expect(encode(back, encode(there, bytes, at), at)).toEqual(Buffer.from(bytes));
    }),
  );
});

test('an encoder prints its state, and a chain its members', () => {
  const [decoder, inflater] = [new wv.WvHexDecoder(), new wv.WvGzipEncoder(Inflate)];
  const chain = chainOf(decoder, inflater);
  expect(inspect(chain)).toBe('WvEncoderChain([WvHexDecoder(ok), WvGzipEncoder(Inflate, ok)], ok)');
  expect(inspect(new wv.EncoderStream(decoder))).toBe('EncoderStream(WvHexDecoder(ok))');
  decoder.strflushstr('!');
  expect(inspect(decoder)).toBe("WvHexDecoder(error: invalid character '33' in hex input)");
  chain[Symbol.dispose]();
  expect(inspect(inflater)).toBe('WvGzipEncoder(destroyed)');
});
