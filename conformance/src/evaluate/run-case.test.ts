import { expect, test } from 'vitest';
import type { Expected, Step, Value } from '../cases/format.js';
import { type ApiEntry, Coverage } from './coverage.js';
import { runCase } from './run-case.js';

class Base {
  static make = (): Base => new Derived();
  size = 1;
  run(input: number): unknown {
    return this.hook(input);
  }
  hook(input: number): unknown {
    return input + this.size;
  }
  idle(): void {}
  [Symbol.dispose](): void {
    this.size = 0;
  }
}
class Derived extends Base {}

const MODULE = {
  Base,
  Derived,
  LIMIT: 7,
  nullString: { [Symbol.for('charstar.bytes')]: () => null },
  apply: (callback: (...args: unknown[]) => unknown, ...args: unknown[]) => callback(...args),
  swallow(callback: () => void): void {
    try {
      callback();
    } catch {}
  },
  later: async (callback: () => unknown) => callback(),
  refuse(): never {
    throw Object.assign(new Error('no room'), { code: 'ERR_BOUNDS' });
  },
};

const run = (...steps: Step[]) => runCase({ steps }, MODULE);
const failure = (fields: object) => ({ status: 'failed', failure: fields });
const PASSED = { status: 'passed' };

test.each<[Value, Expected, Expected]>([
  [0, 0, { float: '-0' }],
  [{ float: 'nan' }, { float: 'nan' }, 0],
  [{ big: '5' }, { big: '5' }, 5],
  [{ undefined: true }, { undefined: true }, null],
  [{ export: 'nullString' }, null, ''],
  [{ mem: 'ab\0c' }, 'ab', 'a'],
  [{ mem: 'a', size: 3 }, { bytes: 'a\0\xaa' }, { bytes: 'a' }],
  [{ mem: 'abc' }, { prefix: 'ab' }, { prefix: 'abcd' }],
  [{ text: 'é' }, '\xc3\xa9', '\xe9'],
  [{ text: 'a' }, { text: 'a' }, { text: 'b' }],
  [{ join: ['a', { repeat: 'ba', times: 1 }, 'b'] }, { repeat: 'ab', times: 2 }, { repeat: 'ab', times: 3 }],
  [0.5, { near: 0.5000005 }, { near: 0.50001 }],
  [-3, { sign: -1 }, { sign: 0 }],
  [1, { not: 2 }, { not: 1 }],
  [{ typed: 'Uint16Array', of: [1, 300] }, { list: [1, 300] }, { list: [1] }],
  [{ ref: 1 }, { struct: { value: 1 } }, { struct: { value: 2 } }],
  [1, 1, { throws: 'ERR_BOUNDS' }],
])('%j matches %j and not %j', async (get, right, wrong) => {
  expect(await run({ get, expect: right })).toEqual(PASSED);
  expect((await run({ get, expect: wrong })).status).toBe('failed');
});

test('same compares addresses, and instance classes', async () => {
  const memory: Step = { get: { mem: 'ab' }, as: 'm' };
  expect(await run(memory, { call: 'subarray', on: 'm', args: [0, 1], expect: { same: 'm' } })).toEqual(PASSED);
  expect((await run(memory, { call: 'subarray', on: 'm', args: [1], expect: { same: 'm' } })).status).toBe('failed');
  expect(await run({ new: 'Derived', expect: { instance: 'Base' } })).toEqual(PASSED);
  expect((await run({ new: 'Base', expect: { instance: 'Derived' } })).status).toBe('failed');
});

test('a string is passed terminated, as a view among digits, and as text', async () => {
  const seen: unknown[] = [];
  await runCase({ steps: [{ call: 'see', args: ['\xc3\xa9'] }] }, { see: (s: unknown) => seen.push(s) });
  expect(seen).toEqual([Uint8Array.of(0xc3, 0xa9, 0), Uint8Array.of(0xc3, 0xa9), 'é']);
  expect(Buffer.from((seen[1] as Uint8Array).buffer).toString()).toBe('777é77');
});

test('a failure has the step, the call and the first difference', async () => {
  const long = 'x'.repeat(100);
  expect(await run({ get: 1 }, { get: { list: [`${long}ab`] }, expect: { list: [`${long}ac`] } })).toMatchObject(
    failure({ step: 1, message: 'wrong result[0]', difference: { at: 101, from: 85, actual: `${'x'.repeat(15)}ab` } }),
  );
});

test('only the expected code passes as a throw', async () => {
  expect(await run({ call: 'refuse', expect: { throws: 'ERR_BOUNDS' } })).toEqual(PASSED);
  expect((await run({ call: 'refuse', expect: { throws: 'ERR_STATE' } })).status).toBe('failed');
  expect(await run({ call: 'refuse' })).toMatchObject(
    failure({ call: 'refuse()', actual: 'throws ERR_BOUNDS: no room' }),
  );
});

test('a missing export or variable cannot pass as bad input', async () => {
  const refused = (arg: Value) => run({ call: 'refuse', args: [arg], expect: { throws: 'ERR_BOUNDS' } });
  expect(await refused({ var: 'typo' })).toMatchObject(failure({ message: 'the case has no variable typo' }));
  expect(await refused({ export: 'Typo' })).toMatchObject(failure({ message: 'Typo is not exported' }));
});

