import { constants, deflateRawSync, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { WvBuf } from '../buffers/buf.js';
import * as wv from './index.js';

type Make = () => wv.WvEncoder;

const chain =
  (...members: Make[]): Make =>
  () => {
    const made = new wv.WvEncoderChain();
    for (const make of members) made.append(make(), true);
    return made;
  };
const copy: Make = () => new wv.WvPassthroughEncoder();
const unhex: Make = () => new wv.WvHexDecoder();
const unbase64: Make = () => new wv.WvBase64Decoder();
const unescaping: Make = () => new wv.WvBackslashDecoder();
const inflate: Make = () => new wv.WvGzipEncoder(wv.WvGzipEncoder.Inflate);
const slowInflate: Make = () => new wv.WvGzipEncoder(wv.WvGzipEncoder.Inflate, 7);
const salvage: Make = () => Object.assign(inflate(), { ignore_decompression_errors: true });

/** A user's decoder, which reads pairs of bytes and keeps the first of each. */
class Pairs extends wv.WvEncoder {
  protected _encode(inbuf: WvBuf, outbuf: WvBuf, flush: boolean): boolean {
    while (inbuf.used() >= 2) outbuf.put(inbuf.get(2) as Uint8Array, 1);
    return !flush || inbuf.used() === 0;
  }
}

/** All output, and the error that ended it. */
async function run(make: Make, chunks: wv.EncoderStreamChunk[], lenient = false) {
  const { readable, writable } = new wv.EncoderStream(make(), { lenient });
  const writer = writable.getWriter();
  const written = Promise.allSettled([...chunks.map((chunk) => writer.write(chunk)), writer.close()]);
  const result: { output: string; error?: string } = { output: '' };
  try {
    for await (const chunk of readable) result.output += Buffer.from(chunk).toString('latin1');
  } catch (error) {
    expect(error).toMatchObject({ code: 'ERR_ARGUMENT' });
    result.error = (error as Error).message;
  }
  expect((await written).at(-1)?.status).toBe(result.error ? 'rejected' : 'fulfilled');
  return result;
}

const packed = deflateSync('abc');
const NESTINGS: [string, (make: Make) => Make][] = [
  ['alone', (make) => make],
  ['first in a chain', (make) => chain(make, copy)],
  ['deep in chains', (make) => chain(copy, chain(chain(copy, make), chain()), copy)],
];

describe.each(NESTINGS)('%s', (_, nest) => {
  test.each<[string, Make, wv.EncoderStreamChunk[], string]>([
    ['hex input ends', unhex, ['616'], 'a'],
    ['base64 input ends', unbase64, ['YWJjZ'], 'abc'],
    ['base64 input ends', unbase64, ['YWJjZ='], 'abc'],
    ['#89 after base64 padding', unbase64, ['YQ==', 'YmM='], 'a'],
    ['#89 after base64 padding', unbase64, ['YQ==YmM='], 'a'],
    ['backslash escape', unescaping, ['a\\'], 'a\\'],
    ['backslash escape', unescaping, ['a\\', 'x'], 'a\\x'],
    ['cut short', inflate, [packed.subarray(0, -1)], 'abc'],
    ['cut short', inflate, [], ''],
    ['follows the end', inflate, [packed, packed], 'abc'],
    ['follows the end', inflate, [Buffer.concat([packed, Buffer.from('\n')])], 'abc'],
    ['incomplete group', () => new Pairs(), ['a-b'], 'a'],
  ])('fails with "%s", unless lenient (%#)', async (message, make, chunks, output) => {
    expect(await run(nest(make), chunks)).toEqual({ output, error: expect.stringContaining(message) });
    expect(await run(nest(make), chunks, true)).toEqual({ output });
  });

  test.each<[Make, wv.EncoderStreamChunk[], string]>([
    [unbase64, ['YQ=', '=', '\r\n', ' '], 'a'],
    [unbase64, ['YQ'], 'a'],
    [unbase64, ['YWI'], 'ab'],
    [unhex, ['6', '1\n'], 'a'],
    [unescaping, ['\\\\', '\\x4'], '\\\x04'],
    [() => new wv.WvBase64Encoder(), ['a'], 'YQ=='],
    [chain(() => new wv.WvBase64Encoder(), unbase64), ['a'], 'a'],
    [chain(() => new wv.WvGzipEncoder(wv.WvGzipEncoder.Deflate), slowInflate), ['a'.repeat(70)], 'a'.repeat(70)],
    [() => new Pairs(), ['a', '-b-'], 'ab'],
  ])('accepts whole input (%#)', async (make, chunks, output) => {
    expect(await run(nest(make), chunks)).toEqual({ output });
  });
});

test('every cut of a zlib stream fails', async () => {
  for (let length = 0; length < packed.length; length++) {
    const digits = packed.subarray(0, length).toString('base64');
    expect((await run(chain(unbase64, inflate), [digits])).error).toContain('cut short');
  }
});

test('an ArrayBuffer and any view of one are chunks, unless detached', async () => {
  const { buffer } = Uint8Array.of(97, 98, 99, 100);
  const chunks = [buffer, new DataView(buffer, 1, 1), new Uint16Array(buffer, 2)];
  expect(await run(copy, chunks)).toEqual({ output: 'abcdbcd' });
  structuredClone(buffer, { transfer: [buffer] });
  for (const chunk of chunks) expect((await run(copy, [chunk])).error).toContain('detached');
});

test('a surrogate without its partner becomes U+FFFD, in its place', async () => {
  expect(await run(copy, ['\ud83d', Uint8Array.of(97), '\ud83d'])).toEqual({ output: '\xef\xbf\xbda\xef\xbf\xbd' });
});

describe('where chunks are cut changes neither the output nor the error', () => {
  const cuts = fc.array(fc.nat(), { minLength: 1, maxLength: 10 });
  const madeOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });

  function cut<T extends string | Buffer>(whole: T, at: number[]): T[] {
    const ends = [...at.map((each) => each % (whole.length + 1)).sort((a, b) => a - b), whole.length];
    return ends.map((end, i) => whole.slice(ends[i - 1] ?? 0, end) as T);
  }

  /** Mostly whole; otherwise cut short, changed in one byte, or followed by more. */
  const damaged = (inputs: fc.Arbitrary<Buffer>) =>
    fc.tuple(inputs, fc.nat(5), fc.nat(), fc.constantFrom(...'= \\!A0')).map(([bytes, kind, place, noise]) => {
      const at = place % (bytes.length + 1);
      const [head, tail, extra] = [bytes.subarray(0, at), bytes.subarray(at + 1), Buffer.from(noise)];
      return Buffer.concat([[head], [head, extra, tail], [bytes, extra], [bytes, bytes]][kind] ?? [bytes]);
    });
  const plain = madeOf('reed', 'a'.repeat(30), '\\x4', '\\', '6', '=').map((text) => Buffer.from(text));
  const as = (form: 'hex' | 'base64', inputs: fc.Arbitrary<Buffer>) =>
    damaged(inputs.map((bytes) => Buffer.from(bytes.toString(form))));
  const deflated = (inputs: fc.Arbitrary<Buffer>) => damaged(inputs.map((bytes) => deflateSync(bytes)));
  const flushed = plain.map((bytes) =>
    Buffer.concat([
      deflateSync(bytes, { finishFlush: constants.Z_FULL_FLUSH }),
      deflateRawSync(bytes),
      Buffer.alloc(4),
    ]),
  );

  test.each<[string, Make, fc.Arbitrary<string | Buffer>]>([
    ['text', copy, madeOf('a', 'é', '😀', '\ud83d', '\ude00')],
    ['hex', unhex, as('hex', plain)],
    ['base64', unbase64, as('base64', plain)],
    ['backslashes', unescaping, plain],
    ['zlib', inflate, deflated(plain)],
    ['zlib, skipping damage', salvage, damaged(flushed)],
    ['base64 of zlib', chain(unbase64, slowInflate), as('base64', deflated(plain))],
    ['zlib of hex', chain(slowInflate, unhex), deflated(as('hex', plain))],
    [
      'nested chains',
      chain(chain(unhex, chain(slowInflate)), chain(unbase64, unescaping)),
      as('hex', deflated(as('base64', plain))),
    ],
  ])('%s', async (_, make, inputs) => {
    await fc.assert(
      fc.asyncProperty(inputs, cuts, fc.boolean(), async (whole, at, lenient) => {
        expect(await run(make, cut(whole, at), lenient)).toEqual(await run(make, [whole], lenient));
      }),
    );
  });
});
