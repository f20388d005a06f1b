// Random scripts, by topic. A script is a list of calls, each `[name, ...arguments]`. Generators have numbers.
import { awkwardText, iniText, looseKey, moniker, numberText, smallKey, smallValue } from './texts.mjs';

const READS = ['get', 'get', 'exists', 'haschildren', 'iterator', 'recursiveiterator'];
const HANDLE_READS = ['getme', 'exists', 'haschildren', 'Iter', 'RecursiveIter'];

const create = (id, word, ...args) => ['new', id, { word }, ...args];

function keys(random) {
  const count = () => random.int(-1, 5);
  return random.several(20, 20, () =>
    random.pick([
      () => [`key.${random.pick(['parse', 'parse', 'cstr', 'segments'])}`, looseKey(random)],
      () => ['key.range', looseKey(random), count(), count()],
      () => [
        `key.${random.pick(['segment', 'first', 'last', 'removefirst', 'removelast', 'pop'])}`,
        looseKey(random),
        count(),
      ],
      () => [`key.${random.pick(['join', 'prepend'])}`, looseKey(random), looseKey(random)],
      // After a trailing slash the real `append` leaves an empty segment inside the key, which no text can spell.
      () => ['key.append', looseKey(random).replace(/\/+$/, ''), looseKey(random)],
      () => [
        `key.${random.pick(['compareto', 'matches', 'matches', 'subkey', 'suborsame'])}`,
        looseKey(random),
        looseKey(random),
      ],
    ])(),
  );
}

function quoting(random) {
  return random.several(20, 20, () => [random.pick(['escape', 'unescape']), awkwardText(random)]);
}

function numbers(random) {
  return [create(0, 'temp'), ...random.several(20, 20, () => ['gen.str2int', 0, numberText(random), 77])];
}

/** Reads and writes on the generators `ids`, with the other calls that `extras` make mixed in. */
function traffic(random, ids, keyOptions, extras = []) {
  const id = () => random.pick(ids);
  const key = () => smallKey(random, keyOptions);
  const write = () => ['gen.set', id(), key(), smallValue(random)];
  const read = () => [`gen.${random.pick(READS)}`, id(), key()];
  const calls = random.several(5, 30, () => random.pick([write, write, write, read, read, read, ...extras])());
  return [...new Set(ids)].map((listened) => ['gen.listen', listened]).concat(calls);
}

const pairs = (random) => random.several(0, 3, () => [smallKey(random), smallValue(random)]).flat();

function temp(random) {
  const setv = () => ['gen.setv', 0, ...pairs(random)];
  return [create(0, random.pick(['temp', 'temp', 'temp', 'null'])), ...traffic(random, [0], { slash: true }, [setv])];
}

function holds(random) {
  let depth = 0;
  const step = () => {
    const op = random.pick([
      'hold_delta',
      'unhold_delta',
      'clear_delta',
      'flush_delta',
      'delta',
      'dispatch_delta',
      'set',
    ]);
    if (op === 'unhold_delta' && depth === 0) return ['gen.isok', 0];
    if (op === 'unhold_delta') depth--;
    if (op === 'hold_delta') depth++;
    return [`gen.${op}`, 0, smallKey(random), smallValue(random) ?? 'set'];
  };
  return [create(0, 'temp'), ['gen.listen', 0], ...random.several(20, 20, step)];
}

// Without `setv`, which the real filters do not filter.
function filters(random) {
  const filter = (id) =>
    create(id, random.pick(['default', 'default', 'readonly', 'subtree', 'bachelor']), id - 1, smallKey(random));
  return [create(0, 'temp'), filter(1), filter(2), ...traffic(random, [0, 1, 2], { wild: true, slash: true })];
}

function list(random) {
  const setv = () => ['gen.setv', 2, ...pairs(random)];
  const gens = [create(0, 'temp'), create(1, 'temp'), create(2, 'list', 0, 1)];
  return [...gens, ...traffic(random, [0, 1, 2, 2], { slash: true }, [setv])];
}

// Without trailing slashes, with which the real transaction reads differently before and after `commit`.
function transaction(random) {
  const finish = () => [random.pick(['gen.commit', 'gen.refresh']), 1];
  return [create(0, 'temp'), create(1, 'transaction', 0), ...traffic(random, [0, 1, 1], {}, [finish])];
}

function iniReading(random) {
  const reread = () => [
    ['write', iniText(random)],
    ['gen.refresh', 0],
    ['gen.recursiveiterator', 0, ''],
    ['gen.get', 0, ''],
  ];
  return [create(0, 'ini'), ['gen.listen', 0], ['gen.refresh', 0], ...reread(), ...reread()];
}

function iniEditing(random) {
  const start = [['write', iniText(random)], create(0, 'ini'), ['gen.refresh', 0]];
  return [...start, ...traffic(random, [0], { slash: true }, [() => ['gen.refresh', 0]])];
}

/** One entry, so that the order of siblings plays no part. The last call shows whether the file reads back. */
function iniWriting(random) {
  const name = () => `${awkwardText(random, 3).replaceAll('/', '')}${random.pick(['', 'k'])}` || 'k';
  const key = random.several(0, 3, name).join('/');
  const write = [create(0, 'ini'), ['gen.set', 0, key, awkwardText(random) || 'v'], ['gen.commit', 0], ['read']];
  return [...write, create(1, 'ini'), ['gen.refresh', 1], ['gen.get', 1, key]];
}

