import { fail, failType, readBoolean } from '@charstar/core/dialect';
import { type WvBuf, WvDynBuf } from '../buffers/buf.js';
import { WvString } from '../strings/string.js';
import { WvEncoder } from './encoder.js';
import { passOn } from './passthrough.js';

interface Member {
  readonly encoder: WvEncoder;
  readonly isOwned: boolean;
  /** Its output, until the next member reads it. */
  readonly output: WvBuf;
}

/**
 * Runs data through a list of encoders in order. An empty chain copies.
 *
 * A call runs every member, even one that has failed, and succeeds only if all do. So without `flush` it returns false
 * when some member is given nothing. The chain is not ok, or is finished, while any member is; unlinking that member
 * mends it. It can be reset if all its members can.
 *
 * @example
 * const chain = new WvEncoderChain();
 * chain.append(new WvBase64Decoder(), true);
 * chain.append(new WvHexEncoder(), true);
 * chain.strflushstr('SGk=').toString(); // '4869'
 */
export class WvEncoderChain extends WvEncoder {
  // Replaced and never changed, so that a member may edit the chain while it runs.
  #members: readonly Member[] = [];

  /**
   * Adds `enc` at the tail. With `auto_free` the chain owns it, and destroys it when it leaves.
   *
   * @throws `ERR_ARGUMENT` if the chain would then contain itself.
   */
  append(enc: WvEncoder, auto_free: boolean): void {
    this.#members = [...this.#members, this.#admit('append', enc, auto_free)];
  }

  /** As `append`, at the head. */
  prepend(enc: WvEncoder, auto_free: boolean): void {
    this.#members = [this.#admit('prepend', enc, auto_free), ...this.#members];
  }

  /** Removes `enc`, if it is a member, with any output of its that is still unread. Destroys it if it is owned. */
  unlink(enc: WvEncoder): void {
    super.checkAlive('unlink');
    if (!(enc instanceof WvEncoder)) failType('unlink', 'a WvEncoder', enc);
    this.#remove((member) => member.encoder === enc);
  }

  /** Removes every member, and destroys the owned ones. */
  zap(): void {
    super.checkAlive('zap');
    this.#remove(() => true);
  }

  /** Destroys the chain and the members that it owns. */
  override [Symbol.dispose](): void {
    this.#remove(() => true);
    super[Symbol.dispose]();
  }

  protected override _isok(): boolean {
    return this.#members.every(({ encoder }) => encoder.isok());
  }

  protected override _isfinished(): boolean {
    return this.#members.some(({ encoder }) => encoder.isfinished());
  }

  /** The message of the first member that has one. */
  protected override _geterror(): WvString {
    return this.#members.find(({ encoder }) => !encoder.isok())?.encoder.geterror() ?? new WvString();
  }

  protected _encode(inbuf: WvBuf, outbuf: WvBuf, flush: boolean): boolean {
    if (this.#members.length === 0) passOn(inbuf, outbuf);
    return this.#runMembers(inbuf, outbuf, (encoder, input, output) => encoder.encode(input, output, flush));
  }

  /** Finishes each member in turn, first flushing into it whatever the one before has just written. */
  protected override _finish(outbuf: WvBuf): boolean {
    return this.#runMembers(new WvDynBuf(), outbuf, (encoder, input, output) =>
      input.used() > 0 ? encoder.flush(input, output, true) : encoder.finish(output),
    );
  }

  /** Resets every member, and discards what waits between them. */
  protected override _reset(): boolean {
    let success = true;
    for (const { encoder, output } of this.#members) {
      output.zap();
      if (!encoder.reset()) success = false;
    }
    return success;
  }

  /** @internal */
  override isPaused(): boolean {
    return this.okay && !this.finished && this.#members.some(({ encoder }) => encoder.isPaused());
  }

  /** @internal A member that was destroyed elsewhere is found before any other member has run. */
  override checkAlive(fn: string): void {
    super.checkAlive(fn);
    for (const { encoder } of this.#members) encoder.checkAlive(fn);
  }

  #runMembers(inbuf: WvBuf, outbuf: WvBuf, run: (encoder: WvEncoder, input: WvBuf, output: WvBuf) => boolean): boolean {
    const members = this.#members;
    let success = true;
    let input = inbuf;
    for (const member of members) {
      const isLast = member === members.at(-1);
      const step = (): boolean => {
        // The last member has output waiting only if the one that was to read it has been unlinked.
        if (isLast && member.output.used() > 0) outbuf.merge(member.output);
        return run(member.encoder, input, isLast ? outbuf : member.output);
      };
      if (!this.failIfFull(step)) success = false;
      input = member.output;
    }
    return success;
  }

  #admit(fn: string, encoder: WvEncoder, isOwned: boolean): Member {
    super.checkAlive(fn);
    if (!(encoder instanceof WvEncoder)) failType(fn, 'a WvEncoder', encoder);
    encoder.checkAlive(fn);
    if (this.#isWithin(encoder)) fail('ERR_ARGUMENT', fn, 'a chain cannot contain itself');
    return { encoder, isOwned: readBoolean(fn, isOwned), output: new WvDynBuf() };
  }

  #isWithin(encoder: WvEncoder): boolean {
    if (encoder === this) return true;
    return encoder instanceof WvEncoderChain && encoder.#members.some((member) => this.#isWithin(member.encoder));
  }

  #remove(leaves: (member: Member) => boolean): void {
    const leaving = this.#members.filter(leaves);
    this.#members = this.#members.filter((member) => !leaves(member));
    for (const { encoder, isOwned } of leaving) if (isOwned) encoder[Symbol.dispose]();
  }
}
