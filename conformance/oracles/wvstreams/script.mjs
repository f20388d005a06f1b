// A script is a list of calls that both sides run: the driver from its text, and this file on our package.
import { isUtf8 } from 'node:buffer';
import * as wv from '@charstar/wvstreams';

const BYTES = Symbol.for('charstar.bytes');
const API = {
  ...wv,
  'WvStringList.Iter': wv.WvStringList.Iter,
  'WvStringList.Sorter': wv.WvStringList.Sorter,
  byBytes: (a, b) => (b.lt(a) ? 1 : -a.lt(b)),
};

/** Collects steps. An argument is a number, a boolean, `null`, Latin-1 text, or a variable that a step returned. */
export class Script {
  steps = [];

  /** Constructs a class, or writable `memory`, or a `ref`. */
  make(name, ...args) {
    return this.#add({ name, args, keeps: true });
  }

  call(name, ...args) {
    this.#add({ name, args });
  }

  on(receiver, name, ...args) {
    this.#add({ receiver, name, args });
  }

  /** As `on`, keeping the result. */
  keep(receiver, name, ...args) {
    return this.#add({ receiver, name, args, keeps: true });
  }

  #add(step) {
    const result = { variable: `v${this.steps.length}` };
    this.steps.push({ ...step, result });
    return result;
  }
}

function spellArgument(value) {
  if (typeof value === 'string') return `x${Buffer.from(value, 'latin1').toString('hex')}`;
  if (typeof value === 'number' && !Number.isInteger(value)) return `d${value}`;
  if (typeof value === 'boolean') return Number(value);
  if (Array.isArray(value)) return `[${value.map(spellArgument)}`;
  if (value instanceof RegExp) return `/${spellArgument(value.source).slice(1)}`;
  if (value?.constant) return `@${value.constant}`;
  if (value?.esc !== undefined) return spellArgument(String.fromCharCode(value.ch) + value.esc);
  return value?.variable ? `$${value.variable}` : String(value);
}

export function spellStep({ result, keeps, receiver, name, args }) {
  return [keeps ? result.variable : '_', receiver?.variable ?? '_', name, ...args.map(spellArgument)].join(' ');
}

const hex = (bytes) => `x${Buffer.from(bytes).toString('hex')}`;

// Steps that are not one call of ours.
const MAKERS = { memory: (bytes) => Uint8Array.from(Buffer.from(bytes, 'latin1')), ref: wv.ref };
const COMPOUNDS = {
  content: (self, length) => (self instanceof Uint8Array ? self.subarray(0, length?.value) : self.value),
  drain: (self) => self.get(self.used()),
  allocFilled: (self, data, count) => self.alloc(count).set(Buffer.from(data).subarray(0, count)),
  setFullFlush: (self, value) => void Object.assign(self, { full_flush: value }),
  setIgnoreErrors: (self, value) => void Object.assign(self, { ignore_decompression_errors: value }),
  items: (self) => [...self],
  lowerInPlace: (self) => wv.strlwr(self.edit()),
};
const RETURNS_MEMORY = new Set(['content', 'drain', 'get', 'peek']);

function spellResult(name, result) {
  if (result === undefined) return '-';
  if (result === null) return 'null';
  if (Array.isArray(result)) return `[${result.map((item) => `${spellResult(name, item)},`).join('')}`;
  if (result.get_autofree) return 'link';
  if (result[BYTES]) return result.isnull() ? 'null' : hex(result[BYTES]());
  if (!(result instanceof Uint8Array)) return String(Number(result));
  return hex(RETURNS_MEMORY.has(name) || !result.includes(0) ? result : result.subarray(0, result.indexOf(0)));
}

function perform({ keeps, receiver, name, args }, variables, asText) {
  const values = args.map(function read(value) {
    if (Array.isArray(value)) return value.map(read);
    if (value?.constant) return API[value.constant];
    if (typeof value !== 'string' || name === 'memory') return value?.variable ? variables[value.variable] : value;
    const bytes = Buffer.from(value, 'latin1');
    return asText && isUtf8(bytes) ? bytes.toString() : Buffer.concat([bytes, Buffer.of(0)]);
  });
  if (receiver) {
    const self = variables[receiver.variable];
    return COMPOUNDS[name] ? COMPOUNDS[name](self, ...values) : self[name](...values);
  }
  if (!keeps) return API[name](...values);
  return MAKERS[name] ? MAKERS[name](...values) : new API[name](...values);
}

/** Our results for `steps`, spelt as the driver spells its own. `asText` passes JavaScript strings where it can. */
export function runOurs(steps, asText) {
  const variables = {};
  return steps.map((step) => {
    try {
      const result = perform(step, variables, asText);
      variables[step.result.variable] = result;
      return step.keeps && !step.receiver ? '-' : spellResult(step.name, result);
    } catch (error) {
      return `threw ${error}`;
    }
  });
}
