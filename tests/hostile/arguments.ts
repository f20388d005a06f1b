// Makes a good argument of each declared type, and spoils one.
import { write_format_arg_c } from '@charstar/clingo';
import { DIALECTS } from '@charstar/conformance/evaluate';
import { BYTES } from '@charstar/core';
import { fmemopen } from '@charstar/libc';
import { readDeclarations } from './declarations.js';
import { type Maker, OBJECTS, STRINGS } from './objects.js';
import { lineage } from './targets.js';
import { World } from './world.js';

const oneOf =
  (...makers: Maker[]): Maker =>
  (world) =>
    world.pick(makers)(world);
const among =
  (...values: unknown[]): Maker =>
  (world) =>
    world.pick(values);

const memory: Maker = (world) => (world.below(4) === 0 ? world.overlap() : world.memory());
const byteLike = oneOf((world) => world.text(), memory, oneOf(...STRINGS));
const small = among(0, 0, 1, 1, 2, 2, 3, 10, 40);
const out: Maker = (world) => ({ value: small(world) });
const variadic = oneOf(small, byteLike);
const stream: Maker = (world) => {
  const bytes = world.memory();
  return fmemopen(bytes, bytes.length, world.pick(['r', 'r', 'w', 'r+', 'a+']));
};
const listOf =
  (type: string): Maker =>
  (world) =>
    good(`${type}[]`, world);

const GOOD: Record<string, Maker> = {
  ByteLike: byteLike,
  Described: byteLike,
  FileName: byteLike,
  WvStringParm: oneOf(byteLike, byteLike, small),
  UniConfKeyLike: oneOf(byteLike, among('', 'a', 'abc')),
  Measured: oneOf(byteLike, (world) => ({ length: small(world), buffer: memory(world) })),
  Uint8Array: memory,
  number: small,
  Int64: oneOf(small, small, among(1n, 2n)),
  Char: among('a', ',', 0, 200, -1),
  boolean: among(true, false),
  string: (world) => world.text(),
  null: among(null),
  0: among(0),
  1: among(1),
  unknown: variadic,
  FormatArgument: variadic,
  WriteArgument: variadic,
  ScanTarget: oneOf(out, memory),
  Ref: out,
  'Ref<Uint8Array>': (world) => ({ value: memory(world) }),
  'Ref<Uint8Array | null>': (world) => ({ value: world.below(3) === 0 ? null : memory(world) }),
  FILE: stream,
  'PrintFormat<F>': byteLike,
  'ScanFormat<F>': byteLike,
  'PrintArguments<F>': listOf('FormatArgument'),
  'ScanArguments<F>': listOf('ScanTarget'),
  'Readonly<PrintArguments<F>>': listOf('FormatArgument'),
  'Readonly<ScanArguments<F>>': listOf('ScanTarget'),
  '{ readonly buffer: ArrayBufferLike; }': () => ({ buffer: new ArrayBuffer(8) }),
  KernelPath: among('auto'),
  ErrorCode: among('ERR_STATE'),
  WideString: (world) => world.pick([world.text(), Uint16Array.of(65, 0x20ac, 0)]),
  SplitLimits: (world) => ({ BLIB_MAXIMUM_SUBSTRINGS: small(world), BLIB_MAXIMUM_SUBSTRING_SIZE: small(world) }),
  EncoderStreamOptions: (world) => ({ lenient: world.pick([true, false]) }),
  RangeLike: () => ({ min: 1, max: 3 }),
  timeval_T: () => ({ sec: 1, usec: 2 }),
  c_write_va_arg: among(write_format_arg_c, () => true),
  UniConfCallback: among(() => {}),
  UniConfComparator: among(() => 0),
  DumpTarget: () => ({ write() {} }),
  IniOptions: (world) => ({ preserve: world.pick([true, false]), encoding: world.pick([undefined, 'koi8-r']) }),
  UniConfGenCallback: among(() => {}),
  RoundingMethod: among(0, 1, 2, 3),
  RegExp: among(/,+/, /b*/g),
  CStrExtraEscape: (world) => ({ ch: world.pick(['a', 200]), esc: byteLike(world) }),
  WvStringCompare: among(() => -1),
  'Iterable<WvStringParm>': (world) => good(world.pick(['WvStringList', 'WvStringParm[]']), world),
  UniConfPairList: (world) => [0, 1].map(() => [byteLike(world), byteLike(world)]),
  '{ cause?: unknown; }': () => ({ cause: 1 }),
  '{ members: readonly Measured[]; }': (world) => ({ members: good('Measured[]', world) }),
};
const IMPLEMENTED_BY: Record<string, string> = {
  StringCollection: 'WvStringList',
  IUniConfGen: 'UniConfGen',
  IUniConfIter: 'UniConfIter',
};

