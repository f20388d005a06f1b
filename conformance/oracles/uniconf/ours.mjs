// Runs a script on charstar, and answers as driver.cc does for the real library.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { BYTES } from '@charstar/core';
import * as wv from '@charstar/wvstreams';

function show(value) {
  if (value === undefined) return '';
  if (typeof value === 'boolean' || typeof value === 'number') return String(Number(value));
  const bytes = value instanceof Uint8Array ? value : value?.[BYTES]();
  return bytes ? `x${Buffer.from(bytes).toString('hex')}` : '-';
}

const showAll = (...values) => values.map(show).join(' ');
const showPairs = (pairs) => pairs.map(([key, value]) => ` ${show(key)}=${show(value)}`).join('');

function callKey(op, text, ...args) {
  const key = new wv.UniConfKey(text);
  if (op === 'parse') return showAll(key, key.numsegments(), key.iswild());
  if (op === 'join') return show(new wv.UniConfKey(key, args[0]));
  if (op === 'subkey' && !key.suborsame(args[0])) return '-';
  const result = key[op](...args);
  if (op === 'pop') return showAll(result, key);
  return result === undefined ? showAll(key, key.numsegments()) : show(result);
}

class Run {
  gens = new Map();
  heard = '';

  constructor(file) {
    this.file = file;
  }

  call(name, args) {
    const [group, op] = name.split('.');
    if (group === 'key') return callKey(op, ...args);
    if (group === 'gen') return this.callGen(op, ...args);
    if (group === 'handle') return this.callHandle(op, ...args);
    if (name === 'escape') return show(wv.wvtcl_escape(args[0]));
    if (name === 'unescape') return show(wv.wvtcl_unescape(args[0]));
    if (name === 'read') return show(readFileSync(this.file));
    if (name === 'new') this.gens.set(args[0], this.create(args[1].word, args.slice(2)));
    if (name === 'root') this.root = new wv.UniConfRoot(args[0]);
    if (name === 'write') writeFileSync(this.file, args[0]);
    return '';
  }

  create(kind, args) {
    const inner = this.gens.get(args[0]);
    if (kind === 'temp') return new wv.UniTempGen();
    if (kind === 'null') return new wv.UniNullGen();
    if (kind === 'ini') return new wv.UniIniGen(this.file);
    if (kind === 'default') return new wv.UniDefGen(inner);
    if (kind === 'readonly') return new wv.UniReadOnlyGen(inner);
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
    return op.endsWith('iterator') ? showPairs([...gen[op](...args)]) : show(gen[op](...args));
  }

  callHandle(op, key, ...args) {
    const handle = this.root.at(key);
    const [id, flag] = [args[0], Boolean(args[1])];
    if (op.endsWith('iterator')) {
      const iter = op === 'iterator' ? new wv.UniConf.Iter(handle) : new wv.UniConf.RecursiveIter(handle);
      return showPairs([...iter].map((child) => [child.fullkey(), child.getme()]));
    }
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
    handle.mountgen(this.gens.get(id));
    return '';
  }
}

/** One line for each call. They stop at `ERR_BOUNDS`, which we throw where the real library crashes. */
export function runScript(script, file) {
  rmSync(file, { force: true });
  const run = new Run(file);
  const lines = [];
  for (const [name, ...args] of script) {
    run.heard = '';
    try {
      const bytes = args.map((arg) => (typeof arg === 'string' ? Buffer.from(arg, 'latin1') : arg));
      lines.push(`${run.call(name, bytes)}\t${run.heard}`);
    } catch (error) {
      if (error.code !== 'ERR_BOUNDS') lines.push(`${error}\t`);
      break;
    }
  }
  return lines;
}
