/** When written bytes leave a stream's buffer: when it is full, at each newline too, or at once. */
export type Buffering = 'full' | 'line' | 'none';

/** What a stream reads from and writes to. A method that fails sets `errno`. */
export interface Device {
  /** How many bytes a stream reads ahead. */
  readonly readAhead: number;
  /** How many written bytes a stream holds back. */
  readonly blockSize: number;
  /** Asked at the first write, so that making a device asks the system nothing. */
  buffering(): Buffering;
  /** Waits for some bytes, and returns how many it put in `start..end`: 0 at the end, -1 on an error. */
  read(bytes: Uint8Array, start: number, end: number): number;
  /** Returns how many bytes of `start..end` it wrote, which is all of them unless it failed. */
  write(bytes: Uint8Array, start: number, end: number): number;
  /** Moves back over `count` bytes that were read, if it can. */
  seekBack(count: number): boolean;
  close(): boolean;
}
