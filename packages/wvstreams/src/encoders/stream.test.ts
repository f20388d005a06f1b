import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import * as wv from './index.js';

function through(encoder: wv.WvEncoder, ...chunks: unknown[]): ReadableStream<Uint8Array> {
  return Readable.toWeb(Readable.from(chunks)).pipeThrough(new wv.EncoderStream(encoder));
}

test("it is a TransformStream that Node's pipeline takes, and closing finishes the encoder", async () => {
  const stream = new wv.EncoderStream(new wv.WvBase64Encoder());
  expect(stream).toBeInstanceOf(TransformStream);
  expect(await pipeline(Readable.from([Buffer.from('f'), 'oo', '', 'b']), stream, text)).toBe('Zm9vYg==');
});

test('closing flushes what the encoder holds back', async () => {
  expect(await text(through(new wv.WvBackslashDecoder(), 'a\\x', '4', '1\\10'))).toBe('aA\b');
});

test('chunks stay intact after later ones are made', async () => {
  const data = Buffer.from(Array.from({ length: 300_000 }, (_, i) => i % 251));
  expect((await buffer(through(new wv.WvPassthroughEncoder(), data))).equals(data)).toBe(true);
});

test('a permanent error fails both sides, after the output before it', async () => {
  const { readable, writable } = new wv.EncoderStream(new wv.WvHexDecoder());
  const failure = { code: 'ERR_ARGUMENT', message: "EncoderStream: invalid character '33' in hex input" };
  const written = expect(writable.getWriter().write('41!')).rejects.toMatchObject(failure);
  const reader = readable.getReader();
  expect((await reader.read()).value).toEqual(Uint8Array.of(0x41));
  await expect(reader.read()).rejects.toMatchObject(failure);
  await written;
});

test('a chunk that is neither bytes nor text is an error', async () => {
  await expect(text(through(new wv.WvHexEncoder(), 5))).rejects.toMatchObject({ code: 'ERR_ARGUMENT' });
});

test('cancelling reaches the writer, and aborting reaches the reader', async () => {
  const cancelled = new wv.EncoderStream(new wv.WvHexEncoder());
  await cancelled.readable.cancel('enough');
  await expect(cancelled.writable.getWriter().closed).rejects.toBe('enough');
  const aborted = new wv.EncoderStream(new wv.WvHexEncoder());
  await aborted.writable.abort('broken');
  await expect(aborted.readable.getReader().read()).rejects.toBe('broken');
});

test('a reader that waits holds back even one chunk that inflates hugely', async () => {
  const [size, limit] = [3_000_000, 10_000];
  const counter = new wv.WvPassthroughEncoder();
  const chain = new wv.WvEncoderChain();
  for (const member of [new wv.WvHexDecoder(), new wv.WvGzipEncoder(wv.WvGzipEncoder.Inflate, limit), counter]) {
    chain.append(member, true);
  }
  const readable = through(chain, deflateSync(Buffer.alloc(size)).toString('hex'));
  const reader = readable.getReader();
  const first = (await reader.read()).value as Uint8Array;
  for (let turn = 0; turn < 20; turn++) await nextTurn();
  expect(counter.bytes_processed()).toBeLessThanOrEqual(2 * limit);
  reader.releaseLock();
  expect(first.length + (await buffer(readable)).length).toBe(size);
});
