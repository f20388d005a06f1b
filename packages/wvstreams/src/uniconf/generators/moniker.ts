import { checkLimit, failType } from '@charstar/core/dialect';
import type { WvStringParm } from '../../strings/parameter.js';
import { TCL_SPACES } from '../../strings/tcl/quoting.js';
import { separators, splitWords } from '../../strings/tcl/words.js';
import type { IniOptions } from '../ini/options.js';
import { keyAt } from '../keys/key.js';
import { parsePath } from '../keys/path.js';
import { readText, toBytes, toReadable, trimmed } from '../latin1.js';
import { MAX_GENERATOR_NESTING, MAX_MONIKER_BYTES } from '../limits.js';
import { UniBachelorGen } from './bachelor.js';
import { UniDefGen } from './default.js';
import type { IUniConfGen } from './interface.js';
import { UniListGen } from './list.js';
import { UniNullGen } from './null.js';
import { UniReadOnlyGen } from './read-only.js';
import { UniSubtreeGen } from './subtree.js';
import { UniTempGen } from './temp.js';
import { UniTransactionGen } from './transaction.js';

const SPACES = /* @__PURE__ */ separators(TCL_SPACES);

/** Makes the generator for `ini:` or `ini-preserve:`, which depends on the runtime. */
export type IniFactory = (filename: Uint8Array, options: IniOptions) => IUniConfGen;

/** What a moniker describes. */
export interface Described {
  /** `null` if its scheme is unknown. */
  readonly gen: IUniConfGen | null;
  /** The moniker or its part that is unknown, if writes were meant to go there and reach no file instead. */
  readonly unknown: string | undefined;
}

export function createGenerator(fn: string, moniker: WvStringParm, createIni: IniFactory): Described {
  const whole = readText(fn, moniker) ?? failType(fn, 'a moniker', null);
  checkLimit(fn, "a moniker's length", whole.length, MAX_MONIKER_BYTES);
  let unknown: string | undefined;
  let reachesFile = false;

  const create = (text: string, nesting: number, isWritten: boolean): IUniConfGen | null => {
    checkLimit(fn, "a moniker's nesting", nesting, MAX_GENERATOR_NESTING);
    const inner = (part: string): IUniConfGen | null => create(part, nesting + 1, isWritten);
    const [scheme, rest] = splitAtColon(trimmed(text));
    switch (scheme) {
      case 'temp':
        return new UniTempGen();
      case 'null':
        return new UniNullGen();
      case 'ini':
      case 'ini-preserve':
        reachesFile ||= isWritten;
        return createIni(toBytes(rest), { preserve: scheme === 'ini-preserve' });
      case 'default':
        return new UniDefGen(inner(rest));
      case 'readonly':
        return new UniReadOnlyGen(create(rest, nesting + 1, false));
      case 'bachelor':
        return new UniBachelorGen(inner(rest));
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
        if (isWritten) unknown ??= toReadable(text);
        return null;
    }
  };
  const gen = create(whole, 1, true);
  return { gen, unknown: reachesFile ? undefined : unknown };
}

function splitAtColon(text: string): [scheme: string, rest: string] {
  const colon = text.indexOf(':');
  return colon < 0 ? [text, ''] : [text.slice(0, colon), text.slice(colon + 1)];
}
