// What every public class owes to tests and to logs. A new class fails here until it is covered.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import * as blib from '@charstar/blib';
import * as clingo from '@charstar/clingo';
import { DIALECTS, importDialect } from '@charstar/conformance/evaluate';
import * as core from '@charstar/core';
import * as toolkit from '@charstar/core/dialect';
import * as elinks from '@charstar/elinks';
import * as kohi from '@charstar/kohi';
import * as selkie from '@charstar/selkie';
import * as serval from '@charstar/serval';
import * as wv from '@charstar/wvstreams';
import { afterAll, describe, expect, test } from 'vitest';
import { after, OBJECTS } from './hostile/objects.js';
import { isClass } from './hostile/targets.js';
import { World } from './hostile/world.js';

/** Makes an object that holds the C string `text`, in memory with `spare` more bytes where the class allows that. */
type Holder = (text: Uint8Array, spare: number) => object;

/** `text`, a NUL, and `spare` bytes that are no content. */
const roomy = (text: Uint8Array, spare: number) => Uint8Array.of(...text, 0, ...new Array(spare).fill(spare));

const selkieString: Holder = (text, spare) => selkie.str_new(text.length + spare, roomy(text, spare));
const measured: Holder = (text, spare) =>
  Object.assign(new blib.MeasuredBuffer(), { buffer: roomy(text, spare), length: text.length });
const queued = (queue, text: Uint8Array, spare: number) =>
  after(queue, () => {
    queue.put(new Uint8Array(spare), spare);
    queue.skip(spare);
    queue.put(text, text.length);
  });
const inPlaceStore: Holder = (text, spare) => queued(new wv.WvInPlaceBufStore(1, text.length + 2 * spare), text, spare);
const dynStore: Holder = (text, spare) => queued(new wv.WvDynBufStore(1, 2 + spare, 64), text, spare);

const HOLDERS: Record<string, Holder> = {
  ByteBuffer: (text, spare) => after(new toolkit.ByteBuffer(`by ${spare}`, spare), (buffer) => buffer.append(text)),
  MeasuredBuffer: measured,
  MeasuredBuffers: (text, spare) => Object.assign(new blib.MeasuredBuffers(), { members: [measured(text, spare)] }),
  SelkieString: selkieString,
  strarray: (text, spare) => Object.assign(new selkie.strarray(), { entries: 1, strings: [selkieString(text, spare)] }),
  cChars: (text, spare) => Object.assign(new clingo.cChars(roomy(text, spare)), { s: text.length }),
  cRune: (text, spare) => clingo.rune_c(roomy(text, spare)),
  cRecorder: (text, spare) => after(clingo.recorder_c_(text.length + spare), (rec) => clingo.record_chars_c(rec, text)),
  CString: (text, spare) => after(clingo.str_c(roomy(text, spare)), (string) => spare && clingo.retain_c(string)),
  ElinksString: (text, spare) =>
    after(elinks.init_string(new elinks.ElinksString()), (string) => {
      elinks.add_xchar_to_string(string, '#', 20 * spare);
      string.length = 0;
      elinks.add_to_string(string, text);
    }),
  kstring: (text, spare) =>
    Object.assign(new kohi.kstring(), { data: roomy(text, spare), length: text.length, allocated: 9 + spare }),
  StringDescr_T: (text, spare) =>
    after(new serval.StringDescr_T(), (descriptor) => {
      const memory = Uint8Array.of(...new Array(spare).fill(1), ...roomy(text, spare));
      serval.StringDescr_cloneFrom(descriptor, memory, spare);
    }),
  WvFastString: (text, spare) => new wv.WvFastString(roomy(text, spare)),
  WvString: (text, spare) => after(new wv.WvString(text), (string) => spare && string.append('')),
  UniConfKey: (text, spare) => (spare ? new wv.UniConfKey('up', text).removefirst() : new wv.UniConfKey(text)),
  WvBuf: (text, spare) => new wv.WvBuf(dynStore(text, spare)),
  WvDynBuf: (text, spare) => queued(new wv.WvDynBuf(), text, spare),
  WvInPlaceBuf: (text, spare) => new wv.WvInPlaceBuf(roomy(text, spare), text.length, text.length + spare),
  WvConstInPlaceBuf: (text, spare) => new wv.WvConstInPlaceBuf(roomy(text, spare), text.length),
  WvConstStringBuffer: (text, spare) => new wv.WvConstStringBuffer(roomy(text, spare)),
  WvInPlaceBufStore: inPlaceStore,
  WvDynBufStore: dynStore,
  WvLinkedBufferStore: (text, spare) =>
    after(new wv.WvLinkedBufferStore(1), (store) => store.appendsubbuffer(inPlaceStore(text, spare), true)),
};

