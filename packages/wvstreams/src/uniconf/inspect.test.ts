import { inspect, isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { UniConf, UniConfKey, UniConfRoot, UniListIter, UniTempGen, UniWatchList } from './index.js';

function tree(baud = 9600): UniConfRoot {
  const root = new UniConfRoot('temp:');
  root.xset('modem/baud', baud);
  return root;
}

test('console.log shows keys and values', () => {
  const root = tree();
  const watches = new UniWatchList();
  watches.add(root.at('modem'), () => {});
  const list = new UniListIter();
  list.add('k', 'é');
  expect([root, root.at('modem/baud'), new UniConf(), root.whichmount(), list, watches].map((x) => inspect(x))).toEqual(
    [
      'UniConfRoot("": "") { "modem": "", "modem/baud": "9600" }',
      'UniConf("modem/baud": "9600")',
      'UniConf(null)',
      'UniTempGen { "modem": "", "modem/baud": "9600" }',
      'UniListIter { "k": "é" }',
      'UniWatchList(UniWatch("modem"))',
    ],
  );
});

test('console.log cuts a large tree short, and does not throw on a destroyed one', () => {
  const root = tree();
  const gen = root.whichmount();
  for (let i = 0; i < 100; i++) root.xset(i, 1);
  expect(inspect(root).split('\n')).toHaveLength(53);
  root[Symbol.dispose]();
  expect([inspect(root), inspect(gen)]).toEqual(['UniConfRoot(unreadable)', 'UniTempGen(released)']);
});

test('deep equality compares keys by text, handles by tree and key, and generators by identity', () => {
  const root = tree();
  const pairs: [unknown, unknown, boolean][] = [
    [new UniConfKey('/a//b'), new UniConfKey('a', 'b'), true],
    [new UniConfKey('a'), new UniConfKey('b'), false],
    [root.at('modem/baud'), root.at('modem').at('baud'), true],
    [root.at('a'), root.at('b'), false],
    [root.at('modem/baud'), tree(300).at('modem/baud'), false],
    [root.whichmount(), new UniTempGen(), false],
  ];
  for (const [a, b, isEqual] of pairs) {
    expect(isDeepStrictEqual(a, b)).toBe(isEqual);
    (isEqual ? expect(a) : expect(a).not).toEqual(b);
  }
});
