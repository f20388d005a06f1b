import { Z_DATA_ERROR, Z_NO_FLUSH, Z_STREAM_END, type ZStream, zlibInflate, zlibInflateReset2 } from 'pako';

// A flush writes an empty stored block, whose two lengths are these four bytes.
const MARKER = 0x0000ffff;
const HEADER = [0x78, 0x01];
const WINDOW_BITS = 15;

/** Takes an inflater past damaged data to the next flush marker: the job of zlib's `inflateSync`, which pako lacks. */
export class InflateRecovery {
  /** Whether input has been searched since the last damage, and no marker found. */
  hasSearchedInVain = false;
  #isSearching = false;
  #hasRestarted = false;
  #lostHeader = false;
  /** The last four bytes that were read. */
  #recent = 0;

  /** zlib's `inflate`. After a restart the checksum cannot match, so reading it just ends the stream. */
  inflate(zlib: ZStream): number {
    const start = zlib.next_in;
    const status = zlibInflate(zlib, Z_NO_FLUSH);
    for (let at = Math.max(start, zlib.next_in - 4); at < zlib.next_in; at++) this.#remember(zlib, at);
    const isAtChecksum = status === Z_DATA_ERROR && zlib.msg === 'incorrect data check';
    return isAtChecksum && this.#hasRestarted ? Z_STREAM_END : status;
  }

  /** Starts the search, just after `inflate` met damage. The bytes that it has read ahead are searched too. */
  begin(zlib: ZStream): void {
    const bitsAhead = zlib.data_type & 0x38;
    if (bitsAhead < 32) this.#recent |= -1 << bitsAhead;
    if (!this.#hasRestarted) this.#lostHeader = zlib.total_in <= HEADER.length;
    this.#isSearching = true;
    this.hasSearchedInVain = bitsAhead > 0;
  }

  /** Consumes input up to a marker, if a search is under way. Returns whether inflating can go on. */
  findMarker(zlib: ZStream): boolean {
    if (!this.#isSearching) return true;
    for (; this.#recent !== MARKER; zlib.avail_in--) {
      if (zlib.avail_in === 0) return false;
      this.#remember(zlib, zlib.next_in++);
      this.hasSearchedInVain = true;
    }
    this.#restart(zlib);
    return true;
  }

  #remember(zlib: ZStream, at: number): void {
    this.#recent = (this.#recent << 8) | (zlib.input[at] as number);
  }

  /** Makes `zlib` expect a block, and at the end a checksum unless the header was lost. */
  #restart(zlib: ZStream): void {
    const { input, next_in, avail_in } = zlib;
    zlibInflateReset2(zlib, this.#lostHeader ? -WINDOW_BITS : WINDOW_BITS);
    if (!this.#lostHeader) {
      Object.assign(zlib, { input: Uint8Array.from(HEADER), next_in: 0, avail_in: HEADER.length });
      zlibInflate(zlib, Z_NO_FLUSH);
      Object.assign(zlib, { input, next_in, avail_in });
    }
    this.#isSearching = false;
    this.hasSearchedInVain = false;
    this.#hasRestarted = true;
  }
}