/** Instances of the classes that hold no text, beyond those of the hostile-input test. */
const OTHERS: (() => object)[] = [
  () => new core.CharstarError('ERR_STATE', 'an example'),
  () => new toolkit.EscapeTable(() => null),
  () => new toolkit.FormatCache(() => 0),
  () => new toolkit.Hidden(1),
  () => new kohi.quat(),
  () => new wv.EncoderStream(new wv.WvHexEncoder()),
];

/** Classes that cannot be made, and are covered through their subclasses. */
const ABSTRACT = ['ByteString', 'WvBufStore', 'WvEncoder', 'UniConfGen', 'UniConfIter', 'UniConfSortedIterBase'];

function classesIn(holder: object): unknown[] {
  const classes = Object.getOwnPropertyNames(holder)
    .map((key) => Reflect.get(holder, key))
    .filter(isClass);
  return [...classes, ...classes.flatMap(classesIn)];
}

const packages = [toolkit, ...(await Promise.all(DIALECTS.map(importDialect)))];
const classes = [...new Set(packages.flatMap(classesIn))].map((Class) => ({ Class, name: Class.name }));

// Some samples write files.
const [home, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), 'charstar-'))];
process.chdir(folder);
const samples = [
  ...Object.values(HOLDERS).map((hold) => hold(Buffer.from('x'), 0)),
  ...[...OBJECTS, ...OTHERS].map((make) => make(new World(1, false))),
];
afterAll(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

describe.each(classes)('$name', ({ Class, name }) => {
  const own = samples.filter((sample) => Object.getPrototypeOf(sample) === Class.prototype);
  const instances = ABSTRACT.includes(name) ? samples.filter((sample) => sample instanceof Class) : own;

  test('has a sample, which prints something useful', () => {
    expect(instances.length, 'add one to HOLDERS or OTHERS').toBeGreaterThan(0);
    for (const sample of instances) expect(inspect(sample)).not.toMatch(/^[\w.]* ?(\[.*\] )?\{\}$|unreadable/);
  });

  test('is among the holders if it is a string or a buffer', () => {
    const holdsText = [core.BYTES, 'peek', 'view'].some((member) => member in Class.prototype);
    expect(!holdsText || name in HOLDERS || ABSTRACT.includes(name)).toBe(true);
  });
});

describe.each(Object.entries(HOLDERS))('a %s', (name, hold) => {
  const holding = (text: string, spare = 0) => hold(Buffer.from(text, 'latin1'), spare);

  // The last two are not UTF-8, and read as the same JavaScript string.
  test.each([
    ['abc', 'xyz'],
    ['\xc0\x80', '\xc0\x81'],
  ])('of %j differs from one of %j', (one, other) => {
    expect(holding(one)).not.toEqual(holding(other));
    expect(isDeepStrictEqual(holding(one), holding(other))).toBe(false);
  });

  test('equals one with the same content and more room', () => {
    expect(holding('abc', 7)).toStrictEqual(holding('abc'));
    expect(isDeepStrictEqual({ inside: holding('abc', 7) }, { inside: holding('abc') })).toBe(true);
  });

  test('prints its class and its content', () => {
    expect(inspect(holding('%'))).toMatch(new RegExp(`^${name}\\b.*%`, 's'));
  });
});

test('a NULL string differs from an empty one', () => {
  const empty = after(new selkie.SelkieString(), (string) => selkie.str_update(string, 1, ''));
  expect(empty).not.toEqual(new selkie.SelkieString());
  expect(isDeepStrictEqual(new wv.WvString(''), new wv.WvString())).toBe(false);
});

test.each(['MeasuredBuffer', 'SelkieString', 'cChars', 'cRecorder', 'ElinksString', 'kstring', 'StringDescr_T'])(
  'Object.assign copies a %s, as C copies a struct',
  (name) => {
    const [source, dest] = ['abc', 'x'].map((text) => HOLDERS[name](Buffer.from(text), 3));
    expect(String(Object.assign(dest, source))).toBe('abc');
  },
);
