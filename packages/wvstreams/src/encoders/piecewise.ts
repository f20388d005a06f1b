import type { WvBuf } from '../buffers/buf.js';
import { WvEncoder } from './encoder.js';

// The most that an encoder's held-back state can add to the output of a piece.
const CARRIED = 2;
const NEARLY = 16;

/** An encoder that converts each contiguous piece of its input straight into its output's memory. */
export abstract class PiecewiseEncoder extends WvEncoder {
  /** @internal Converts `bytes`, just read from `inbuf`, to `dest`. Returns how many bytes it wrote. */
  protected abstract convert(dest: Uint8Array, bytes: Uint8Array, inbuf: WvBuf): number;

  /** @internal Converts all input, of which a byte gives at most `ratio` bytes. False on a permanent error. */
  protected convertAll(inbuf: WvBuf, outbuf: WvBuf, ratio: number): boolean {
    const [input, output] = [inbuf.getstore(), outbuf.getstore()];
    if (input.used() > 0) output.checkRoom('encode', Math.floor(input.used() * ratio) + CARRIED);
    while (this.okay && input.used() > 0) {
      let count = input.optgettable();
      // Memory sized for the exact output falls just short of the estimate. All but the end can still go there.
      const shortfall = Math.floor(count * ratio) + CARRIED - output.optallocable();
      if (shortfall > 0 && shortfall < NEARLY && count > 4 * NEARLY) count -= 2 * NEARLY;
      const dest = output.alloc(Math.floor(count * ratio) + CARRIED);
      output.unalloc(dest.length - this.convert(dest, input.get(count), inbuf));
    }
    return this.okay;
  }

  /** @internal Fails for good at `bytes[index]`, leaving what follows it in `inbuf`. */
  protected reject(inbuf: WvBuf, bytes: Uint8Array, index: number, message: string): void {
    inbuf.unget(bytes.length - index - 1);
    this.seterror(message);
  }
}
