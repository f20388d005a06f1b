import { type ByteLike, ref, sscanf, strtoll } from '@charstar/core';
import { string_to_i32 } from '@charstar/kohi';
import { StringDescr_parseUInt } from '@charstar/serval';
import { WvFastString } from '@charstar/wvstreams';
import scanf from 'scanf';
import { numbers } from '../corpus.js';
import { at, type Task } from '../inputs.js';
import { native, ours, peer } from '../workload.js';
import { parseDigits } from './plain-loops.js';

export const parse: Task = {
  name: 'parse',
  title: 'Parse decimal integers, one call each',
  asciiOnly: true,
  prepare({ size, source, count }) {
    const texts = Array.from({ length: count }, (_, i) => numbers(size, i + 1));
    const fields = texts.map((list) =>
      list.map((field): ByteLike => (source === 'bytes' ? Buffer.from(field) : field)),
    );
    const sum = (read: (field: ByteLike) => number) => (i: number) => {
      let total = 0;
      for (const field of at(fields, i)) total += read(field);
      return total;
    };
    const out = ref(0);
    const peers =
      source === 'bytes'
        ? [
            peer(
              'a plain loop',
              sum((field) => parseDigits(field as Buffer)),
            ),
          ]
        : [
            peer(
              'parseInt',
              sum((field) => Number.parseInt(field as string, 10)),
            ),
            peer(
              'scanf',
              sum((field) => scanf.sscanf(field as string, '%d') as number),
            ),
          ];
    return {
      count,
      expected: (i) => at(texts, i).reduce((total, field) => total + Number(field), 0),
      contestants: [
        ours(
          'core strtoll',
          sum((field) => Number(strtoll(field, null, 10))),
        ),
        ours(
          'core sscanf',
          sum((field) => sscanf(field, '%d', out) && out.value),
        ),
        ours(
          'kohi',
          sum((field) => (string_to_i32(field, out) ? out.value : 0)),
        ),
        ours(
          'serval',
          sum((field) => (StringDescr_parseUInt(field, out) ? out.value : 0)),
        ),
        ours(
          'wvstreams',
          sum((field) => new WvFastString(field).num()),
        ),
        ...peers,
        native('glibc', 'glibc', 'parse', (i) => Buffer.from(at(texts, i).join(' '))),
      ],
    };
  },
};
