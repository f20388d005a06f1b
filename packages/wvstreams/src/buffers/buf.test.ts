import { inspect, isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import * as wv from './index.js';

function queueOf(buf: wv.WvBuf, text: string, skipped = 0): wv.WvBuf {
  for (const character of text) buf.put(character);
  buf.skip(skipped);
  return buf;
}

test.each<[string, (text: string) => wv.WvBuf, (text: string) => wv.WvBuf]>([
  ['WvDynBuf', (text) => queueOf(new wv.WvDynBuf(), text), (text) => queueOf(new wv.WvDynBuf(1, 1), `..${text}`, 2)],
  [
    'WvInPlaceBuf',
    (text) => queueOf(new wv.WvInPlaceBuf(4), text),
    (text) => queueOf(new wv.WvInPlaceBuf(99), `..${text}`, 2),
  ],
  [
    'WvConstInPlaceBuf',
    (text) => new wv.WvConstInPlaceBuf(text, 4),
    (text) => new wv.WvConstInPlaceBuf(`${text}..`, 4),
  ],
])('a %s and its store compare and print by their unread bytes', (name, make, makeOtherwise) => {
  const [buf, same, other] = [make('ab\0c'), makeOtherwise('ab\0c'), make('ab\0d')];
  for (const pick of [(each: wv.WvBuf) => each, (each: wv.WvBuf) => each.getstore()]) {
    expect(pick(buf)).toEqual(pick(same));
    expect(pick(buf)).not.toEqual(pick(other));
    expect(isDeepStrictEqual(pick(buf), pick(same))).toBe(true);
    expect(isDeepStrictEqual(pick(buf), pick(other))).toBe(false);
  }
  expect(inspect(same)).toBe(`${name}("ab\\u0000c")`);
  expect(same.used()).toBe(4);
});
