// A live instance of every class, over guarded memory where the class can hold a user's memory.
import { writeFileSync } from 'node:fs';
import * as blib from '@charstar/blib';
import * as clingo from '@charstar/clingo';
import * as elinks from '@charstar/elinks';
import * as kohi from '@charstar/kohi';
import * as selkie from '@charstar/selkie';
import * as serval from '@charstar/serval';
import * as wv from '@charstar/wvstreams';
import type { World } from './world.js';

export type Maker<T = unknown> = (world: World) => T;

export function after<T>(value: T, prepare: (value: T) => unknown): T {
  prepare(value);
  return value;
}

/** Terminated memory, and the length of the text in it. */
function terminated(world: World): [Uint8Array, number] {
  const memory = world.memory(world.pick([1, 5]));
  return [memory, memory.indexOf(0)];
}

function measuredBuffer(world: World): blib.MeasuredBuffer {
  const [buffer, length] = terminated(world);
  return Object.assign(new blib.MeasuredBuffer(), { buffer, length });
}

function selkieString(world: World): selkie.SelkieString {
  const [data, length] = terminated(world);
  return Object.assign(new selkie.SelkieString(), { data, length });
}

function inPlaceStore(world: World): wv.WvInPlaceBufStore {
  return after(new wv.WvInPlaceBufStore(1, ...terminated(world)), (store) => store.skip(Math.min(store.used(), 1)));
}

function dynStore(world: World): wv.WvDynBufStore {
  return after(new wv.WvDynBufStore(1, 4, 8), (store) => {
    for (let i = world.below(4); i > 0; i--) store.put('YWJj6162', 8);
    store.skip(Math.min(store.used(), 2));
  });
}

function filled<T extends wv.IUniConfGen>(gen: T): T {
  gen.set('a/b', '1');
  gen.set('abc', 'x');
  return gen;
}

const stringLists = new WeakMap<World, wv.WvStringList>();

/** One list for each world, since a list takes only its own links. */
function stringList(world: World): wv.WvStringList {
  const list = stringLists.get(world) ?? after(new wv.WvStringList(), (made) => made.fill(['a b', world.text()]));
  stringLists.set(world, list);
  return list;
}

const tempGen = () => filled(new wv.UniTempGen());
const root = () => new wv.UniConfRoot(tempGen());
const started = <T extends { rewind(): void; next(): unknown }>(iter: T) =>
  after(iter, () => [iter.rewind(), iter.next()]);
const primed = (make: Maker<wv.WvEncoder>) => (world: World) =>
  after(make(world), (encoder) => {
    const input = new wv.WvDynBuf();
    input.putstr(world.pick(['', '6', 'Y']));
    encoder.encode(input, new wv.WvDynBuf());
  });

/** The string objects, which any read-only string parameter takes. */
export const STRINGS: readonly Maker<object>[] = [
  measuredBuffer,
  selkieString,
  (world) => new clingo.cChars(world.memory()),
  (world) => clingo.str_c(world.memory()) ?? clingo.empty_string_c(),
  (world) => clingo.rune_c(world.text()),
  (world) => after(clingo.recorder_c_(world.pick([2, 300])), (rec) => clingo.record_chars_c(rec, 'ab')),
  (world) => {
    const [source, length] = terminated(world);
    return Object.assign(elinks.init_string(new elinks.ElinksString()), { source, length });
  },
  (world) => {
    const [data, length] = terminated(world);
    return Object.assign(new kohi.kstring(), { data, length, allocated: data.length });
  },
  (world) => after(new serval.StringDescr_T(), (descriptor) => serval.StringDescr_wrap(descriptor, world.memory())),
  (world) => new wv.WvFastString(world.memory()),
  (world) => new wv.WvString(world.text()),
  (world) => new wv.UniConfKey(world.text()),
];

