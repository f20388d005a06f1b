// The values that the mix prints and scans.
import { seededRandom } from '@charstar/conformance/oracles/random';

export type Value = string | number | bigint;

/** Timed code indexes its arrays itself: `at` has seen every kind of array, and costs more than a short format. */
export type Four<Item> = [Item, Item, Item, Item, ...Item[]];

const WORDS = 'id tide rpm depth heading salinity wind_speed temperature eth0 localhost default verbose'.split(' ');
const FOLDERS = ['/etc', '/usr/share/doc', '/var/log', 'assets/textures', '/home/user/.config', 'build'];
const MESSAGES = [
  'No such file or directory',
  'Permission denied',
  'Connection reset by peer',
  'unexpected end of input while reading a quoted value',
];
const PLACES = ['Zürich', 'São Paulo', 'Kraków', 'Москва', '東京', 'Tromsø'];

/** A seeded source of each kind of value. */
export function values(seed: number) {
  const random = seededRandom(seed);
  const count = (): number => random.int(0, 10 ** random.int(1, 6));
  return {
    int: random.int,
    count,
    signed: (): number => (random.chance(0.2) ? -1 - count() : count()),
    byte: (): number => random.int(0, 255),
    bits: (): number => random.uint32() >>> random.int(0, 24),
    /** A file's offset or a time in milliseconds. */
    long: (): bigint => BigInt(random.int(1, 2 ** random.int(16, 42))),
    hash: (): bigint => (BigInt(random.uint32()) << 32n) | BigInt(random.uint32()),
    address: (): number => 0x7f0000000000 + 16 * random.uint32(),
    /** With all its digits, so that it is never a tie, where `toFixed` and the peers are wrong. */
    real: (): number => (random.fraction() - 0.3) * 10 ** random.int(0, 4) + Math.PI,
    scientific: (): number => (1 + 9 * random.fraction()) * 10 ** random.int(-30, 30),
    letter: (): string => random.pick('abcdefgxyzABCXYZ'),
    word: (): string => random.pick(WORDS),
    folder: (): string => random.pick(FOLDERS),
    message: (): string => random.pick(MESSAGES),
    place: (): string => random.pick(PLACES),
  };
}

export type Values = ReturnType<typeof values>;

export function hex(value: number | bigint, digits = 0): string {
  return value.toString(16).padStart(digits, '0');
}

/** A call as the C driver reads it. */
export function driverRecord(format: string, args: readonly Value[]): Uint8Array {
  const type = (arg: Value) => (typeof arg === 'string' ? 's' : typeof arg === 'number' && arg % 1 ? 'd' : 'i');
  return Buffer.from([format, ...args.map((arg) => type(arg) + arg), ''].join('\0'));
}
