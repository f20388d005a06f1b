import { type Described, StringDescr_T, StringDescr_wrap } from '@charstar/serval';
import type { Inputs } from '../inputs.js';

/** Serval's form of each input. Like a `Buffer`, a descriptor of bytes knows its length. A string stays a string. */
export function describe(text: Inputs): Described[] {
  return Array.from({ length: text.count }, (_, i) => {
    if (!text.fromBytes) return text.string(i);
    const descriptor = new StringDescr_T();
    StringDescr_wrap(descriptor, text.arg(i));
    return descriptor;
  });
}
