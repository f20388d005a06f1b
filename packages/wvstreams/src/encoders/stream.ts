import { fail, failType, INSPECT, readBoolean } from '@charstar/core/dialect';
import { WvDynBuf } from '../buffers/buf.js';
import { type Stage, WvEncoder } from './encoder.js';
import { ChunkReader, type EncoderStreamChunk } from './stream-chunks.js';

const NAME = 'EncoderStream';
// Deflate expands at most about a thousandfold, so this bounds what one step can leave waiting for the reader.
const INPUT_SLICE = 16 * 1024;
const OUTPUT_SLICE = 64 * 1024;

// The type is looked up, not named, so that the declarations also hold without DOM or Node types.
const WebTransformStream: typeof globalThis extends { TransformStream: infer Class }
  ? Class
  : new <_In, _Out>() => object = TransformStream;

/** How an {@link EncoderStream} treats the end of its input. */
export interface EncoderStreamOptions {
  /** Accepts input that is cut short, and ignores input after an end-of-data mark. By default both are errors. */
  lenient?: boolean;
}

function refuseIf(fault: string | null): void {
  if (fault !== null) fail('ERR_ARGUMENT', NAME, fault);
}

function hasEndedWell({ encoder }: Stage): boolean {
  return encoder.isfinished() && (encoder.isok() || encoder.failedPastEnd());
}

/** Feeds an encoder, and hands its output to `writer` no faster than that is read. */
class EncoderSink implements UnderlyingSink<EncoderStreamChunk> {
  readonly #encoder: WvEncoder;
  readonly #writer: WritableStreamDefaultWriter<Uint8Array>;
  readonly #input = new WvDynBuf();
  readonly #output = new WvDynBuf();
  readonly #chunks = new ChunkReader();
  readonly #isLenient: boolean;
  #ignoresRest = false;

  constructor(encoder: WvEncoder, writer: WritableStreamDefaultWriter<Uint8Array>, isLenient: boolean) {
    this.#isLenient = isLenient;
    this.#encoder = encoder;
    this.#writer = writer;
  }

  start(controller: WritableStreamDefaultController): void {
    this.#writer.closed.catch((reason) => controller.error(reason));
  }

  write(chunk: EncoderStreamChunk): Promise<void> {
    return this.#reportingErrors(() => this.#feed(this.#chunks.read(chunk)));
  }

  close(): Promise<void> {
    return this.#reportingErrors(async () => {
      await this.#feed(this.#chunks.end());
      const stages = await this.#encode(true);
      this.#encoder.finish(this.#output);
      await this.#deliver();
      for (const stage of stages) this.#checkEnd(stage);
      this.#checkChain();
      await this.#writer.close();
    });
  }

  abort(reason: unknown): Promise<void> {
    return this.#writer.abort(reason);
  }

  async #feed(bytes: Uint8Array): Promise<void> {
    for (let at = 0; at < bytes.length && !this.#ignoresRest; at += INPUT_SLICE) {
      this.#input.getstore().append(NAME, bytes, at, Math.min(at + INPUT_SLICE, bytes.length));
      await this.#encode(false);
    }
  }

  /** Passes on all that the input gives. Returns the stages whose faults count. */
  async #encode(flush: boolean): Promise<Stage[]> {
    for (;;) {
      const stages = this.#encoder.joinStream(this.#input);
      this.#encoder.encode(this.#input, this.#output, flush);
      await this.#deliver();
      const ended = this.#isLenient ? stages.findLastIndex(hasEndedWell) : -1;
      this.#ignoresRest = ended >= 0;
      const counted = stages.slice(ended + 1);
      if (!this.#isHeldUp(counted)) return counted;
    }
  }

  /** Whether a stage has output still to give. Otherwise throws if one has a fault. */
  #isHeldUp(stages: Stage[]): boolean {
    // A later stage works on earlier data, so going backwards meets the same fault first wherever chunks are cut.
    for (const { encoder, inbuf } of stages.toReversed()) {
      if (encoder.isPaused()) return true;
      refuseIf(encoder.geterror().toJSON());
      if (encoder.isfinished() && inbuf.used() > 0) refuseIf(encoder.faultPastEnd(inbuf));
    }
    this.#checkChain();
    return false;
  }

  #checkEnd({ encoder, inbuf }: Stage): void {
    refuseIf(encoder.geterror().toJSON());
    if (this.#isLenient) return;
    refuseIf(encoder.faultAtEnd());
    if (inbuf.used() > 0) refuseIf(encoder.faultPastEnd(inbuf));
  }

  /** A chain can have an error of its own, beside those of its members. */
  #checkChain(): void {
    if (!this.#ignoresRest) refuseIf(this.#encoder.geterror().toJSON());
  }

  async #deliver(): Promise<void> {
    while (this.#output.used() > 0) {
      const chunk = new Uint8Array(Math.min(this.#output.used(), OUTPUT_SLICE));
      this.#output.move(chunk, chunk.length);
      await this.#writer.write(chunk);
    }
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
 * gives *copies* of up to 64 KiB. Closing flushes and finishes the encoder. Where chunks are cut never changes the
 * result. A slow reader holds the writer back even within a chunk, so one that inflates hugely does not fill memory.
 *
 * Bad input fails both sides with `ERR_ARGUMENT`, after the output that came before it. Unless `lenient` is set, so
 * does input that is cut short or goes on after an end-of-data mark, in any member of a chain. Base64 may lack its
 * padding, and whitespace may follow that.
 *
 * @example
 * const digits = new Blob(['Hi']).stream().pipeThrough(new EncoderStream(new WvHexEncoder()));
 * await new Response(digits).text(); // '4869'
 * const cut = new Blob(['486']).stream().pipeThrough(new EncoderStream(new WvHexDecoder()));
 * await new Response(cut).text(); // throws ERR_ARGUMENT
 */
export class EncoderStream extends WebTransformStream<EncoderStreamChunk, Uint8Array<ArrayBuffer>> {
  constructor(encoder: WvEncoder, options: EncoderStreamOptions = {}) {
    if (!(encoder instanceof WvEncoder)) failType(NAME, 'a WvEncoder', encoder);
    encoder.checkAlive(NAME);
    if (typeof options !== 'object' || options === null) failType(NAME, 'an object of options', options);
    const isLenient = readBoolean(NAME, options.lenient ?? false);
    super();
    // A transformer cannot wait for its reader within a chunk, so the encoder sits in front of an identity transform.
    const sink = new EncoderSink(encoder, this.writable.getWriter(), isLenient);
    Object.defineProperty(this, 'writable', { value: new WritableStream(sink) });
    Object.defineProperty(this, INSPECT, { value: () => `${NAME}(${encoder[INSPECT]()})` });
  }
}
