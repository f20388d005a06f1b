import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sa_clear_entry, sa_copy, sa_create_entry, sa_destroy, sa_init, sa_move, strarray } from './index.js';

interface Pair {
  array: strarray;
  model: (string | null)[];
}

const operations: ((to: Pair, from: Pair, n: number) => void)[] = [
  (to, _, n) => {
    if (sa_init(to.array, n)) to.model = Array(n).fill(null);
  },
  (to, _, n) => {
    expect(sa_create_entry(to.array, n, 9, `entry ${n}`)).toBe(n in to.model);
    if (n in to.model) to.model[n] = `entry ${n}`;
  },
  (to, _, n) => {
    sa_clear_entry(to.array, n);
    if (n in to.model) to.model[n] = null;
  },
  (to, from) => {
    sa_copy(to.array, from.array);
    to.model = [...from.model];
  },
  (to, from) => {
    sa_move(to.array, from.array);
    [from.model, to.model] = [[], from.model];
  },
  (to) => {
    sa_destroy(to.array);
    to.model = [];
  },
];

test('two arrays follow a model of plain lists through any sequence of calls', () => {
  const step = fc.tuple(fc.constantFrom(...operations), fc.boolean(), fc.boolean(), fc.integer({ min: -1, max: 3 }));
  fc.assert(
    fc.property(fc.array(step, { minLength: 30, maxLength: 60 }), (steps) => {
      const a: Pair = { array: new strarray(), model: [] };
      const b: Pair = { array: new strarray(), model: [] };
      for (const [operate, toA, fromA, n] of steps) {
        operate(toA ? a : b, fromA ? a : b, n);
        for (const { array, model } of [a, b]) {
          expect([array.entries, array.strings?.map((string) => string.toJSON()) ?? []]).toEqual([model.length, model]);
        }
      }
    }),
  );
});
