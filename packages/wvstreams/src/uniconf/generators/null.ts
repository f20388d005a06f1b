import type { WvStringParm } from '../../strings/parameter.js';
import { WvString } from '../../strings/string.js';
import type { UniConfKeyLike } from '../keys/key.js';
import { readText } from '../latin1.js';
import { UniConfGen } from './generator.js';
import { iterOver, type UniConfIter } from './iterators.js';

/**
 * A generator that stores nothing. Its moniker is `null:`.
 *
 * @example
 * const gen = new UniNullGen();
 * gen.set('a', 1);
 * gen.exists('a'); // false
 */
export class UniNullGen extends UniConfGen {
  get(key: UniConfKeyLike): WvString {
    this.pathOf('get', key);
    return new WvString();
  }

  set(key: UniConfKeyLike, value: WvStringParm): void {
    this.pathOf('set', key);
    readText('set', value);
  }

  iterator(key: UniConfKeyLike): UniConfIter {
    this.pathOf('iterator', key);
    return iterOver([]);
  }
}