function handleTraffic(random, extras) {
  const write = () => ['handle.setme', smallKey(random), smallValue(random)];
  const read = () => [`handle.${random.pick(HANDLE_READS)}`, smallKey(random)];
  return random.several(5, 25, () => random.pick([write, write, read, read, ...extras])());
}

function monikers(random) {
  const other = () => [`handle.${random.pick(['isok', 'refresh', 'commit', 'ismountpoint'])}`, ''];
  return [['root', moniker(random)], ...handleTraffic(random, [other])];
}

function mounts(random) {
  const mounted = [];
  const unused = [0, 1, 2, 3];
  const watches = [10, 11, 12].map((id) => [smallKey(random).slice(0, random.pick([0, 1, 3])), id, random.int(0, 1)]);
  const locate = () => [`handle.${random.pick(['whichmount', 'ismountpoint', 'isok', 'refresh'])}`, smallKey(random)];
  const mount = () => {
    if (unused.length === 0) return ['handle.unwatch', ...random.pick(watches)];
    mounted.push(unused.pop());
    return ['handle.mountgen', smallKey(random), mounted.at(-1)];
  };
  const unmount = () => {
    if (mounted.length === 0) return locate();
    return ['handle.unmount', '', mounted.splice(random.int(0, mounted.length - 1), 1)[0], random.int(0, 1)];
  };
  const direct = () =>
    random.pick([
      ['gen.set', random.int(0, 3), smallKey(random), smallValue(random)],
      ['gen.recursiveiterator', random.int(0, 3), ''],
    ]);
  return [
    // The ini file is missing, which gives a mount whose refresh fails.
    ...unused.map((id) => create(id, id === 2 ? 'ini' : 'temp')),
    ['root', random.pick([null, 'temp:'])],
    ...watches.map((watch) => ['handle.watch', ...watch]),
    ...handleTraffic(random, [mount, mount, unmount, locate, direct]),
  ];
}

const filled = (random) => [
  ['root', 'temp:'],
  ...random.several(0, 12, () => ['handle.setme', smallKey(random), random.pick(['', '1', '2', 'two words'])]),
];

function iterators(random) {
  const order = () => (random.chance(0.5) ? [{ word: 'comparator' }] : []);
  const top = () => random.pick(['', '', 'a', 'b/', smallKey(random)]);
  const pattern = () =>
    random.several(0, 4, () => random.pick(['a', 'B', '*', '*', '...', '...'])).join('/') +
    random.pick(['', '', '', '/']);
  const list = () =>
    random.pick([
      ['handle.XIter', top(), pattern()],
      ['handle.SortedXIter', top(), pattern()],
      [`handle.${random.pick(['SortedIter', 'SortedRecursiveIter'])}`, top(), ...order()],
      ['handle.dump', top(), random.int(0, 1)],
    ]);
  return [...filled(random), ...random.several(10, 10, list)];
}

// From a key that exists to one in another branch. Otherwise the real calls lose keys.
function subtrees(random) {
  const step = () => {
    const [from, to] = random
      .pick(['ab', 'bc', 'ca'])
      .split('')
      .map((top) => top + random.pick(['', '/a', '/B']));
    const call = [`handle.${random.pick(['copy', 'move'])}`, from, to, random.int(0, 1)];
    return [['handle.setme', from, random.pick(['', 'top'])], call, ['handle.SortedRecursiveIter', '']];
  };
  return [...filled(random), ...random.several(3, 3, step).flat()];
}

function watches(random) {
  const watch = (id) => ['handle.UniWatch', smallKey(random).slice(0, random.pick([0, 1, 3])), id, random.int(0, 1)];
  const start = [['root', 'temp:'], watch(1), watch(2), ...handleTraffic(random, [])];
  return [...start, ['handle.dispose', '', 1], ...handleTraffic(random, [])];
}

function unwrap(random) {
  const other = () => [`gen.${random.pick(['isok', 'refresh', 'commit'])}`, 0];
  const direct = () => ['handle.setme', smallKey(random), smallValue(random)];
  const top = random.pick(['', 'a', 'a/b']);
  const calls = traffic(random, [0], {}, [other, direct, direct]);
  // The real recursive iterator gives only the last segment of each key.
  return [...filled(random), create(0, 'unwrap', top), ...calls.filter(([name]) => name !== 'gen.recursiveiterator')];
}

function transactionRoot(random) {
  const finish = () => [`handle.${random.pick(['commit', 'refresh', 'isok'])}`, ''];
  const either = ([name, ...args]) => [random.chance(0.7) ? name.replace('handle', 'transaction') : name, ...args];
  const calls = handleTraffic(random, [finish]).map(either);
  return [...filled(random), ['transact', random.pick(['', 'a', 'a/b'])], ...calls];
}

export const TOPICS = {
  keys,
  quoting,
  numbers,
  temp,
  holds,
  filters,
  list,
  transaction,
  iniReading,
  iniEditing,
  iniWriting,
  monikers,
  mounts,
  iterators,
  subtrees,
  watches,
  unwrap,
  transactionRoot,
};
