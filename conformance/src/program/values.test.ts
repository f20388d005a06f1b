import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Interruption } from '../evaluate/outcome.js';
import { ProtocolError, readGreeting, readReply } from './messages.js';
import { CaseValues } from './values.js';

const line = (message: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(message));

test('a call is spelt as the protocol says', () => {
  const values = new CaseValues();
  const array = Uint8Array.of(97, 255, 0);
  const out = { value: array };
  const args = [values.readOnly('\xe9'), 'é', array.subarray(1), out, [out], 3, 1.5, -0, -12n, null, true];
  expect(values.encodeCall(args)).toEqual({
    args: [
      ...['\xe9', '\xc3\xa9', { block: 0, offset: 1 }, { ref: 0 }, { list: [{ ref: 0 }] }, 3],
      ...[{ double: '3ff8000000000000' }, { double: '8000000000000000' }, { big: '-12' }, null, true],
    ],
    refs: [{ block: 0, offset: 0 }],
    memory: ['a\xff\0'],
  });
});

test('a reply writes to the arrays and out-parameters of the case', () => {
  const values = new CaseValues();
  const [array, out] = [new Uint8Array(3), { value: 0 }];
  values.encodeCall([array, out]);
  const result = values.applyReply({ result: { block: 0, offset: 2 }, memory: ['abc'], refs: [{ big: '5' }] });
  expect([[...array], out.value]).toEqual([[97, 98, 99], 5n]);
  expect((result as Uint8Array).buffer).toBe(array.buffer);
  expect((result as Uint8Array).byteOffset).toBe(2);
});

test.each([[{ x: 1 }], [() => {}], [undefined], [new Uint8Array(2 ** 21 + 1)]])('argument %# is skipped', (value) => {
  expect(() => new CaseValues().encodeCall([value])).toThrow(Interruption);
});

test.each([
  [{ id: 2 }, 'repeat the "id"'],
  [{ id: 1, memory: [] }, 'every block'],
  [{ id: 1, memory: ['abcd'] }, 'came back with 4'],
  [{ id: 1, refs: [1] }, 'every out-parameter'],
  [{ id: 1, result: '€' }, 'must hold bytes'],
  [{ id: 1, result: { block: 0, offset: 4 } }, 'outside the memory'],
  [{ id: 1, result: { block: 'length', offset: 0 } }, 'outside the memory'],
  [{ id: 1, result: { big: '1.5' } }, 'none of the forms'],
  [{ id: 1, skip: '' }, '"skip" must be'],
  [[], 'not a JSON object'],
])('the reply %j is refused', (reply, message) => {
  const values = new CaseValues();
  values.encodeCall([new Uint8Array(3)]);
  expect(() => values.applyReply(readReply(line(reply), 1))).toThrow(message);
});

test('any message is either read or refused as a breach of the protocol', () => {
  const keys = 'result memory refs errno throws functions constants big double utf8 list block offset handle'.split(
    ' ',
  );
  const key = fc.constantFrom(...keys);
  const values = [fc.integer({ min: -1, max: 4 }), fc.jsonValue({ maxDepth: 1 }), fc.constantFrom('abc', '-1')];
  const message = fc.dictionary(key, fc.anything({ key, values, maxKeys: 2 }), { maxKeys: 3 });
  const bytes = fc.oneof(
    fc.uint8Array(),
    message.map((fields) => line({ id: 1, protocol: 1, ...fields })),
  );
  fc.assert(
    fc.property(bytes, fc.boolean(), (sent, isGreeting) => {
      const state = new CaseValues();
      state.encodeCall([new Uint8Array(3), { value: 0 }]);
      try {
        if (isGreeting) expect(readGreeting(sent).functions).toBeInstanceOf(Array);
        else state.applyReply(readReply(sent, 1));
      } catch (error) {
        expect(error).toBeInstanceOf(ProtocolError);
      }
    }),
    { numRuns: 500 },
  );
});
