import { seededRandom } from '@charstar/conformance/oracles/random';
import { cstr, format, snprintf } from '@charstar/core';
import { string_to_vec3, vec3 } from '@charstar/kohi';
import { printf as fastPrintf } from 'fast-printf';
import printj from 'printj';
import { sprintf } from 'sprintf-js';
import { at } from '../inputs.js';
import { native, ours, peer, type Workload } from '../workload.js';

const COUNT = 512;
const FORMAT = '%s=%5d %.3f %x';
const NAMES = ['tide', 'wind_speed', 'depth', 'salinity', 'heading', 'rpm', 'temperature'];

function readings() {
  const random = seededRandom(1);
  // No level is near a tie, where the peers, and `toFixed` below, would be wrong.
  const list = Array.from({ length: COUNT }, () => ({
    name: random.pick(NAMES),
    count: random.int(-999, 99999),
    level: (random.int(-1e6, 1e6) + random.pick([0.125, 0.25, 0.75])) / 1000,
    flags: random.uint32() >>> random.int(1, 24),
  }));
  const expected = (i: number): string => {
    const { name, count, level, flags } = at(list, i);
    return `${name}=${String(count).padStart(5)} ${level.toFixed(3)} ${flags.toString(16)}`;
  };
  return { list, expected };
}

export const snprintfGoal: Workload = {
  id: 'goal/snprintf',
  title: `snprintf of "${FORMAT}" into bytes`,
  goal: 1.5,
  prepare() {
    const { list, expected } = readings();
    const dest = new Uint8Array(64);
    const run = (i: number): number => {
      const { name, count, level, flags } = at(list, i);
      return snprintf(dest, 64, FORMAT, name, count, level, flags);
    };
    return {
      count: COUNT,
      expected,
      contestants: [
        ours('core', run, (length) => dest.subarray(0, length as number)),
        native('glibc', 'glibc', 'format-reading', (i) => Buffer.from(Object.values(at(list, i)).join(' '))),
      ],
    };
  },
};

export const formatGoal: Workload = {
  id: 'goal/format',
  title: `format of "${FORMAT}" to a string`,
  goal: 1.2,
  prepare() {
    const { list, expected } = readings();
    // Reading a character makes V8 join a string that it has only promised to, as any use of it would.
    const using = (print: (format: string, name: string, ...numbers: number[]) => string) => (i: number) => {
      const { name, count, level, flags } = at(list, i);
      const text = print(FORMAT, name, count, level, flags);
      return text.charCodeAt(0) > 0 && text;
    };
    return {
      count: COUNT,
      expected,
      contestants: [
        ours('core', using(format)),
        peer('sprintf-js', using(sprintf)),
        peer('printj', using(printj.sprintf)),
        peer('fast-printf', using(fastPrintf)),
      ],
    };
  },
};

export const vectorGoal: Workload = {
  id: 'goal/string_to_vec3',
  title: 'string_to_vec3, against sscanf',
  goal: 2,
  prepare() {
    const random = seededRandom(2);
    const component = (): string => (random.fraction() * 200 - 100).toFixed(random.int(1, 6));
    const lines = Array.from({ length: COUNT }, () => [component(), component(), component()]);
    const inputs = lines.map((line) => cstr(line.join(' ')));
    const out = new vec3();
    return {
      count: COUNT,
      expected: (i) => at(lines, i).map((text) => Math.fround(Number(text))),
      contestants: [
        ours(
          'kohi',
          (i) => string_to_vec3(at(inputs, i), out),
          () => [out.x, out.y, out.z],
        ),
        native(
          'glibc',
          'glibc',
          'parse-vector',
          (i) => at(inputs, i).subarray(0, -1),
          (bytes) => [0, 4, 8].map((offset) => (bytes as Buffer).readFloatLE(offset)),
        ),
      ],
    };
  },
};
