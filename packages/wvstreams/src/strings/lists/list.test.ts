import { inspect, isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WvStringMask } from '../mask.js';
import { WvString } from '../string.js';
import { WVTCL_SPLITCHARS } from '../tcl/masks.js';
import { WvStringList } from './list.js';

function listOf(...items: (string | null)[]): WvStringList {
  const list = new WvStringList();
  for (const item of items) list.append(item);
  return list;
}

function split(...args: Parameters<WvStringList['split']>): (string | null)[] {
  const list = new WvStringList();
  list.split(...args);
  return list.toJSON();
}

test.each([
  [() => listOf('a', 'b'), () => listOf('a', 'c')],
  [() => listOf('a', 'b'), () => listOf('a","b')],
  [() => listOf(''), () => listOf(null)],
  [() => listOf(), () => listOf('')],
  [() => listOf('a').tail, () => listOf('b').tail],
  [() => new WvStringMask('ab'), () => new WvStringMask('ac')],
  [() => new WvStringMask('ab'), () => new WvStringMask('ba')],
])('deep equality goes by content (%#)', (one, other) => {
  expect(one()).toEqual(one());
  expect(one()).not.toEqual(other());
  expect([isDeepStrictEqual(one(), one()), isDeepStrictEqual(one(), other())]).toEqual([true, false]);
});

test('console.log shows the content', () => {
  const list = listOf('a b', null);
  const iter = new WvStringList.Iter(list);
  iter.rewind();
  iter.next();
  expect([list, iter, new WvStringMask(',;')].map((value) => inspect(value))).toEqual([
    'WvStringList("a b", null)',
    'WvStringList.Iter(at "a b")',
    'WvStringMask(",;")',
  ]);
});

test('joining undoes strict splitting', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'aé::') }), fc.nat(4), (text, limit) => {
      const list = new WvStringList();
      list.splitstrict(text, ':', limit);
      expect(list.join(':').toString()).toBe(text);
    }),
  );
});

test("a pattern's flags count, and its position does not", () => {
  const pattern = /x+/giy;
  pattern.lastIndex = 3;
  expect(split('éXxbxc', pattern)).toEqual(['é', 'b', 'c']);
  expect(pattern.lastIndex).toBe(3);
  expect(split('aéb', /\xc3\xa9/)).toEqual(['a', 'b']);
  expect(() => split('aéb', /é/)).toThrow('write those above 127');
});

test("a list refuses another list's link, and a removed one", () => {
  const [list, other] = [listOf('a'), listOf('b')];
  const removed = list.tail;
  list.zap();
  for (const link of [other.tail, removed]) {
    expect(() => list.add_after(link, new WvString('c'), true)).toThrow('a link of this list');
  }
  expect([list.count(), other.count()]).toEqual([0, 1]);
});

test('a constant mask cannot be changed, and its copy can', () => {
  expect(() => WVTCL_SPLITCHARS.set(',', true)).toThrow('constant');
  expect(() => WVTCL_SPLITCHARS.zap()).toThrow('constant');
  const copy = new WvStringMask(WVTCL_SPLITCHARS);
  copy.set(',', true);
  expect([copy.at(','), copy.at(' '), WVTCL_SPLITCHARS.at(',')]).toEqual([true, true, false]);
});
