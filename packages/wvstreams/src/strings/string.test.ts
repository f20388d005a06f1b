import { inspect } from 'node:util';
import { cstr } from '@charstar/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WvFastString } from './fast-string.js';
import { spacecat } from './rewrite.js';
import { WvString } from './string.js';

const index = fc.nat(3);
const operation = fc.oneof(
  fc.record({ kind: fc.constant('assign' as const), to: index, from: index }),
  fc.record({ kind: fc.constant('join' as const), to: index, from: index }),
  fc.record({ kind: fc.constant('append' as const), to: index, length: fc.nat(700) }),
  fc.record({ kind: fc.constant('edit' as const), to: index, at: fc.nat(), byte: fc.constantFrom(0, 0x21) }),
);

test('sharing, pooling and appending in place never show: strings behave as values', () => {
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 25, size: 'max' }), (operations) => {
      const model = ['a', 'b', 'c', 'd'];
      const strings = model.map((content) => new WvString(content));
      operations.forEach((step, turn) => {
        const { to } = step;
        if (step.kind === 'assign') {
          strings[to].assign(strings[step.from]);
          model[to] = model[step.from];
        } else if (step.kind === 'join') {
          strings[to].append(strings[step.from]);
          model[to] += model[step.from];
        } else if (step.kind === 'append') {
          const tail = String(turn % 10).repeat(step.length);
          strings[to].append(tail);
          model[to] += tail;
        } else if (model[to] !== '') {
          const at = step.at % model[to].length;
          strings[to].edit()?.set([step.byte], at);
          model[to] = model[to].slice(0, at) + (step.byte ? `!${model[to].slice(at + 1)}` : '');
        }
        expect(strings.map(String)).toEqual(model);
      });
    }),
  );
});

test("a view that a caller may keep exposes no other string's memory", () => {
  const [given, neighbour] = [new WvString('given'), new WvString('neighbour')];
  const { buffer } = given.edit() as Uint8Array<ArrayBuffer>;
  expect(buffer.byteLength).toBe(6);
  structuredClone(buffer, { transfer: [buffer] });
  expect(neighbour.toString()).toBe('neighbour');
  expect(() => given.edit()).toThrow(expect.objectContaining({ code: 'ERR_ARGUMENT' }));
});

test('a format argument may itself format', () => {
  const nested = { [Symbol.for('charstar.bytes')]: () => new WvString('<%s>', 0.5).cstr() };
  expect(new WvString('%s %s %s', 'a', nested as never, 1.5).toString()).toBe('a <0.5> 1.5');
});

test('strings read well in JSON and in the console', () => {
  expect(JSON.stringify([new WvString('é'), new WvString()])).toBe('["é",null]');
  expect(inspect(new WvFastString(12))).toBe('WvFastString("12")');
});

test('strings that grow by turns in shared blocks keep their own bytes', () => {
  const step = fc.tuple(fc.nat(2), fc.constantFrom(0, 1, 16, 700, 5000), fc.nat(9));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const strings = [0, 1, 2].map(() => ({ ours: new WvString(''), model: '' }));
      for (const [index, length, digit] of steps) {
        const piece = String(digit).repeat(length);
        strings[index].ours.append(digit % 2 ? piece : cstr(piece));
        strings[index].model += piece;
        if (digit === 0) expect(strings[index].ours.cstr().at(-1)).toBe(0);
      }
      for (const { ours, model } of strings) expect(ours.toString()).toBe(model);
    }),
  );
});

test('a fast string answers from a JavaScript string as from its bytes', () => {
  const text = fc.string({
    unit: fc.constantFrom('1', '-', ' ', '\u00a0', 'é', '\0', '\ud800', '\ufffd'),
    maxLength: 4,
  });
  const questions = (other: string) => [
    (s: WvFastString) => [s.len(), s.num(), s.isnull(), s.eq(other)],
    (s: WvFastString) => [s.eq(cstr(other)), s.lt(other), s.not(), s.toString()],
    (s: WvFastString) => [spacecat(s, other).toString()],
  ];
  fc.assert(
    fc.property(text, text, (value, other) => {
      for (const ask of questions(other)) expect(ask(new WvFastString(value))).toEqual(ask(new WvString(cstr(value))));
    }),
  );
});

test('equal strings are deeply equal whatever their memory', () => {
  const grown = new WvString('a'.repeat(9000)).append('b').append('c');
  expect(grown).toEqual(new WvString(`${'a'.repeat(9000)}bc`));
  expect(new WvFastString('ab')).toEqual(new WvFastString(cstr('ab', 9)));
  expect(new WvString('abc')).not.toEqual(new WvString('xyz'));
  expect(new WvString('')).not.toEqual(new WvString());
});
