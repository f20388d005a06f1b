import type { ByteLike } from '@charstar/core';
import { fail, failType, readBytes } from '@charstar/core/dialect';
import { WvDynBuf } from '../buffers/buf.js';
import { WvEncoder } from './encoder.js';

const NAME = 'EncoderStream';
// Deflate expands at most about a thousandfold, so this bounds what one step can leave waiting for the reader.
const INPUT_SLICE = 16 * 1024;
const OUTPUT_SLICE = 64 * 1024;

// The type is looked up, not named, so that the declarations also hold without DOM or Node types.
const WebTransformStream: typeof globalThis extends { TransformStream: infer Class }
  ? Class
  : new <_In, _Out>() => object = TransformStream;

/** Feeds an encoder, and hands its output to `writer` no faster than that is read. */
class EncoderSink implements UnderlyingSink<ByteLike> {
  readonly #encoder: WvEncoder;
  readonly #writer: WritableStreamDefaultWriter<Uint8Array>;
  readonly #input = new WvDynBuf();
  readonly #output = new WvDynBuf();

  constructor(encoder: WvEncoder, writer: WritableStreamDefaultWriter<Uint8Array>) {
    this.#encoder = encoder;
    this.#writer = writer;
  }

  start(controller: WritableStreamDefaultController): void {
    this.#writer.closed.catch((reason) => controller.error(reason));
  }

  write(chunk: ByteLike): Promise<void> {
    return this.#reportingErrors(async () => {
      const bytes = readBytes(NAME, chunk);
      for (let at = 0; at < bytes.length && !this.#encoder.isfinished(); at += INPUT_SLICE) {
        this.#input.getstore().append(NAME, bytes, at, Math.min(at + INPUT_SLICE, bytes.length));
        await this.#encode(false);
      }
    });
  }

  close(): Promise<void> {
    return this.#reportingErrors(async () => {
      await this.#encode(true);
      this.#encoder.finish(this.#output);
      await this.#deliver();
      await this.#writer.close();
    });
  }

  abort(reason: unknown): Promise<void> {
    return this.#writer.abort(reason);
  }

  async #encode(flush: boolean): Promise<void> {
    do {
      this.#encoder.encode(this.#input, this.#output, flush);
      await this.#deliver();
    } while (this.#encoder.isPaused());
  }

  async #deliver(): Promise<void> {
    while (this.#output.used() > 0) {
      const chunk = new Uint8Array(Math.min(this.#output.used(), OUTPUT_SLICE));
      this.#output.move(chunk, chunk.length);
      await this.#writer.write(chunk);
    }
    if (!this.#encoder.isok()) fail('ERR_ARGUMENT', NAME, this.#encoder.geterror().toString());
  }

  async #reportingErrors(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      await this.#writer.abort(error);
      throw error;
    }
  }
}

/**
 * Any encoder or chain as a web `TransformStream`, which Node's `pipeline` takes too. It accepts bytes or text and
 * gives *copies* of up to 64 KiB. Closing flushes and finishes the encoder. Input after an end-of-data mark is ignored.
 *
 * A permanent error fails both sides with `ERR_ARGUMENT` and the encoder's message, after the output that came before
 * it. Recoverable errors, such as an incomplete last group, do not. A slow reader holds the writer back even in the
 * middle of a chunk, so a chunk that inflates hugely does not fill memory.
 *
 * @example
 * const digits = new Blob(['Hi']).stream().pipeThrough(new EncoderStream(new WvHexEncoder()));
 * await new Response(digits).text(); // '4869'
 */
export class EncoderStream extends WebTransformStream<ByteLike, Uint8Array<ArrayBuffer>> {
  constructor(encoder: WvEncoder) {
    if (!(encoder instanceof WvEncoder)) failType(NAME, 'a WvEncoder', encoder);
    encoder.checkAlive(NAME);
    super();
    // A transformer cannot wait for its reader within a chunk, so the encoder sits in front of an identity transform.
    const sink = new EncoderSink(encoder, this.writable.getWriter());
    Object.defineProperty(this, 'writable', { value: new WritableStream(sink) });
  }
}
