// Each test runs a program on the built package, since the standard streams belong to a whole process.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';

const entry = new URL('../../dist/index.node.js', import.meta.url);
const argumentsFor = (code: string) => ['--input-type=module', '-e', `import * as c from '${entry}';\n${code}`];
const run = (code: string, input = '') => spawnSync(process.execPath, argumentsFor(code), { input, encoding: 'utf8' });

test('standard input is read by byte, field and line, and stderr is written at once', () => {
  const code = `const [n, line] = [c.ref(0), c.cstr('', 16)];
    c.putchar(c.getchar()); c.scanf('%d ', n); c.printf(' %d ', n.value); c.puts(c.fgets(line, 16, c.stdin));
    c.fopen('', 'r'); c.perror('empty'); c.perror(''); c.perror(null); console.error('last');`;
  expect(run(code, 'a42 rest')).toMatchObject({
    stdout: 'a 42 rest\n',
    stderr: 'empty: No such file or directory\nNo such file or directory\nNo such file or directory\nlast\n',
  });
});

test('stdout holds its lines back when it is a pipe', () => {
  expect(run("c.puts('1'); console.log('2'); c.fflush(c.stdout); console.log('3');").stdout).toBe('2\n1\n3\n');
});

test.each([
  ['the end of the program', 'write();'],
  ['process.exit', 'write(); process.exit(3);'],
  ['an uncaught error', 'write(); throw new Error();'],
  ['a first write in an exit listener', "process.on('exit', write);"],
  ['a later write in an exit listener', "c.printf('%c', 8); c.fflush(null); process.on('exit', write);"],
  ['an earlier exit listener that exits', "process.on('exit', () => process.exit(0)); write();"],
])('whatever is open is flushed after %s', (_, ending) => {
  const folder = mkdtempSync(join(tmpdir(), 'charstar-exit-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'log');
  const write = `const write = () => { c.printf('out'); c.fputs('file', c.fopen(${JSON.stringify(path)}, 'w')); };`;
  expect(run(`${write}\n${ending}`).stdout).toMatch(/out$/);
  expect(readFileSync(path, 'utf8')).toBe('file');
});

test('non-blocking pipes wait for a slow writer and a slow reader', async () => {
  // Node makes a pipe non-blocking when it wraps it in a socket.
  const code = `process.stdin; process.stdout._handle.setBlocking(false); c.fputs('ready', c.stderr);
    const line = c.cstr('', 16);
    c.fgets(line, 16, c.stdin);
    for (let i = 0; i < 100000; i++) c.fputs(line, c.stdout);
    process.exit(Number(c.ferror(c.stdin) || c.ferror(c.stdout)));`;
  const child = spawn(process.execPath, argumentsFor(code));
  const closed = once(child, 'close');
  await once(child.stderr, 'data');
  for (const piece of ['in two ', 'pieces\n']) child.stdin.write(await sleep(50, piece));
  await sleep(100);
  expect((await text(child.stdout)) === 'in two pieces\n'.repeat(100000)).toBe(true);
  expect(await closed).toEqual([0, null]);
});

test('a closed pipe is EOF, with ferror and EPIPE', async () => {
  const code = `c.getchar(); while (c.puts('y') !== c.EOF); c.fprintf(c.stderr, '%d %#m', c.ferror(c.stdout));`;
  const child = spawn(process.execPath, argumentsFor(code));
  await once(child.stdout.destroy(), 'close');
  child.stdin.end();
  expect(await text(child.stderr)).toBe('1 EPIPE');
});

test.runIf(existsSync('/dev/full'))('a full device fails the flush and the close', () => {
  const code = `const f = c.fopen('/dev/full', 'w');
    c.printf('%d %d %#m ', c.fputs('a', f), c.fflush(f)); c.printf('%d %d', c.fputs('b', f), c.fclose(f));`;
  expect(run(code).stdout).toBe('1 -1 ENOSPC 1 -1');
});

test.runIf(process.platform === 'linux')('fopen reads a pipe, which cannot seek', () => {
  const code = `const f = c.fopen('/dev/stdin', 'r'); c.putchar(c.fgetc(f)); c.fflush(f); c.putchar(c.fgetc(f));`;
  const args = ['-c', 'printf ab | "$@"', 'sh', process.execPath, ...argumentsFor(code)];
  expect(spawnSync('sh', args, { encoding: 'utf8' }).stdout).toBe('ab');
});
