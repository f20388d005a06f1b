import type { WvStringParm } from '../../strings/parameter.js';
import type { UniConfKeyLike } from '../keys/key.js';
import { readText } from '../latin1.js';
import { UniFilterGen } from './filter.js';
import type { UniConfPairList } from './interface.js';

/**
 * A filter that ignores `set` and `setv`. Its moniker is `readonly:` and the inner generator's.
 *
 * @example
 * const gen = new UniReadOnlyGen(new UniTempGen());
 * gen.set('a', 1);
 * gen.exists('a'); // false
 */
export class UniReadOnlyGen extends UniFilterGen {
  override set(key: UniConfKeyLike, value: WvStringParm): void {
    this.pathOf('set', key);
    readText('set', value);
  }

  override setv(pairs: UniConfPairList): void {
    this.readPairs(pairs);
  }

  /** Does nothing: no write can be waiting. */
  override flush_buffers(): void {
    this.checkLive('flush_buffers');
  }
}
