import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type DefaultTreeAdapterTypes, parse } from 'parse5';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const KOHI = new URL('../../packages/kohi/dist/index.js', import.meta.url).href;

const folder = mkdtempSync(join(tmpdir(), 'cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
const write = (name: string, text: string): void => writeFileSync(join(folder, name), text);

function charstar(args: string, settings: NodeJS.ProcessEnv = { NO_COLOR: '1' }) {
  const env = { ...process.env, ...settings };
  return spawnSync(process.execPath, [CLI, ...args.split(' ').filter(Boolean)], { cwd: folder, env, encoding: 'utf8' });
}

/** Runs one case for each name against a module; each expects the function of that name to return 1. */
function runPort(source: string, names: string[], module = 'port.mjs') {
  write(module, source);
  const cases = names.map((call, i) => ({ id: `kohi/${call}/${i}`, basis: 'manual', steps: [{ call, expect: 1 }] }));
  write('own.json', JSON.stringify(cases));
  return charstar(`conformance --impl kohi=${module} --cases own.json --timeout 1`);
}

test('a passing run exits with 0 and ends with the counts', () => {
  const { status, stdout } = charstar('conformance selkie --kernel plain');
  expect(stdout).toMatch(/API covered.*\n {2}selkie .* (\d+)\/\1 +(\d+)\/\2\n\n\2 passed, 0 failed, 0 skipped\n$/);
  expect(status).toBe(0);
});

test('prints its help and its version', () => {
  expect(charstar('conformance --help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--impl') });
  expect(charstar('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test('NO_COLOR wins over FORCE_COLOR', () => {
  expect(charstar('conformance blib', { FORCE_COLOR: '1', NO_COLOR: '' }).stdout).toContain('\x1b[32m');
  expect(charstar('conformance blib', { FORCE_COLOR: '1', NO_COLOR: '1' }).stdout).not.toContain('\x1b');
});

test.each([
  ['', 'no command given'],
  ['conformance cobol', 'unknown dialect "cobol"'],
  ['conformance --frob', '--frob'],
  ['conformance blib --filter no-such-case', 'no case matches'],
  ['conformance --filter (', '--filter'],
  ['conformance --kernel gpu', '--kernel takes'],
  ['conformance --timeout 0', '--timeout takes'],
  ['conformance --impl kohi', 'DIALECT=FILE'],
  ['conformance --impl kohi=absent.js', 'no file absent.js'],
  ['conformance --cases absent.json', 'cannot read absent.json'],
  ['conformance --cases bad.jsonl', 'bad.jsonl:2: invalid JSON'],
  ['conformance blib --junit bad.jsonl/out.xml', 'cannot write'],
])('"%s" is a wrong call', (args, message) => {
  write('bad.jsonl', '\n{oops}');
  const { status, stderr } = charstar(args);
  expect(stderr).toContain(message);
  expect(stderr.trimEnd()).not.toContain('\n');
  expect(status).toBe(2);
});

describe('--impl', () => {
  test('finds one subtly wrong function', () => {
    write(
      'subtle.mjs',
      `import * as kohi from '${KOHI}';
       export * from '${KOHI}';
       export function string_trim(s) {
         const trimmed = kohi.string_trim(s);
         if (trimmed[2] >= 0x80) trimmed[2] = 0x3f;
         return trimmed;
       }`,
    );
    const { status, stdout } = charstar('conformance --impl kohi=./subtle.mjs');
    expect(stdout).toContain('FAIL kohi/string_trim/');
    const [, actual = '', marker = ''] = /\n( {2}actual .*)\n( +)\^ first difference at byte 2\n/.exec(stdout) ?? [];
    expect(actual[marker.length]).toBe('?');
    expect(status).toBe(1);
  });

  test('a hang, an exit, a crash, a throw and a missing export each fail one case', () => {
    const { status, stdout } = runPort(
      `setInterval(() => {}, 1000);
       export const hang = () => { for (;;); };
       export const quit = () => process.exit(0);
       export const crash = () => process.kill(process.pid, 'SIGKILL');
       export const raise = () => { throw null; };
       export const good = () => (console.log('noise'), 1);`,
      ['hang', 'good', 'quit', 'crash', 'raise', 'absent', 'good'],
    );
    expect(stdout).toMatch(/hang\(\)\n.*timed out/);
    expect(stdout).toMatch(/quit\(\)\n.*exited with code 0/);
    expect(stdout).toMatch(/crash\(\)\n.*the process/);
    expect(stdout).toContain('throws null');
    expect(stdout).toContain('absent is not exported');
    expect(stdout).not.toContain('noise');
    expect(stdout).toMatch(/2 passed, 5 failed, 0 skipped\n$/);
    expect(status).toBe(1);
  });

  test('a promise that never settles is a hang', () => {
    write('port.mjs', 'export const never = () => new Promise(() => {});');
    const steps = [{ call: 'never', as: 'p' }, { await: 'p' }];
    write('own.json', JSON.stringify({ id: 'kohi/never/0', basis: 'manual', steps }));
    const { status, stdout } = charstar('conformance --impl kohi=port.mjs --cases own.json --timeout 1');
    expect(stdout).toMatch(/await p\n.*timed out/);
    expect(status).toBe(1);
  });

  test('a function that keeps hanging has its other cases skipped', () => {
    const source = 'export const hang = () => { for (;;); }, good = () => 1;';
    const { stdout } = runPort(source, ['hang', 'hang', 'hang', 'hang', 'good']);
    expect(stdout).toMatch(/hang hung in 3 earlier cases.*1 passed, 3 failed, 1 skipped\n$/s);
  });

  test.each(['export {', 'process.exit(0)'])('the module "%s" is one error', (source) => {
    const stderr = expect.stringMatching(/^charstar: cannot load port\.mjs: .+\n$/);
    expect(runPort(source, ['a', 'b'])).toMatchObject({ status: 2, stdout: '', stderr });
  });

  test('takes a CommonJS module', () => {
    expect(runPort('Object.assign(exports, { good: () => 1 });', ['good'], 'port.cjs').status).toBe(0);
  });

  test('a whole run reports what is not exported', () => {
    write('empty.mjs', '');
    const { stdout } = charstar('conformance --impl blib=empty.mjs --junit gaps.xml');
    expect(stdout).toContain('function bstrlen is not exported');
    expect(read('gaps.xml')).toContain('name="completeness"><failure');
  });
});

describe('reports keep case text as text', () => {
  const TEXT = '</script><img src=x>"&\x1b[2J\n# | ``` ]]>';
  let stdout: string;

  beforeAll(() => {
    const steps = [{ get: TEXT, expect: 'other' }];
    const testCase = { id: `blib/${TEXT}/1`, basis: 'safety', original: TEXT, source: TEXT, statement: TEXT, steps };
    write('text.json', JSON.stringify(testCase));
    ({ stdout } = charstar('conformance --cases text.json --json a/r.json --junit r.xml --markdown r.md --html page'));
  });

  test('terminal', () => {
    expect(stdout).toContain('\\u001b[2J\\u000a#');
    expect(stdout).not.toContain('\x1b');
  });

  test('JSON', () => {
    expect(JSON.parse(read('a/r.json'))).toMatchObject({
      formatVersion: 1,
      ok: false,
      partial: true,
      totals: { passed: 0, failed: 1, skipped: 0 },
      dialects: [
        { dialect: 'blib', cases: [{ statement: TEXT, status: 'failed', failure: { difference: { at: 0 } } }] },
      ],
    });
  });

  test('JUnit', () => {
    const tags = read('r.xml')
      .match(/<[^\s>]*/g)
      ?.join(' ');
    expect(tags).toBe('<?xml <testsuites <testsuite <testcase <failure </failure </testcase </testsuite </testsuites');
    expect(read('r.xml')).toContain('tests="1" failures="1"');
    expect(read('r.xml')).not.toContain('\x1b');
  });

  test('Markdown', () => {
    const [before, block, after] = read('r.md').split('````');
    expect(before).toContain('&lt;img');
    expect(`${before}${after}`).not.toMatch(/<|```/);
    expect(block).toContain('<img');
  });

  test('HTML', () => {
    const names = (node: DefaultTreeAdapterTypes.Node): string[] => [
      node.nodeName,
      ...('childNodes' in node ? node.childNodes.flatMap(names) : []),
    ];
    const found = names(parse(read('page/index.html')));
    expect(found.filter((name) => name === 'img' || name === 'script')).toEqual(['script', 'script']);
  });
});
