import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const EXAMPLE = fileURLToPath(new URL('../adapters/example.py', import.meta.url));

const folder = mkdtempSync(join(tmpdir(), 'implementations-'));
afterAll(() => rmSync(folder, { recursive: true }));

const write = (name: string, text: string): void => writeFileSync(join(folder, name), text);
const has = (command: string): boolean => spawnSync(command, ['--version']).status === 0;

function charstar(...args: string[]) {
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 26 } as const;
  return spawnSync(process.execPath, [CLI, 'conformance', ...args], options);
}

function writeCases(dialect: string, steps: object[][]): void {
  const cases = steps.map((each, i) => ({ id: `${dialect}/own/${i}`, basis: 'manual', steps: each }));
  write('own.json', JSON.stringify(cases));
}

/** For each case: `passed`, or why it failed or was skipped. */
function outcomesOf(stdout: string, run = 0): string[] {
  const { cases } = JSON.parse(stdout).dialects[run];
  return cases.map(({ status, reason, failure }) => [status, reason ?? failure?.message ?? []].flat().join(': '));
}

// An orphan that was killed stays a zombie where nothing reaps it.
const isRunning = (file: string): boolean => {
  const pid = Number(readFileSync(join(folder, file), 'utf8'));
  if (existsSync(`/proc/${pid}`)) return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
};

write(
  'program.cjs',
  `const { writeSync, writeFileSync } = require('node:fs');
   const say = (text) => process.stdout.write(text + '\\n');
   const reply = (id, fields) => say(JSON.stringify({ id, ...fields }));
   const calls = {
     good: (id) => reply(id, { result: 1 }),
     wrong: (id) => reply(id, { result: 2 }),
     raise: (id) => reply(id, { throws: 'ERR_BOUNDS' }),
     decline: (id) => reply(id, { skip: 'x'.repeat(1e5) }),
     crash: () => process.kill(process.pid, 'SIGKILL'),
     hang() {
       writeFileSync('child.pid', String(require('node:child_process').spawn('sleep', ['600']).pid));
       console.error('hanging');
     },
     babble: () => say('<b>debug'),
     twice: (id) => say(JSON.stringify({ id, result: 1 }) + '\\nmore'),
     flood: function more() { process.stdout.write('x'.repeat(1e6), more); },
     noisy: (id) => process.stderr.write('x'.repeat(3e6), () => calls.good(id)),
   };
   require('node:readline').createInterface({ input: process.stdin }).on('line', (line) => {
     const { id, call } = JSON.parse(line);
     if (call) calls[call](id);
     else say(JSON.stringify({ protocol: 1, functions: Object.keys(calls), features: ['throws'] }));
   });`,
);
const PROGRAM = `kohi=exec:"${process.execPath}" program.cjs`;

describe('exec:', () => {
  test('whatever goes wrong costs one case', () => {
    const names = ['crash', 'hang', 'babble', 'twice', 'flood', 'wrong', 'absent', 'decline', 'noisy', 'good'];
    writeCases('kohi', [
      ...names.map((call) => [{ call, expect: 1 }]),
      [{ call: 'raise', expect: { throws: 'ERR_BOUNDS' } }],
      [{ call: 'good', args: [{ callback: [] }] }],
    ]);
    const { status, stdout, stderr } = charstar(
      '--impl',
      PROGRAM,
      '--cases',
      'own.json',
      '--timeout',
      '2',
      '--json',
      '-',
    );
    expect(outcomesOf(stdout)).toEqual([
      expect.stringMatching(/^failed: the process (crashed with SIGKILL|exited with code 137)$/),
      'failed: timed out: no result within 2 s',
      'failed: the reply breaks the protocol: a line is not a JSON object in UTF-8: <b>debug',
      expect.stringContaining('failed: the program wrote more than one line'),
      'failed: the reply passed 16 MiB, and was cut off',
      'failed: wrong result',
      'skipped: the implementation lacks absent',
      expect.stringMatching(/^skipped: x{500}… \(100000 characters\)$/),
      'passed',
      'passed',
      'passed',
      'skipped: the protocol has no callbacks',
    ]);
    expect(stderr).toContain('the output passed 1 MiB, and is cut off');
    expect(stderr.length).toBeLessThan(1.1e6);
    expect(isRunning('child.pid')).toBe(false);
    expect(status).toBe(1);
  });

  test('an interrupted run leaves no process', async () => {
    writeCases('kohi', [[{ call: 'hang' }]]);
    const args = [CLI, 'conformance', '--impl', PROGRAM, '--cases', 'own.json', '--timeout', '100'];
    const runner = spawn(process.execPath, args, { cwd: folder });
    await once(runner.stderr, 'data');
    expect(isRunning('child.pid')).toBe(true);
    runner.kill('SIGINT');
    expect(await once(runner, 'exit')).toEqual([130, null]);
    await expect.poll(() => isRunning('child.pid')).toBe(false);
  });

  test.each([
    ['exit 3', 'exited with code 3'],
    ['echo \'{"protocol":2}\'', '"protocol": 1'],
  ])('the program "%s" is one error', (command, message) => {
    const stderr = expect.stringMatching(new RegExp(`^charstar: cannot start .*${message}\n$`));
    expect(charstar('--impl', `blib=exec:${command}`)).toMatchObject({ status: 2, stdout: '', stderr });
  });

  test.skipIf(!has('python3'))('the example in Python passes the recorded cases of its functions', () => {
    const filter = '^libc/(strlen|strspn|strcpy)/';
    const run = charstar('--impl', `libc=exec:python3 "${EXAMPLE}"`, '--basis', 'recorded', '--filter', filter);
    expect(run.stdout).toMatch(/\n[1-9]\d+ passed, 0 failed/);
  });
});