let samples: object[] | undefined;

/** The makers of the objects that pass `test`. */
export function makersOf(test: (sample: object) => boolean): Maker[] {
  samples ??= OBJECTS.map((make) => make(new World(0)));
  return OBJECTS.filter((_, index) => test(samples?.[index] as object));
}

function classNames(value: object): string[] {
  return lineage(value.constructor).map(({ name }) => name);
}

function makerOf(type: string): Maker {
  if (type.includes('→')) return among(() => {});
  const element = /^(?:readonly )?\(?(.*?)\)?\[\]$/.exec(type)?.[1];
  if (element) return (world) => Array.from({ length: world.below(4) }, () => good(element, world));
  if (type.startsWith('Ref<')) return oneOf(out, out, out, type.endsWith('> | null') ? among(null) : out);
  const options = type.split(' | ');
  if (options.length > 1) return (world) => good(world.pick(options), world);
  const makers = makersOf((sample) => classNames(sample).includes(IMPLEMENTED_BY[type] ?? type));
  if (makers.length === 0) throw new Error(`nothing makes a ${type}`);
  return oneOf(...makers);
}

/** A value of the declared `type`. */
export function good(type: string, world: World): unknown {
  GOOD[type] ??= makerOf(type);
  return GOOD[type](world);
}

const nonsense = oneOf(
  among(null, undefined),
  among(Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 0.5, -0, -1, -(2 ** 31), -1n),
  among(300, 2 ** 31 - 1, 2 ** 31, 2 ** 32, 2 ** 53, 1e300, 2n ** 64n),
  among(true, '7', Symbol('wrong'), () => {}),
  (world) => world.pick([{}, [], [null], Object.create(null), { length: 3 }, new Uint16Array(2), new ArrayBuffer(2)]),
  (world) => {
    const content = world.pick([null, undefined, 7, 'text']);
    return { [BYTES]: () => content };
  },
  memory,
  oneOf(...OBJECTS),
);

const declarations = new Map(DIALECTS.flatMap((dialect) => [...readDeclarations(dialect)]));

function settersOf(value: object): string[] {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype) return [];
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  return [...members.flatMap(([key, { set }]) => (set ? [key] : [])), ...settersOf(prototype)];
}

/** The fields that a user may assign: all of a plain object or array, and the public ones of a class. */
export function publicFields(value: object): string[] {
  if (ArrayBuffer.isView(value)) return [];
  const owners = classNames(value);
  if (owners.length === 0) return Object.keys(value);
  return [...Object.keys(value), ...settersOf(value)].filter((key) => {
    const declaration = owners.map((owner) => declarations.get(`${owner}.${key}`)).find(Boolean);
    return declaration?.isPublic && (!declaration.isReadonly || !Object.hasOwn(value, key));
  });
}

const DAMAGES: Record<string, (value: object, field: string | undefined, world: World) => unknown> = {
  frozen: (value) => ArrayBuffer.isView(value) || Object.freeze(value),
  destroyed: (value) => (value as Partial<Disposable>)[Symbol.dispose]?.(),
  'memory taken away': (_value, _field, world) => world.takeMemoryAway(),
  overwritten: (value, field, world) => field && !Object.isFrozen(value) && Reflect.set(value, field, nonsense(world)),
  'getter only': (value, field) => {
    if (!field || !Object.hasOwn(value, field)) return;
    const held: unknown = Reflect.get(value, field);
    Reflect.defineProperty(value, field, { get: () => held });
  },
};

/** Does to `value`, or to something in one of its fields, what a careless owner could. */
export function damage(value: object, world: World): void {
  const field: string | undefined = world.pick(publicFields(value));
  const inner: unknown = field && world.below(3) === 0 && Reflect.get(value, field);
  if (typeof inner === 'object' && inner !== null) {
    world.notes.push(`in ${field}`);
    damage(inner, world);
    return;
  }
  const [name, apply] = world.pick(Object.entries(DAMAGES));
  world.notes.push(`${name} (${field ?? 'no field'})`);
  apply(value, field, world);
}

/** A bad stand-in for `value`: itself damaged, a plain copy of it, another of the call's values, or nonsense. */
export function spoil(value: unknown, others: readonly unknown[], world: World): unknown {
  const choice = world.below(10);
  if (choice === 0) return world.pick(others);
  if (typeof value !== 'object' || value === null || choice > 6) return nonsense(world);
  if (choice === 1) return Object.fromEntries(publicFields(value).map((key) => [key, Reflect.get(value, key)]));
  damage(value, world);
  return value;
}
