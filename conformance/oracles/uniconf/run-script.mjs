// Runs a script on charstar or on the real library. Each call gives a line: its result, a tab, and what was notified.
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { BYTES } from '@charstar/core';
import { Crash } from './live.mjs';

function show(value) {
  if (value === undefined) return '';
  if (typeof value === 'boolean' || typeof value === 'number') return String(Number(value));
  const bytes = value instanceof Uint8Array ? value : value?.[BYTES]();
  return bytes ? `x${Buffer.from(bytes).toString('hex')}` : '-';
}

const showAll = (...values) => values.map(show).join(' ');
const showPairs = (pairs) => pairs.map(([key, value]) => ` ${show(key)}=${show(value)}`).join('');

function callKey(wv, op, text, ...args) {
  const key = new wv.UniConfKey(text);
  if (op === 'parse') return showAll(key, key.numsegments(), key.iswild());
  if (op === 'join') return show(new wv.UniConfKey(key, args[0]));
  if (op === 'cstr') return show(new wv.WvString(key.cstr()));
  if (op === 'segments') return showAll(...new wv.UniConfKey.Iter(key));
  if (op === 'suborsame') {
    const rest = new wv.UniConfKey('unchanged');
    return showAll(key.suborsame(args[0], rest), rest);
  }
  if (op === 'subkey' && !key.suborsame(args[0])) return '-';
  const result = key[op](...args);
  if (op === 'pop') return showAll(result, key);
  return result === undefined ? showAll(key, key.numsegments()) : show(result);
}

class Run {
  gens = new Map();
  watches = new Map();
  heard = '';

  constructor(wv, file) {
    this.wv = wv;
    this.file = file;
  }

  call(name, args) {
    const { wv } = this;
    const [group, op] = name.split('.');
    if (group === 'key') return callKey(wv, op, ...args);
    if (group === 'gen') return this.callGen(op, ...args);
    if (group === 'handle') return this.callHandle(this.root, op, ...args);
    if (group === 'transaction') return this.callHandle(this.transaction, op, ...args);
    if (name === 'escape') return show(wv.wvtcl_escape(args[0]));
    if (name === 'unescape') return show(wv.wvtcl_unescape(args[0]));
    if (name === 'read') return show(readFileSync(this.file));
    if (name === 'new') this.gens.set(args[0], this.create(args[1].word, args.slice(2)));
    if (name === 'root') this.root = new wv.UniConfRoot(args[0]);
    if (name === 'transact') this.transaction = new wv.UniTransaction(this.root.at(args[0]));
    if (name === 'write') {
      // A new inode, since the library takes a file of the same size and second for unchanged.
      writeFileSync(`${this.file}.new`, args[0]);
      renameSync(`${this.file}.new`, this.file);
    }
    return '';
  }

  create(kind, args) {
    const { wv } = this;
    const inner = this.gens.get(args[0]);
    if (kind === 'temp') return new wv.UniTempGen();
    if (kind === 'null') return new wv.UniNullGen();
    if (kind === 'ini') return new wv.UniIniGen(this.file);
    if (kind === 'default') return new wv.UniDefGen(inner);
    if (kind === 'readonly') return new wv.UniReadOnlyGen(inner);
    if (kind === 'bachelor') return new wv.UniBachelorGen(inner);
    if (kind === 'unwrap') return new wv.UniUnwrapGen(this.root.at(args[0]));
    if (kind === 'subtree') return new wv.UniSubtreeGen(inner, args[1]);
    if (kind === 'transaction') return new wv.UniTransactionGen(inner);
    return new wv.UniListGen(args.map((id) => this.gens.get(id)));
  }

  listener(id, spell = (first) => first) {
    return (first, second) => {
      this.heard += ` ${id}:${show(spell(first))}=${show(second)}`;
    };
  }

  callGen(op, id, ...args) {
    const gen = this.gens.get(id);
    if (op === 'listen') return show(gen.add_callback(this, this.listener(id)));
    if (op === 'setv') return show(gen.setv(args.flatMap((key, i) => (i % 2 ? [] : [[key, args[i + 1]]]))));
    return op.endsWith('iterator') ? showPairs([...(gen[op](...args) ?? [])]) : show(gen[op](...args));
  }

  callHandle(root, op, key, ...args) {
    const { wv } = this;
    const handle = root.at(key);
    const [id, flag] = [args[0], Boolean(args[1])];
    if (op.endsWith('Iter')) {
      const byValue = (a, b) => b.getmeint() - a.getmeint() || wv.UniConf.SortedIterBase.defcomparator(b, a);
      const iter = new wv.UniConf[op](handle, ...args.map((arg) => (arg?.word ? byValue : arg)));
      return showPairs([...iter].map((child) => [child.fullkey(), child.getme()]));
    }
    if (op === 'copy') return show(handle.copy(root.at(args[0]), flag));
    if (op === 'move') return show(handle.move(root.at(args[0])));
    if (op === 'dump') {
      const out = new wv.WvDynBuf();
      handle.dump(out, Boolean(args[0]));
      return showAll(
        ...`${out.getstr()}`
          .split('\n')
          .sort()
          .map((line) => Buffer.from(line)),
      );
    }
    if (op === 'UniWatch') {
      this.watches.set(
        id,
        new wv.UniWatch(
          handle,
          this.listener(id, (cfg) => cfg.fullkey()),
          flag,
        ),
      );
      return '';
    }
    if (op === 'dispose') return show(this.watches.get(id)[Symbol.dispose]());
    if (op === 'whichmount') {
      const point = new wv.UniConfKey();
      return show(handle.whichmount(point) && point);
    }
    if (op === 'mount') return show(handle.mount(args[0]) !== null);
    if (op === 'unmount') return show(handle.unmount(this.gens.get(id), flag));
    if (op === 'unwatch') return show(handle.del_callback(id, flag));
    if (op === 'watch') {
      const callback = this.listener(id, (cfg) => cfg.fullkey());
      return show(handle.add_callback(id, callback, flag));
    }
    if (op !== 'mountgen') return show(handle[op](...args));
    this.gens.get(id).addRef();
    handle.mountgen(this.gens.get(id));
    return '';
  }
}

/** One line for each call. They stop where the real library crashes, and where we throw `ERR_BOUNDS` instead. */
export function runScript(wv, script, file) {
  rmSync(file, { force: true });
  const run = new Run(wv, file);
  const lines = [];
  for (const [name, ...args] of script) {
    run.heard = '';
    try {
      const bytes = args.map((arg) => (typeof arg === 'string' ? Buffer.from(arg, 'latin1') : arg));
      lines.push(`${run.call(name, bytes)}\t${run.heard}`);
    } catch (error) {
      // The real `commit` is silent about the writes that an unknown moniker lost.
      if (name === 'handle.commit' && /moniker .* is unknown/s.test(error.message)) {
        lines.push(`\t${run.heard}`);
        continue;
      }
      if (error.code !== 'ERR_BOUNDS' && !(error instanceof Crash)) lines.push(`${error}\t`);
      break;
    }
  }
  return lines;
}