export const OBJECTS: readonly Maker<object>[] = [
  ...STRINGS,
  (world) => Object.assign(new blib.MeasuredBuffers(), { members: [measuredBuffer(world), measuredBuffer(world)] }),
  (world) => Object.assign(new selkie.strarray(), { entries: 2, strings: [selkieString(world), selkieString(world)] }),
  () => clingo.closed_range_c_(1, 3),
  ...[kohi.vec2, kohi.vec3, kohi.vec4, kohi.mat4, kohi.transform].map((Struct) => () => new Struct()),
  (world) => new wv.WvStringMask(world.text()),
  stringList,
  (world) => stringList(world).tail,
  (world) => started(new wv.WvStringList.Iter(stringList(world))),
  (world) => started(new wv.WvStringList.Sorter(stringList(world), (a, b) => a.len() - b.len())),
  inPlaceStore,
  dynStore,
  (world) => after(new wv.WvLinkedBufferStore(1), (store) => store.merge(dynStore(world), 0)),
  () => new wv.WvBufStoreList(),
  () => new wv.WvBufStoreList.Iter(new wv.WvBufStoreList()),
  (world) => new wv.WvBuf(inPlaceStore(world)),
  (world) => new wv.WvBuf(dynStore(world)),
  (world) => {
    const [memory, length] = terminated(world);
    return new wv.WvInPlaceBuf(memory, length, memory.length);
  },
  (world) => new wv.WvConstInPlaceBuf(...terminated(world)),
  (world) => new wv.WvConstStringBuffer(world.text()),
  (world) => after(new wv.WvDynBuf(), (buf) => buf.putstr(world.text())),
  ...[
    ...[wv.WvBackslashDecoder, wv.WvBackslashEncoder, wv.WvBase64Decoder, wv.WvBase64Encoder],
    ...[wv.WvHexDecoder, wv.WvHexEncoder, wv.WvNullEncoder, wv.WvPassthroughEncoder],
  ].map((Encoder) => primed(() => new Encoder())),
  primed(() => new wv.WvXOREncoder('key', 3)),
  primed((world) => new wv.WvGzipEncoder(world.pick([0, 1] as const))),
  primed(() =>
    after(new wv.WvEncoderChain(), (chain) => {
      chain.append(new wv.WvHexEncoder(), true);
      chain.append(new wv.WvBase64Encoder(), true);
    }),
  ),
  tempGen,
  () => after(tempGen(), (gen) => gen.hold_delta()),
  () => tempGen().getWeakRef(),
  () => new wv.UniNullGen(),
  ...[wv.UniDefGen, wv.UniFilterGen, wv.UniReadOnlyGen].map((Filter) => () => new Filter(tempGen())),
  () => new wv.UniSubtreeGen(tempGen(), 'a'),
  () => after(new wv.UniTransactionGen(tempGen()), (gen) => gen.set('a', 'pending')),
  () => new wv.UniListGen([tempGen(), tempGen()]),
  () => after(new wv.UniMountGen(), (gen) => gen.mountgen('', tempGen())),
  () => {
    writeFileSync('settings.ini', 'a = 1\n');
    return after(new wv.UniIniGen('settings.ini'), (gen) => gen.refresh());
  },
  () => started(after(new wv.UniListIter(), (iter) => iter.add('a', '1'))),
  () => started(tempGen().recursiveiterator('')),
  root,
  () => after(root().at('a'), (handle) => handle.hold_delta()),
  () => started(new wv.UniConf.Iter(root())),
  () => started(new wv.UniConf.RecursiveIter(root())),
  () => started(new wv.UniConf.XIter(root(), '...')),
  () => started(new wv.UniConf.SortedXIter(root(), '*')),
  () => started(new wv.UniConf.SortedIter(root())),
  () => started(new wv.UniConf.SortedRecursiveIter(root())),
  () => started(new wv.UniConfKey.Iter('a/b')),
  () => new wv.UniConfGen.NullIter(),
  () => new wv.UniBachelorGen(tempGen()),
  () => new wv.UniUnwrapGen(root()),
  () => new wv.UniTransaction(root()),
  () => new wv.UniWatch(root(), () => {}),
  () => after(new wv.UniWatchList(), (list) => list.add(root(), () => {})),
  () => {
    writeFileSync('edited.ini', '# note\na = 1\n');
    return after(new wv.UniIniGen('edited.ini', { preserve: true }), (gen) => gen.set('b', 2));
  },
];
