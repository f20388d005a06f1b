// libc's everyday calls. A rival starts from the same bytes or the same JavaScript string, and ends with the same
// result. It knows its input's length, where libc must also look for the terminator.
import { atoi, memcpy, strchr, strcmp, strcpy, strlen, strstr, strtok, text } from '@charstar/libc';
import { numbers, prose } from '../corpus.js';
import { at, Inputs, type Shape, type Source } from '../inputs.js';
import { TARGETS } from '../targets.js';
import { type Contestant, ours, peer, type Race, type Workload } from '../workload.js';

const SPACE = 0x20;
const asText = (found: unknown): string => text(found as Uint8Array);

function race(count: number, expected: Race['expected'], ...contestants: Contestant[]): Race {
  return { count, expected, contestants };
}

function measuring(shape: Shape): Race {
  const input = Inputs.prose(shape);
  const terminated = Array.from({ length: input.count }, (_, i) => Buffer.concat([input.bytes(i)], input.size + 1));
  return race(
    input.count,
    () => input.size,
    ours('libc', (i) => strlen(input.arg(i))),
    input.fromBytes
      ? peer('Buffer', (i) => at(terminated, i).indexOf(0))
      : peer('Buffer', (i) => Buffer.byteLength(input.string(i))),
  );
}

function comparing(shape: Shape): Race {
  const a = Inputs.prose(shape, 'm');
  const b = new Inputs(shape, (seed) => prose(shape.corpus, shape.size, seed, at(['a', 'm', 'z'], seed % 3)));
  const order = (x: string, y: string): number => (x === y ? 0 : x < y ? -1 : 1);
  return race(
    a.count,
    (i) => 1 - ((i + 1) % 3),
    ours('libc', (i) => Math.sign(strcmp(a.arg(i), b.arg(i)))),
    a.fromBytes
      ? peer('Buffer', (i) => Buffer.compare(a.bytes(i), b.bytes(i)))
      : peer('String', (i) => order(a.string(i), b.string(i))),
  );
}

function searching(shape: Shape, needle: string): Race {
  const input = Inputs.prose(shape, `${needle}end`);
  const wanted = needle.length === 1 ? needle.charCodeAt(0) : Buffer.from(needle);
  const search = (s: Uint8Array | string): unknown =>
    typeof wanted === 'number' ? strchr(s, wanted) : strstr(s, input.fromBytes ? wanted : needle);
  return race(
    input.count,
    () => `${needle}end`,
    ours('libc', (i) => search(input.arg(i)), asText),
    input.fromBytes
      ? peer('Buffer', (i) => input.bytes(i).subarray(input.bytes(i).indexOf(wanted)))
      : peer('String', (i) => Buffer.from(input.string(i).slice(input.string(i).indexOf(needle)))),
  );
}

function copying(shape: Shape): Race {
  const input = Inputs.prose(shape);
  const { size } = input;
  const dest = Buffer.alloc(2 * size);
  const takeCopy = (): Buffer => Buffer.from(dest.subarray(0, size));
  return race(
    input.count,
    input.bytes,
    ours('libc', (i) => memcpy(dest, input.counted(i), size), takeCopy),
    peer(
      'Buffer',
      (i) => (input.fromBytes ? input.bytes(i).copy(dest, 0, 0, size) : dest.write(input.string(i))),
      takeCopy,
    ),
  );
}

/** Each side adds up the first byte of every word. strtok writes to its input, so it pays for a copy first. */
function tokenising(shape: Shape): Race {
  const input = Inputs.prose(shape);
  const line = new Uint8Array(input.size + 1);
  const withStrtok = (i: number): number => {
    let sum = 0;
    for (let word = strtok(strcpy(line, input.arg(i)), ' '); word; word = strtok(null, ' ')) sum += word[0] as number;
    return sum;
  };
  const withBuffer = (bytes: Buffer): number => {
    let sum = 0;
    for (let start = 0, end = 0; start < bytes.length; start = end + 1) {
      end = bytes.indexOf(SPACE, start);
      if (end < 0) end = bytes.length;
      if (end > start) sum += bytes.subarray(start, end)[0] as number;
    }
    return sum;
  };
  return race(
    input.count,
    (i) =>
      String(input.bytes(i))
        .split(' ')
        .reduce((sum, word) => sum + (word.codePointAt(0) ?? 0), 0),
    ours('libc', withStrtok),
    peer('Buffer', (i) => withBuffer(input.buffer(i))),
  );
}

function parsing(source: Source): Race {
  const fields = numbers(2048, 1);
  const input = new Inputs({ size: 0, corpus: 'ascii', source, count: 256 }, (seed) => Buffer.from(at(fields, seed)));
  return race(
    input.count,
    (i) => at(fields, i + 1),
    ours('libc', (i) => atoi(input.arg(i))),
    input.fromBytes
      ? peer('Buffer', (i) => Number.parseInt(input.bytes(i).toString('latin1'), 10))
      : peer('String', (i) => Number.parseInt(input.string(i), 10)),
  );
}

const SIZED: [name: string, title: string, prepare: (shape: Shape) => Race][] = [
  ['strlen', 'Measure a string', measuring],
  ['strcmp', 'Order two strings that agree up to their last byte', comparing],
  ['strchr', 'Get the bytes from a character near the end', (shape) => searching(shape, '#')],
  ['strstr', 'Get the bytes from a word near the end', (shape) => searching(shape, 'the #')],
  ['memcpy', 'Copy into ready memory', copying],
  ['strtok', 'Visit the bytes of each word', tokenising],
];
const SIZES = [
  { label: '16B', size: 16, count: 256 },
  { label: '1KiB', size: 1024, count: 64 },
];

function row(id: string, title: string, prepare: () => Race): Workload {
  return { id: `libc/${id}`, title, target: TARGETS.libc, mix: 'libc', prepare };
}

export const LIBC_MIX: readonly Workload[] = (['bytes', 'string'] as const).flatMap((source) => [
  ...SIZED.flatMap(([name, title, prepare]) =>
    SIZES.map(({ label, size, count }) =>
      row(`${name}/${label}/${source}`, title, () => prepare({ size, count, source, corpus: 'ascii' })),
    ),
  ),
  row(`atoi/${source}`, 'Read an integer of up to nine digits', () => parsing(source)),
]);
