import { seededRandom } from '@charstar/conformance/oracles/random';
import { cstr } from '@charstar/core';
import { string_to_vec3, vec3 } from '@charstar/kohi';
import { at } from '../inputs.js';
import { native, ours, type Workload } from '../workload.js';

const COUNT = 512;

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
