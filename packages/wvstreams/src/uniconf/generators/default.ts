import { atoi, type WvStringParm } from '../../strings/parameter.js';
import { WvString } from '../../strings/string.js';
import { keyAt, UniConfKey, type UniConfKeyLike } from '../keys/key.js';
import { isWildcard, segmentsOf } from '../keys/path.js';
import { readText, toBytes, toWvString } from '../latin1.js';
import { UniFilterGen } from './filter.js';
import { valueAt } from './generator.js';
import type { UniConfPairList } from './interface.js';
import { findDefault } from './wildcard-search.js';

/**
 * A filter in which a `*` segment gives the default for every name in its place. Its moniker is `default:` and the
 * inner generator's. Reads use the first key that exists, trying each segment as it is and then as `*`, from left to
 * right. Writes go to the key as given.
 *
 * @example
 * const gen = new UniDefGen(new UniTempGen());
 * gen.set('shell/*', '/bin/sh');
 * gen.set('login/*', '*1');
 * gen.get('shell/ada').toString(); // '/bin/sh'
 * gen.get('login/ada').toString(); // 'ada'
 */
export class UniDefGen extends UniFilterGen {
  /**
   * Assigns the key that a read of `unmapped_key` uses, which is that key itself if none exists. Always true.
   * Quirk: the empty key maps to `*` if that exists.
   *
   * @throws `ERR_LIMIT` if the search looks up more than 2^22 segments, which takes one `UniDefGen` inside another.
   */
  override keymap(unmapped_key: UniConfKeyLike, mapped_key: UniConfKey): boolean {
    const inner = this.inner();
    return this.assignMapped('keymap', unmapped_key, mapped_key, (path) => (inner && findDefault(inner, path)) ?? path);
  }

  /**
   * A value `*n` becomes the segment of `key` that the match's nth wildcard from the right stood for, or NULL if there
   * are fewer. Quirks: text after the number is ignored, and a negative n gives the last segment.
   */
  override get(key: UniConfKeyLike): WvString {
    const path = this.pathOf('get', key);
    const inner = this.inner();
    const match = new UniConfKey();
    if (!inner || !this.keymap(keyAt(path), match)) return new WvString();
    return toWvString(expand(valueAt(inner, match.path), path, match.path));
  }

  override set(key: UniConfKeyLike, value: WvStringParm): void {
    const unmapped = keyAt(this.pathOf('set', key));
    const copy = toWvString(readText('set', value));
    this.inner()?.set(unmapped, copy);
  }

  override setv(pairs: UniConfPairList): void {
    const copies = this.readPairs(pairs);
    this.inner()?.setv(copies);
  }

  /** Does nothing, and does not reach the inner generator. */
  override flush_buffers(): void {
    this.checkLive('flush_buffers');
  }
}

function expand(value: string | null, requested: string, match: string): string | null {
  const nth = value?.startsWith('*') ? atoi(toBytes(value), 1, value.length) : 0;
  if (nth === 0) return value;
  const segments = segmentsOf(requested);
  if (nth < 0) return segments.at(-1) ?? '';
  const wildcards = segmentsOf(match).flatMap((segment, index) => (isWildcard(segment) ? [index] : []));
  const index = wildcards.at(-nth);
  return index === undefined ? null : (segments[index] ?? '');
}