describe.skipIf(!has('cc'))('--cc', () => {
  test('calls the C library, and the functions that take its place', () => {
    write(
      'mine.c',
      `char *strcpy(char *dest, const char *source) { for (char *at = dest; (*at++ = *source++);) at[1] = 0; return dest; }
       int atoi(const char *text) { return *(volatile int *)0; }`,
    );
    write('probe.c', 'void strlcpy(void); int main(void) { strlcpy(); }');
    const lacksStrlcpy = spawnSync('cc', ['probe.c'], { cwd: folder }).status !== 0;
    const doubles = Array.from({ length: 10 }, (_, i) => [i, i + 0.5]).flat();
    writeCases('libc', [
      [{ call: 'atoi', args: ['1'] }],
      [{ call: 'strcpy', args: [{ mem: '', size: 3 }, 'hi'] }],
      [{ call: 'format', args: [`%Lg ${'%d%g'.repeat(10)}%s`, 7, ...doubles, '!'], expect: `7 ${doubles.join('')}!` }],
      [
        { get: { list: [{ ref: 7 }, { ref: 7 }, { ref: 7 }] }, as: 'outs' },
        { call: 'vsscanf', args: ['255 7', '%hhu%ld%d', { var: 'outs' }], expect: 2 },
        { get: { list: [0, 1, 2].map((i) => ({ var: `outs.${i}.value` })) }, expect: { list: [255, { big: '7' }, 7] } },
      ],
      [
        { call: 'fopen', args: [{ file: null }, 'r'], expect: null },
        { get: { export: 'errno.value' }, expect: 2 },
      ],
      [{ call: 'strlen', args: [null], expect: { throws: 'ERR_ARGUMENT' } }],
      [{ call: 'strlcpy', args: [{ mem: '', size: 2 }, 'abc', 2], expect: 3 }],
    ]);
    expect(outcomesOf(charstar('--cc', 'cc mine.c', '--cases', 'own.json', '--json', '-').stdout)).toEqual([
      'failed: the process crashed with SIGSEGV',
      'failed: the call wrote past the end of an array',
      'passed',
      'passed',
      'passed',
      'skipped: the case expects a thrown error, and the implementation throws none',
      lacksStrlcpy ? 'skipped: the C library lacks strlcpy' : 'passed',
    ]);
  });

  test('a compiler that fails is one error', () => {
    const stderr = expect.stringMatching(/^charstar: cannot build the C adapter with cc absent\.c: .*absent\.c.*\n$/);
    expect(charstar('--cc', 'cc absent.c')).toMatchObject({ status: 2, stderr });
  });
});

test('a port in TypeScript runs beside a second one and charstar', () => {
  write('length.ts', 'export enum Length { Wrong = 9 }');
  write('port.ts', "import { Length } from './length.js';\nexport const string_length = (): number => Length.Wrong;");
  write('port.mjs', 'export const string_length = () => 3;');
  writeCases('kohi', [[{ call: 'string_length', args: ['abc'], expect: 3 }]]);
  const implementations = ['--impl', 'kohi=port.ts', '--name', 'typed', '--impl', 'kohi=port.mjs', '--with-charstar'];
  const { stdout, stderr } = charstar(...implementations, '--cases', 'own.json', '--json', '-');
  const { matrix, dialects } = JSON.parse(stdout);
  expect(matrix.implementations).toEqual(['charstar', 'typed', 'port.mjs']);
  expect(dialects[1].cases[0].failure.actual).toBe('9');
  expect(stderr).toContain('2 passed, 1 failed, 0 skipped');
});

test("a module's children end with it", () => {
  write(
    'parent.cjs',
    `const { pid } = require('node:child_process').spawn('sleep', ['600'], { stdio: 'inherit' });
     require('node:fs').writeFileSync('child.pid', String(pid));
     exports.good = () => 1;`,
  );
  writeCases('kohi', [[{ call: 'good' }]]);
  expect(charstar('--impl', 'kohi=parent.cjs', '--cases', 'own.json').status).toBe(0);
  expect(isRunning('child.pid')).toBe(false);
});
