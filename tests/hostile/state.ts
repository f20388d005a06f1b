// What a user can find out about a value. Finding out may use the value up.
import { BYTES, CharstarError, type StringObject } from '@charstar/core';
import * as wv from '@charstar/wvstreams';
import { publicFields } from './arguments.js';
import { hasBytes } from './world.js';

/** The result of `read`, or the code of its `CharstarError`. Any other error is a fault, and passes through. */
function attempt(read: () => unknown): unknown {
  try {
    return read();
  } catch (error) {
    if (error instanceof CharstarError) return error.code;
    throw error;
  }
}

function behaviourOf(value: object): unknown {
  if (BYTES in value) return stateOf((value as StringObject)[BYTES]());
  if (value instanceof wv.WvBuf || value instanceof wv.WvBufStore) {
    return [value.used(), value.ungettable(), attempt(() => stateOf(value.peek(0, value.used())))];
  }
  if (value instanceof wv.WvEncoder) {
    return [value.isok(), value.isfinished(), attempt(() => stateOf(value.strflushstr('61', true)))];
  }
  if (value instanceof wv.UniConfGen) return Array.from(value.recursiveiterator(''), String);
  if (value instanceof wv.UniConfGen.Iter) return Array.from(value, String);
  if (value instanceof wv.UniConf) {
    return Array.from(new wv.UniConf.RecursiveIter(value.root()), (each) => `${each.fullkey()}=${each.getme()}`);
  }
  return 'getObject' in value ? stateOf((value as wv.IWeakRef).getObject()) : undefined;
}

export function stateOf(value: unknown, depth = 0): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') return typeof value;
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value)) return hasBytes(value as Uint8Array) ? (value as Uint8Array).join() : '';
  const fields = depth > 3 ? [] : publicFields(value);
  return [
    ...fields.map((key) => [key, attempt(() => stateOf(Reflect.get(value, key), depth + 1))]),
    attempt(() => behaviourOf(value)),
  ];
}
