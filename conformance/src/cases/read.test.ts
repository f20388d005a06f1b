import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runCase } from '../evaluate/run-case.js';
import { UsageError } from '../usage-error.js';
import { JsonReader } from './json.js';
import { showStep } from './notation.js';
import { readCases } from './read.js';

const CASE = { id: 'kohi/f/1', basis: 'manual', steps: [{ call: 'f', args: ['é'], expect: 1 }] };
const LINE = JSON.stringify(CASE);

const read = (content: string | Uint8Array) => readCases('my.json', Buffer.from(content));
const withStep = (step: unknown): string => JSON.stringify({ ...CASE, steps: [step] });

describe('accepted files', () => {
  test.each([
    ['one case a line', `\n${LINE}\n \t\n${LINE}`, [2, 4]],
    ['CRLF and a byte-order mark', `\ufeff${LINE}\r\n\r\n${LINE}\r\n`, [1, 3]],
    ['joined files', `\ufeff${LINE}\n\ufeff${LINE}\n`, [1, 2]],
    ['an array', `[\n${LINE},\n\n${LINE}\n]`, [2, 4]],
    ['one indented case', `\n${JSON.stringify(CASE, null, 2)}`, [2]],
    ['UTF-16LE', Buffer.from(`\ufeff${LINE}`, 'utf16le'), [1]],
    ['UTF-16BE without a mark', Buffer.from(LINE, 'utf16le').swap16(), [1]],
  ])('%s', (_, content, lines) => {
    expect(read(content)).toEqual(lines.map((line) => ({ ...CASE, file: 'my.json', line })));
  });
});

describe('malformed files', () => {
  test.each([
    [`${LINE}\n${LINE.slice(0, -1)}\n${LINE}`, 'my.json:2: invalid JSON: expected "," or "}", found the end'],
    [`[\n${LINE},\n]`, 'my.json:3: invalid JSON: expected a value'],
    ['{"id": "a', 'my.json:1: invalid JSON: a string is not closed'],
    ['{"id": "\\x41"}', 'bad escape'],
    ['{"id": 1, "id": 2}', '"id" appears twice'],
    ['['.repeat(100_000), 'nested more than 100 deep'],
    [Buffer.from(`\n${LINE}`, 'latin1'), 'my.json:2: not valid UTF-8'],
    ['\n\n7', 'my.json:3: a case must be an object, not 7'],
    [JSON.stringify({ ...CASE, id: 'koh/f/1' }), 'the dialect is one of core, libc'],
    [JSON.stringify({ ...CASE, basis: undefined }), 'the field "basis" is missing'],
    [JSON.stringify({ ...CASE, basis: 'safety' }), 'must say in "original"'],
    [JSON.stringify({ ...CASE, steps: [] }), 'at least one step'],
    [JSON.stringify({ ...CASE, steps: [{ call: 'f', expct: 1 }] }, null, 2), 'my.json:5: unknown field "expct"'],
    [withStep({ get: '温' }), 'U+0000 to U+00FF'],
    [withStep({ get: [1] }), '"get" must be an object with one of the fields'],
    [withStep({ get: { mem: '', size: -1 } }), '"size" must be a whole number'],
    [withStep({ get: 1, expect: { not: { throws: 'E' } } }), '"not" must be'],
    [withStep({ call: 'f.constructor', args: [{ text: 'code' }] }), 'without "constructor"'],
  ])('%#: names the line and the cause', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});

describe('fuzzing', () => {
  async function expectCasesOrPlace(content: string | Uint8Array): Promise<void> {
    try {
      for (const testCase of read(content)) {
        expect(testCase.steps.map(showStep).join()).not.toContain('[object');
        expect((await runCase(testCase, { f: () => 1 })).status).toMatch(/^(passed|failed|skipped)$/);
      }
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      expect(error.message).toMatch(/^my\.json:[1-9]\d*: \S/);
    }
  }

  const edits = fc.array(
    fc.tuple(fc.nat(), fc.nat(3), fc.string({ unit: fc.constantFrom(...'{}[]",:\\\n 0-e.\0é') })),
    {
      maxLength: 3,
    },
  );
  const applyEdits = (text: string, changes: [number, number, string][]): string =>
    changes.reduce(
      (s, [at, cut, put]) => s.slice(0, at % (s.length + 1)) + put + s.slice((at % (s.length + 1)) + cut),
      text,
    );

  test('the parser agrees with JSON.parse on damaged JSON', () => {
    fc.assert(
      fc.property(fc.json(), edits, (json, changes) => {
        const text = applyEdits(json, changes);
        const parse = () => new JsonReader('my.json').parse(text);
        try {
          expect(parse()).toEqual(JSON.parse(text));
        } catch (error) {
          if (!(error instanceof UsageError)) throw error;
          if (!/appears twice|__proto__/.test(error.message)) expect(() => JSON.parse(text)).toThrow();
        }
      }),
    );
  });

  test('any bytes and any damaged file give cases or a located error', async () => {
    const damaged = fc.tuple(fc.constantFrom(`${LINE}\n${LINE}`, JSON.stringify([CASE], null, 1)), edits);
    const contents = fc.oneof(
      fc.uint8Array(),
      damaged.map(([text, changes]) => applyEdits(text, changes)),
    );
    await fc.assert(fc.asyncProperty(contents, expectCasesOrPlace));
  });

  test('any step made of the format’s own words is refused, or can be shown and run', async () => {
    const tags = 'big float text mem ref list struct join var export log file callback subclass bytes same not throws';
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(null, true, -1, 0.5, '', 'f', '12', 'nan', 'a.b'),
        fc.array(tie('tree'), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom(...tags.split(' ')), tie('tree'), { minKeys: 1, maxKeys: 1 }),
      ),
    }));
    const steps = fc.tuple(fc.constantFrom('get', 'call', 'new', 'await'), tree, tree);
    await fc.assert(
      fc.asyncProperty(steps, ([kind, value, expected]) =>
        expectCasesOrPlace(withStep({ [kind]: value, expect: expected })),
      ),
    );
  });
});
