import { readPath, type UniConfKey, type UniConfKeyLike } from '../keys/key.js';
import { joinPaths, pathUnder } from '../keys/path.js';
import { UniFilterGen } from './filter.js';
import type { IUniConfGen } from './interface.js';

/**
 * A filter whose root is one key of the inner generator. Changes elsewhere are not passed on.
 * Its moniker is `subtree:` and two Tcl words: the inner generator's moniker and the key.
 *
 * @example
 * const store = new UniTempGen();
 * new UniSubtreeGen(store, 'net/lan').set('dns', '10.0.0.1');
 * store.get('net/lan/dns').toString(); // '10.0.0.1'
 */
export class UniSubtreeGen extends UniFilterGen {
  readonly #top: string;

  constructor(inner: IUniConfGen | null, subkey: UniConfKeyLike) {
    const top = readPath('UniSubtreeGen', subkey);
    super(inner);
    this.#top = top;
  }

  override keymap(unmapped_key: UniConfKeyLike, mapped_key: UniConfKey): boolean {
    return this.assignMapped('keymap', unmapped_key, mapped_key, (path) =>
      path === '' ? this.#top : joinPaths('keymap', this.#top, path),
    );
  }

  override reversekeymap(mapped_key: UniConfKeyLike, unmapped_key: UniConfKey): boolean {
    return this.assignMapped('reversekeymap', mapped_key, unmapped_key, (path) => pathUnder(this.#top, path));
  }
}
