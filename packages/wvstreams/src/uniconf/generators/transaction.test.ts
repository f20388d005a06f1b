import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type UniConfGen, UniTempGen, UniTransactionGen } from '../index.js';

const key = fc.array(fc.constantFrom('a', 'b'), { maxLength: 3 }).map((names) => names.join('/'));
const writes = fc.array(fc.tuple(key, fc.constantFrom('', '1', '2', null)), { maxLength: 12 });

function contentsOf(gen: UniConfGen): Map<string, string> {
  const entries = [['', gen.get('')] as const, ...gen.recursiveiterator('')];
  return new Map(entries.filter(([, value]) => !value.isnull()).map(([path, value]) => [`${path}`, `${value}`]));
}

/** The contents of `gen` as a listener would know them from its notifications alone. */
function mirrorOf(gen: UniConfGen): Map<string, string> {
  const mirror = contentsOf(gen);
  gen.add_callback(mirror, (path, value) => {
    if (value.isnull()) mirror.delete(`${path}`);
    else mirror.set(`${path}`, `${value}`);
  });
  return mirror;
}

test('a transaction reads and notifies as if its writes had been made, until it is committed or dropped', () => {
  fc.assert(
    fc.property(writes, writes, fc.boolean(), (initial, pending, isCommitted) => {
      const [base, direct] = [new UniTempGen(), new UniTempGen()];
      base.setv(initial);
      direct.setv([...initial, ...pending]);
      const before = contentsOf(base);
      const transaction = new UniTransactionGen(base);
      const mirror = mirrorOf(transaction);

      transaction.setv(pending);
      expect([contentsOf(transaction), mirror, contentsOf(base)]).toEqual([
        contentsOf(direct),
        contentsOf(direct),
        before,
      ]);

      if (isCommitted) transaction.commit();
      else transaction.refresh();
      const after = isCommitted ? contentsOf(direct) : before;
      expect([contentsOf(transaction), mirror, contentsOf(base)]).toEqual([after, after, after]);
    }),
  );
});
