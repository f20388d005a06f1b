export { wvtcl_escape, wvtcl_unescape } from '../strings/tcl/wvtcl.js';
export { UniBachelorGen } from './generators/bachelor.js';
export { UniDefGen } from './generators/default.js';
export { UniFilterGen } from './generators/filter.js';
export { UniConfGen } from './generators/generator.js';
export {
  type IUniConfGen,
  IUniConfGen_IID,
  type IUniConfIter,
  type UniConfGenCallback,
  type UniConfPairList,
} from './generators/interface.js';
export { type UniConfIter, UniListIter } from './generators/iterators.js';
export { UniListGen } from './generators/list.js';
export { UniMountGen } from './generators/mount.js';
export { UniNullGen } from './generators/null.js';
export { type IObject, IObject_IID, type IWeakRef, IWeakRef_IID } from './generators/object.js';
export { UniReadOnlyGen } from './generators/read-only.js';
export { UniSubtreeGen } from './generators/subtree.js';
export { UniTempGen } from './generators/temp.js';
export { UniTransactionGen } from './generators/transaction.js';
export { UniConf, type UniConfCallback } from './handles/handle.js';
export { UniConfRoot } from './handles/root.js';
export type { UniConfComparator } from './handles/sorted-iterators.js';
export type { DumpTarget } from './handles/subtrees.js';
export { UniTransaction } from './handles/transaction.js';
export { UniUnwrapGen } from './handles/unwrap.js';
export { UniWatch, UniWatchList } from './handles/watch.js';
export type { FileName } from './ini/files.js';
export { UniIniGen } from './ini/generator.js';
export type { IniOptions } from './ini/options.js';
export type { IniWarning } from './ini/reader.js';
export { UniConfKey, type UniConfKeyLike } from './keys/key.js';
export { MAX_GENERATOR_NESTING, MAX_INI_BYTES, MAX_INI_KEYS, MAX_KEY_DEPTH, MAX_MONIKER_BYTES } from './limits.js';
