import { checkLimit, failType } from '@charstar/core/dialect';
import type { WvStringParm } from '../../strings/parameter.js';
import { keyAt } from '../keys/key.js';
import { parsePath } from '../keys/path.js';
import { readText, toBytes, trimmed } from '../latin1.js';
import { MAX_GENERATOR_NESTING, MAX_MONIKER_BYTES } from '../limits.js';
import { TCL_SPACES } from '../tcl/quoting.js';
import { separators, splitWords } from '../tcl/words.js';
import { UniDefGen } from './default.js';
import type { IUniConfGen } from './interface.js';
import { UniListGen } from './list.js';
import { UniNullGen } from './null.js';
import { UniReadOnlyGen } from './read-only.js';
import { UniSubtreeGen } from './subtree.js';
import { UniTempGen } from './temp.js';
import { UniTransactionGen } from './transaction.js';

const SPACES = /* @__PURE__ */ separators(TCL_SPACES);

/** Makes the generator for `ini:`, which depends on the runtime. */
export type IniFactory = (filename: Uint8Array) => IUniConfGen;

/** The generator that `moniker` describes, or `null` if its scheme is unknown. */
export function createGenerator(fn: string, moniker: WvStringParm, createIni: IniFactory): IUniConfGen | null {
  const whole = readText(fn, moniker) ?? failType(fn, 'a moniker', null);
  checkLimit(fn, "a moniker's length", whole.length, MAX_MONIKER_BYTES);

  const create = (text: string, nesting: number): IUniConfGen | null => {
    checkLimit(fn, "a moniker's nesting", nesting, MAX_GENERATOR_NESTING);
    const inner = (part: string): IUniConfGen | null => create(part, nesting + 1);
    const [scheme, rest] = splitAtColon(trimmed(text));
    switch (scheme) {
      case 'temp':
        return new UniTempGen();
      case 'null':
        return new UniNullGen();
      case 'ini':
        return createIni(toBytes(rest));
      case 'default':
        return new UniDefGen(inner(rest));
      case 'readonly':
        return new UniReadOnlyGen(inner(rest));
      case 'transaction': {
        const base = inner(rest);
        return base && new UniTransactionGen(base);
      }
      case 'list':
        return new UniListGen(splitWords(fn, rest, SPACES).flatMap((member) => inner(member) ?? []));
      case 'subtree': {
        const [member = '', top = ''] = splitWords(fn, rest, SPACES);
        return new UniSubtreeGen(inner(member), keyAt(parsePath(fn, top)));
      }
      default:
        return null;
    }
  };
  return create(whole, 1);
}

function splitAtColon(text: string): [scheme: string, rest: string] {
  const colon = text.indexOf(':');
  return colon < 0 ? [text, ''] : [text.slice(0, colon), text.slice(colon + 1)];
}