test('a callback binds its arguments, also when it is entered again', async () => {
  const inner: Value = { callback: ['x', '...rest'], returns: { var: 'rest' } };
  const outer: Value = {
    callback: ['x'],
    steps: [{ call: 'apply', args: [inner, 2, 3, 4], expect: { list: [3, 4] } }],
    returns: { var: 'x' },
  };
  expect(await run({ call: 'apply', args: [outer, 1], expect: 1 })).toEqual(PASSED);
  const thrower: Value = { callback: [], steps: [{ throw: 'MINE' }] };
  expect(await run({ call: 'apply', args: [thrower], expect: { throws: 'MINE' } })).toEqual(PASSED);
});

test('a failure in a callback counts even if the library swallows it', async () => {
  const outcome = await run({ call: 'swallow', args: [{ callback: [], steps: [{ get: 1, expect: 2 }] }] });
  expect(outcome).toMatchObject(failure({ call: '1', expected: '2' }));
});

test('await gives a promise’s value, and its rejection as a throw', async () => {
  const resolves: Step = { call: 'later', args: [{ callback: [], returns: 1 }], as: 'p' };
  const rejects: Step = { call: 'later', args: [{ export: 'refuse' }], as: 'p' };
  expect(await run(resolves, { await: 'p', expect: 1 })).toEqual(PASSED);
  expect(await run(resolves, { await: 'p', expect: 2 })).toMatchObject(failure({ call: 'await p', actual: '1' }));
  expect(await run(rejects, { await: 'p', expect: { throws: 'ERR_BOUNDS' } })).toEqual(PASSED);
  expect(await run(rejects, { await: 'p' })).toMatchObject(failure({ actual: 'throws ERR_BOUNDS: no room' }));
  expect(await run(rejects)).toEqual(PASSED);
  expect(await run({ await: 'typo' })).toMatchObject(failure({ message: 'the case has no variable typo' }));
  const inCallback: Step = { call: 'apply', args: [{ callback: [], steps: [{ await: 'p' }] }] };
  expect(await run(resolves, inCallback)).toMatchObject(failure({ message: 'a callback cannot await' }));
});

test('a file may hold a long string', async () => {
  const created: string[] = [];
  const files = { create: (bytes) => String(created.push(Buffer.from(bytes).toString())), read: () => Uint8Array.of() };
  await runCase({ steps: [{ get: { file: { join: ['a', { repeat: 'b\0', times: 2 }] } } }] }, MODULE, { files });
  expect(created).toEqual(Array(3).fill('ab\0b\0'));
});

test('a subclass reaches this and super', async () => {
  const steps: Step[] = [
    { set: 'this.size', to: 10 },
    { call: 'hook', on: 'super', args: [{ var: 'n' }], as: 'sum' },
  ];
  const type: Value = { subclass: 'Base', methods: { hook: { callback: ['n'], steps, returns: { var: 'sum' } } } };
  expect(await run({ new: type, as: 'o' }, { call: 'run', on: 'o', args: [5], expect: 15 })).toEqual(PASSED);
});

test('without files, a case that needs one is skipped', async () => {
  expect(await run({ get: { file: 'x' } })).toEqual({ status: 'skipped', reason: 'needs files' });
});

test('coverage follows what cases really use', async () => {
  const kinds: Record<string, ApiEntry['kind']> = {
    Base: 'class',
    Derived: 'class',
    'Base.make': 'static',
    'Base.run': 'method',
    'Base.hook': 'method',
    'Base.idle': 'method',
    'Base.@@dispose': 'method',
    'Base.size': 'field',
    LIMIT: 'constant',
    absent: 'function',
  };
  const entries = Object.entries(kinds).map(([name, kind]) => ({ name, kind }));
  const coverage = new Coverage(MODULE, entries);
  const usedBy = async (...steps: Step[]) => {
    await runCase({ steps }, MODULE, { coverage });
    return coverage.takeUsed().sort();
  };
  const runIt: Step = { call: 'run', on: 'o', args: [1] };
  const overrides = { hook: { callback: [] }, idle: { callback: [] } };

  expect(Object.keys(kinds).filter((name) => !coverage.exported.has(name))).toEqual(['absent']);
  expect(await usedBy({ call: 'Base.make', as: 'o' }, runIt)).toEqual(['Base', 'Base.make', 'Base.run', 'Derived']);
  expect(await usedBy({ new: { subclass: 'Base', methods: overrides }, as: 'o' }, runIt)).toEqual([
    'Base',
    'Base.hook',
    'Base.run',
  ]);
  expect(await usedBy({ new: 'Base', as: 'o' }, { call: '@@dispose', on: 'o' }, { get: { var: 'o.size' } })).toEqual([
    'Base',
    'Base.@@dispose',
    'Base.size',
  ]);
  expect(await usedBy({ get: { export: 'LIMIT' } }, { call: 'absent' })).toEqual(['LIMIT']);
});
