import type { ByteLike } from '@charstar/core';

// `URL` is looked up, not named, so that the declarations also hold without DOM or Node types.
/** A file's name: text, bytes, or a `file:` URL as an object or as text. */
export type FileName = ByteLike | (typeof globalThis extends { URL: { prototype: infer Url } } ? Url : never);

/** A file's bytes, and a stamp that differs once the file has been replaced or touched. */
export interface Snapshot {
  readonly content: string;
  readonly stamp: string;
  /** Whether it has the sticky bit, which marks a write in place that has not finished. */
  readonly isUnfinished: boolean;
}

/** One file of the runtime's file system. Its methods throw the runtime's errors. */
export interface IniFile {
  /** The name, for messages. */
  readonly name: string;
  exists(): boolean;
  /** `null` if there is no such file. Throws `ERR_LIMIT` past `MAX_INI_BYTES`, without reading. */
  read(): Snapshot | null;
  /** As `read`, but an unfinished file is read once it has stopped changing. */
  readWhenStill(): Snapshot | null;
  /**
   * Replaces the content, or throws and leaves it whole: in one step, unless `inPlace` is true or the system does not
   * allow that. A new file gets `mode`, less the umask. The sticky bit is cleared.
   */
  replace(content: string, mode: number, inPlace: boolean): void;
}
