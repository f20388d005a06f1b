// The real library behind charstar's own API, so that one script or one case runs on either. Each object here stands
// for one in driver.cc. Only `WvString` and `WvDynBuf`, which carry results, are ours.
import { BYTES, text } from '@charstar/core';
import { WvDynBuf, WvString } from '@charstar/wvstreams';

/** The library crashed, failed an assertion or hung. */
export class Crash extends Error {}

/** The call cannot be put to the library: it has no such member, or C++ would not compile the arguments. */
export class Unanswerable extends Error {}

const names = (list) => list.split(' ');
const COUNTING = names('addRef release getInterface getWeakRef');
const HOLDS = names('hold_delta unhold_delta clear_delta flush_delta');
const MOUNTING = names('mount mountgen unmount whichmount ismountpoint');
const VIRTUAL = names(
  'get set exists haschildren iterator recursiveiterator prefetch isok commit refresh flush_buffers',
);
const MAPPING = names('keymap reversekeymap gencallback');
const STEPS = names('rewind next key value');

/** The library at the other end of `channel`, and `reset`, which gives it a fresh process. */
export function openLibrary(channel) {
  const wordOf = new WeakMap();
  const objects = new Map();
  const numbered = [];
  const flags = new Map();

  function numberOf(value) {
    if (!numbered.includes(value)) numbered.push(value);
    return numbered.indexOf(value) + 1;
  }

  function encode(value) {
    if (value === undefined) return 'u';
    if (value === null) return '-';
    if (typeof value === 'boolean') return value ? 't' : 'f';
    if (typeof value === 'number') return `n${value}`;
    if (typeof value === 'function') return `n${numberOf(value)}`;
    if (Array.isArray(value)) return value.map(encode).join(' ');
    if (wordOf.has(value)) return wordOf.get(value);
    if (typeof value.value === 'boolean') return encode(flags.get(value) ?? flags.set(value, new Flag()).get(value));
    const bytes = typeof value === 'string' || value instanceof Uint8Array ? value : value[BYTES]?.();
    if (bytes === undefined) throw new Unanswerable('no C++ type has this value');
    return bytes === null ? '-' : `x${Buffer.from(bytes).toString('hex')}`;
  }

  function adopt(object, word) {
    wordOf.set(object, word);
    objects.set(word, object);
    return object;
  }

  function decode(word, isString = false) {
    if (word[0] === 'x') return new WvString(Buffer.from(word.slice(1), 'hex'));
    if (word[0] === 'n') return Number(word.slice(1));
    if (word[0] !== '#') return { '-': isString ? new WvString() : null, t: true, f: false }[word];
    return objects.get(word) ?? adopt(Object.create(classOf(word).prototype), word);
  }

  function classOf(word) {
    const kind = word.slice(1, word.indexOf(':'));
    const exact = kind === 'UniConfGen' && /Uni\w+?Gen/.exec(decode(send('typeid', word, [])))?.[0];
    return library[exact] ?? kinds[kind];
  }

  function send(op, self, args) {
    let [kind, ...words] = channel.exchange([op, self, ...args.map(encode)]);
    while (kind === 'call') {
      let result = 'u';
      try {
        result = encode(numbered[decode(words[0]) - 1](...words.slice(1).map((word) => decode(word, true))));
      } catch (error) {
        // An error cannot pass through C++, so the call is given up.
        if (!(error instanceof Crash)) channel.exchange(['reset']);
        throw error;
      }
      [kind, ...words] = channel.exchange(['=', result]);
    }
    if (kind === '!') throw new Crash(`${op} crashes`);
    if (kind === '?') throw new Unanswerable(`the library has no such ${op}`);
    return words[0];
  }

  function call(op, self, args) {
    const word = send(op, self, args);
    for (const [flag, remote] of flags) if (send('swapFlag', '-', [remote]) === 't') flag.value = true;
    return decode(word, /^(get|getme|xget|_?value|wvtcl_\w+)$/.test(op));
  }

  function define(name, Base, methods = [], overridable = []) {
    const Class = class extends Base {
      static remoteName = name;
      static overridable = [...(Base.overridable ?? []), ...overridable];
    };
    for (const op of methods) {
      Class.prototype[op] = function (...args) {
        return call(op, wordOf.get(this), op.endsWith('_callback') ? [numberOf(args[0]), ...args.slice(1)] : args);
      };
      Class.prototype[op].isRemote = true;
    }
    return Class;
  }

  class Remote {
    constructor(...args) {
      adopt(this, send(new.target.remoteName, 'new', args));
      for (const op of new.target.overridable.filter((name) => this[name] && !this[name].isRemote)) {
        send('override', '-', [this, op, this[op].bind(this)]);
      }
    }

    [Symbol.dispose]() {
      call('dispose', wordOf.get(this), []);
    }
  }

  const Flag = define('Flag', Remote);
  const iterating = (Class, current) => {
    Class.prototype[Symbol.iterator] = function* () {
      for (this.rewind(); this.next(); ) yield current(this);
    };
    return Class;
  };
  const pointing = (name) => iterating(define(name, Remote, names('rewind next cur ptr _value')), (i) => i.ptr());

  const UniConfKey = define('UniConfKey', Remote, [
    ...names('printable cstr numsegments isempty iswild hastrailingslash range segment first last removefirst'),
    ...names('removelast pop matches subkey suborsame append prepend compareto eq ne lt assign'),
  ]);
  Object.assign(UniConfKey.prototype, {
    [BYTES]() {
      return this.printable()[BYTES]();
    },
    toString() {
      return text(this);
    },
  });
  UniConfKey.Iter = pointing('KeyIter');
  for (const [index, name] of ['EMPTY', 'ANY', 'RECURSIVE_ANY'].entries()) {
    Object.defineProperty(UniConfKey, name, { get: () => call('constant', '-', [index]) });
  }

  const GenIter = iterating(define('GenIter', Remote, STEPS, STEPS), (i) => [i.key(), i.value()]);
  const UniListIter = define('UniListIter', GenIter, names('add autofill'));
  const others = names('setv setv_naive str2int delta dispatch_delta add_callback del_callback inner setinner zap');
  const UniConfGen = define(
    'UniConfGen',
    Remote,
    [...COUNTING, ...HOLDS, ...MOUNTING, ...VIRTUAL, ...MAPPING, ...others],
    [...VIRTUAL, ...MAPPING],
  );
  Object.assign(UniConfGen, { Iter: GenIter, ListIter: UniListIter, NullIter: define('NullIter', GenIter) });
  Object.defineProperty(UniConfGen.prototype, 'dirty', {
    get() {
      return call('dirty', wordOf.get(this), []);
    },
    set(dirty) {
      call('dirty', wordOf.get(this), [dirty]);
    },
  });

  const UniConf = define('UniConf', Remote, [
    ...names('at u assign rootobj root parent isnull key fullkey getme getmeint xget xgetint exists haschildren isok'),
    ...names('setme setmeint xset xsetint remove copy move prefetch commit refresh'),
    ...names('add_callback del_callback add_setbool del_setbool'),
    ...HOLDS,
    ...MOUNTING,
  ]);
  for (const name of names('Iter RecursiveIter XIter SortedIter SortedRecursiveIter SortedXIter')) {
    UniConf[name] = pointing(name);
  }
  UniConf.SortedIterBase = { defcomparator: (...args) => call('defcomparator', '-', args) };
  Object.assign(UniConf.prototype, {
    dump(buffer, ...args) {
      buffer.putstr(call('dump', wordOf.get(this), args));
    },
    [Symbol.iterator]() {
      return new UniConf.Iter(this)[Symbol.iterator]();
    },
  });
  const UniConfRoot = define('UniConfRoot', UniConf);
  UniConfRoot.setbool_callback = (flag) => call('setbool_callback', '-', [flag]);

  const kinds = { UniConfKey, UniConf, UniConfGen, GenIter, IWeakRef: define('', Remote, [...COUNTING, 'getObject']) };
  const library = {
    UniConfKey,
    UniConf,
    UniConfRoot,
    UniConfGen,
    UniListIter,
    WvString,
    WvDynBuf,
    UniTransaction: define('UniTransaction', UniConfRoot),
    UniWatch: define('UniWatch', Remote),
    UniWatchList: define('UniWatchList', Remote, names('add append unlink zap count isempty')),
  };
  for (const kind of names('Temp Null Filter Mount Def ReadOnly Bachelor Subtree Transaction Unwrap Ini List')) {
    library[`Uni${kind}Gen`] = define(`Uni${kind}Gen`, UniConfGen);
  }
  for (const name of ['wvtcl_escape', 'wvtcl_unescape']) library[name] = (...args) => call(name, '-', args);
  for (const [index, name] of ['IObject_IID', 'IWeakRef_IID', 'IUniConfGen_IID'].entries()) {
    library[name] = `${call('iid', '-', [index])}`;
  }

  function reset() {
    channel.exchange(['reset']);
    objects.clear();
    flags.clear();
    numbered.length = 0;
  }
  return { library, reset };
}
