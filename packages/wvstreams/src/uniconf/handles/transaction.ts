import { UniBachelorGen } from '../generators/bachelor.js';
import { UniTransactionGen } from '../generators/transaction.js';
import type { UniConf } from './handle.js';
import { readHandle } from './iterators.js';
import { UniConfRoot } from './root.js';
import { UniUnwrapGen } from './unwrap.js';

/**
 * A tree that shows the keys under `base`, and keeps writes back from it. `commit` applies them, and `refresh` drops
 * them. Neither commits or refreshes `base`, so a file is written only by `base.commit()`.
 *
 * @example
 * const root = new UniConfRoot('temp:');
 * const edit = new UniTransaction(root.at('modem'));
 * edit.xset('baud', 57600);
 * root.xgetint('modem/baud'); // 0
 * edit.commit();
 * root.xgetint('modem/baud'); // 57600
 */
export class UniTransaction extends UniConfRoot {
  /** Quirk: if `base` does not exist, its empty value is the first pending write. `refresh` returns false. */
  constructor(base: UniConf) {
    super(transactionOver(base), false);
  }
}

export function transactionOver(base: UniConf): UniTransactionGen {
  return new UniTransactionGen(new UniBachelorGen(new UniUnwrapGen(readHandle('UniTransaction', base))));
}
