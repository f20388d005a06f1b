export { type ByteLike, type Char, CharstarError, cstr, type Int64, type Ref, ref, text } from '@charstar/core';
export { WvBuf, WvDynBuf } from './buf.js';
export { WvConstInPlaceBuf, WvConstStringBuffer } from './const-buf.js';
export { WvDynBufStore } from './dyn-store.js';
export { WvInPlaceBuf } from './in-place-buf.js';
export { WvInPlaceBufStore } from './in-place-store.js';
export { WvLinkedBufferStore } from './linked-store.js';
export { WvBufStore } from './store.js';
export { WvBufStoreList, type WvBufStoreListIter } from './store-list.js';
