import { UniFilterGen } from './filter.js';

/**
 * A filter that keeps `commit` and `refresh` from its inner generator. Its moniker is `bachelor:` and the inner one's.
 *
 * @example
 * const pending = new UniTransactionGen(new UniTempGen());
 * const gen = new UniBachelorGen(pending);
 * gen.set('a', 1);
 * gen.refresh();
 * pending.exists('a'); // true
 */
export class UniBachelorGen extends UniFilterGen {
  /** Does nothing. */
  override commit(): void {
    this.checkLive('commit');
  }

  /** Does nothing, and returns false. */
  override refresh(): boolean {
    this.checkLive('refresh');
    return false;
  }
}
