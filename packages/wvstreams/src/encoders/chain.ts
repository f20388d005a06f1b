import { fail, failType, INSPECT, readBoolean } from '@charstar/core/dialect';
import { checkBufPair, type WvBuf, WvDynBuf } from '../buffers/buf.js';
import { WvString } from '../strings/string.js';
import { type Stage, WvEncoder } from './encoder.js';
import { passOn } from './passthrough.js';

interface Member {
  readonly encoder: WvEncoder;
  isOwned: boolean;
  /** What `get_autofree` reports. */
  isMarkedOwned: boolean;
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
  #lastRun: Member | undefined;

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

  /** What `set_autofree` last set for `enc`; false for no member. Quirk: until then true, however it was added. */
  get_autofree(enc: WvEncoder): boolean {
    return this.#placesOf('get_autofree', enc).some(({ isMarkedOwned }) => isMarkedOwned);
  }

  /** Takes or gives up the ownership of `enc`, if it is a member. */
  set_autofree(enc: WvEncoder, autofree: boolean): void {
    const places = this.#placesOf('set_autofree', enc);
    readBoolean('set_autofree', autofree);
    for (const member of places) Object.assign(member, { isOwned: autofree, isMarkedOwned: autofree });
  }

  /** Removes `enc`, if it is a member, with any output of its that is still unread. Destroys it if it is owned. */
  unlink(enc: WvEncoder): void {
    const places = this.#placesOf('unlink', enc);
    this.#remove((member) => places.includes(member));
  }

  /** Removes every member, and destroys the owned ones. */
  zap(): void {
    super.checkAlive('zap');
    this.#remove(() => true);
  }

  /**
   * Runs `inbuf`, which is this chain's earlier output, through only the members appended since the chain last ran.
   * With none it copies. It never flushes. Quirk: it runs even after the chain was finished.
   *
   * @throws `ERR_ARGUMENT` if the two buffers are one.
   * @example
   * const [chain, early, output] = [new WvEncoderChain(), new WvDynBuf(), new WvDynBuf()];
   * chain.append(new WvBase64Decoder(), true);
   * chain.flushstrbuf('SGk=', early);
   * chain.append(new WvHexEncoder(), true);
   * chain.continue_encode(early, output); // true
   * output.getstr().toString(); // '4869'
   */
  continue_encode(inbuf: WvBuf, outbuf: WvBuf): boolean {
    this.checkAlive('continue_encode');
    checkBufPair('continue_encode', inbuf, outbuf);
    return this.#encodeThrough(this.#members.slice(this.#countRun()), inbuf, outbuf, false);
  }

  /** How many bytes members have written that the next has not read. Quirk: those within a nested chain are left out. */
  buffered(): number {
    super.checkAlive('buffered');
    return this.#members.reduce((sum, { output }) => sum + output.used(), 0);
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
    return this.#encodeThrough(this.#members, inbuf, outbuf, flush);
  }

  /** Finishes each member in turn, first flushing into it whatever the one before has just written. */
  protected override _finish(outbuf: WvBuf): boolean {
    return this.#runMembers(this.#members, new WvDynBuf(), outbuf, (encoder, input, output) =>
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

  /** @internal */
  override joinStream(inbuf: WvBuf): Stage[] {
    const members = this.#members;
    if (members.length === 0 || !this.okay || this.finished) return super.joinStream(inbuf);
    return members.flatMap(({ encoder }, index) => encoder.joinStream(members[index - 1]?.output ?? inbuf));
  }

  /** @internal */
  protected override shownSettings(): string[] {
    return [`[${this.#members.map(({ encoder }) => encoder[INSPECT]()).join(', ')}]`];
  }

  /** @internal A member that was destroyed elsewhere is found before any other member has run. */
  override checkAlive(fn: string): void {
    super.checkAlive(fn);
    for (const { encoder } of this.#members) encoder.checkAlive(fn);
  }

  #encodeThrough(members: readonly Member[], inbuf: WvBuf, outbuf: WvBuf, flush: boolean): boolean {
    if (members.length === 0) passOn(inbuf, outbuf);
    return this.#runMembers(members, inbuf, outbuf, (encoder, input, output) => encoder.encode(input, output, flush));
  }

  #runMembers(
    members: readonly Member[],
    inbuf: WvBuf,
    outbuf: WvBuf,
    run: (encoder: WvEncoder, input: WvBuf, output: WvBuf) => boolean,
  ): boolean {
    this.#lastRun = this.#members.at(-1);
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

  /** How many members there are up to the one that was last when the chain last ran. */
  #countRun(): number {
    return this.#lastRun ? this.#members.indexOf(this.#lastRun) + 1 : 0;
  }

  #placesOf(fn: string, enc: WvEncoder): Member[] {
    super.checkAlive(fn);
    if (!(enc instanceof WvEncoder)) failType(fn, 'a WvEncoder', enc);
    return this.#members.filter(({ encoder }) => encoder === enc);
  }

  #admit(fn: string, encoder: WvEncoder, isOwned: boolean): Member {
    super.checkAlive(fn);
    if (!(encoder instanceof WvEncoder)) failType(fn, 'a WvEncoder', encoder);
    encoder.checkAlive(fn);
    if (this.#isWithin(encoder)) fail('ERR_ARGUMENT', fn, 'a chain cannot contain itself');
    return { encoder, isOwned: readBoolean(fn, isOwned), isMarkedOwned: true, output: new WvDynBuf() };
  }

  #isWithin(encoder: WvEncoder): boolean {
    if (encoder === this) return true;
    return encoder instanceof WvEncoderChain && encoder.#members.some((member) => this.#isWithin(member.encoder));
  }

  #remove(leaves: (member: Member) => boolean): void {
    const leaving = this.#members.filter(leaves);
    this.#lastRun = this.#members.slice(0, this.#countRun()).findLast((member) => !leaves(member));
    this.#members = this.#members.filter((member) => !leaves(member));
    for (const { encoder, isOwned } of leaving) if (isOwned) encoder[Symbol.dispose]();
  }
}
