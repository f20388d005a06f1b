import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { MAX_INI_BYTES, UniConfRoot, UniIniGen } from '../index.node.js';

const BUILT = new URL('../../../dist/uniconf/index.node.js', import.meta.url).href;
const OLD = '# note\nk = old\n';
const NEW = '\n[]\nk = new\n';
const isPosix = process.platform !== 'win32';

let folder: string;
let path: string;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'charstar-ini-'));
  path = join(folder, 'test.ini');
  fs.writeFileSync(path, OLD);
});

afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

const contents = (file: fs.PathLike = path): string => fs.readFileSync(file, 'utf8');
const withCode = (code: string): unknown => expect.objectContaining({ code });

function edited(filename: ConstructorParameters<typeof UniIniGen>[0] = path): UniIniGen {
  const gen = new UniIniGen(filename);
  gen.refresh();
  gen.set('k', 'new');
  return gen;
}

function failOnce(call: 'openSync' | 'writeFileSync' | 'fchmodSync' | 'fsyncSync' | 'renameSync', code: string): void {
  vi.spyOn(fs, call).mockImplementationOnce(() => {
    throw Object.assign(new Error(code), { code });
  });
}

/** Node's arguments for a process that has `gen` loaded from the test's file and edited, and then runs `code`. */
function editorRunning(code: string): string[] {
  const start = `import fs from 'node:fs'; import { UniIniGen } from ${JSON.stringify(BUILT)};
    const gen = new UniIniGen(process.argv[1]); gen.refresh(); gen.set('k', 'new');`;
  return ['--input-type=module', '-e', start + code, path];
}

describe('no data is lost', () => {
  test('whatever was set comes back', () => {
    const text = fc.string({ unit: fc.constantFrom(...'{}\\"[]=#; \t\v\r\naé'), maxLength: 6 });
    const key = fc.array(text.filter(Boolean), { maxLength: 3 }).map((names) => names.join('/'));
    fc.assert(
      fc.property(fc.array(fc.tuple(key, text)), (pairs) => {
        const [writer, reader] = [new UniIniGen(path), new UniIniGen(path)];
        writer.setv(pairs);
        writer.commit();
        reader.refresh();
        for (const [name, value] of new Map(pairs)) expect(reader.get(name).toJSON()).toBe(value);
        expect([...reader.recursiveiterator('')]).toHaveLength([...writer.recursiveiterator('')].length);
      }),
    );
  });

  test.runIf(isPosix).each([
    ['while writing', 'fs.writeFileSync = (file, text) => { fs.writeSync(file, text.slice(0, 5)); kill(); };', OLD],
    ['before syncing', 'fs.fsyncSync = kill;', OLD],
    ['before renaming', 'fs.renameSync = kill;', OLD],
    ['after renaming', 'const { renameSync } = fs; fs.renameSync = (a, b) => { renameSync(a, b); kill(); };', NEW],
  ])('a process killed %s leaves a whole file', (_, trap, expected) => {
    const code = `const kill = () => process.kill(process.pid, 'SIGKILL'); ${trap} gen.commit();`;
    expect(spawnSync(process.execPath, editorRunning(code)).signal).toBe('SIGKILL');
    expect(contents()).toBe(expected);
    edited().commit();
    expect(contents()).toBe(NEW);
  });

  test.runIf(isPosix)('a write that the system cuts short is reported, and leaves nothing behind', () => {
    const code = `gen.set('k', 'x'.repeat(100000));
      try { gen.commit(); } catch (error) { console.log(error.code, error.cause.code, gen.get('k').len()); }`;
    const { stdout } = spawnSync('/bin/sh', [
      '-c',
      'ulimit -f 8; exec "$0" "$@"',
      process.execPath,
      ...editorRunning(code),
    ]);
    expect(`${stdout}`).toBe('ERR_STATE EFBIG 100000\n');
    expect([contents(), fs.readdirSync(folder)]).toEqual([OLD, ['test.ini']]);
  });

  test.each([
    ['openSync', 'EROFS'],
    ['writeFileSync', 'ENOSPC'],
    ['fchmodSync', 'EPERM'],
    ['fsyncSync', 'EIO'],
    ['renameSync', 'EACCES'],
  ] as const)('when %s fails with %s, the old file stays and so do the changes', (call, code) => {
    const root = new UniConfRoot(`transaction:ini:${path}`);
    root.xset('k', 'new');
    failOnce(call, code);
    const message = expect.stringContaining(path);
    expect(() => root.commit()).toThrow(expect.objectContaining({ code: 'ERR_STATE', message, cause: withCode(code) }));
    expect([contents(), fs.readdirSync(folder)]).toEqual([OLD, ['test.ini']]);
    root.commit();
    expect(contents()).toBe(NEW);
  });

  test('a file that could not be opened is not overwritten until it has been read', () => {
    const gen = new UniIniGen(path);
    failOnce('openSync', 'EACCES');
    expect([gen.refresh(), gen.error?.cause]).toEqual([false, withCode('EACCES')]);
    gen.commit();
    gen.set('k', 'new');
    expect(() => gen.commit()).toThrow(withCode('ERR_STATE'));
    expect(contents()).toBe(OLD);
    gen.refresh();
    gen.set('k', 'new');
    gen.commit();
    expect(contents()).toBe(NEW);
  });

  test('a file past the size limit is neither read nor written', () => {
    const gen = edited();
    gen.set('k', 'x'.repeat(MAX_INI_BYTES));
    expect(() => gen.commit()).toThrow(withCode('ERR_LIMIT'));
    expect(contents()).toBe(OLD);
    fs.truncateSync(path, MAX_INI_BYTES + 1);
    expect(() => gen.refresh()).toThrow(withCode('ERR_LIMIT'));
    expect(() => gen.commit()).toThrow(withCode('ERR_STATE'));
  });

  test('a folder is not a file', () => {
    const gen = new UniIniGen(folder);
    expect(() => gen.commit()).toThrow(withCode('ERR_STATE'));
    expect(gen.refresh()).toBe(false);
  });

  test('a rewrite of the same size, straight after a read, is noticed', () => {
    const gen = edited();
    fs.writeFileSync(path, OLD.replace('old', 'odd'));
    gen.refresh();
    expect(`${gen.get('k')}`).toBe('odd');
  });
});

describe.runIf(isPosix)('commit keeps what surrounds the content', () => {
  test.each([0o600, 0o666, 0o444])('mode %i', (mode) => {
    fs.chmodSync(path, mode);
    edited().commit();
    expect([contents(), fs.statSync(path).mode & 0o7777]).toEqual([NEW, mode]);
  });

  test('a new file gets the mode that was asked for', () => {
    new UniIniGen(join(folder, 'secret.ini'), 0o600).commit();
    expect(fs.statSync(join(folder, 'secret.ini')).mode & 0o777).toBe(0o600);
  });

  test.each(['test.ini', 'absent.ini'])('a chain of symbolic links to %s', (name) => {
    const [first, second] = [join(folder, 'first'), join(folder, 'sub/second')];
    fs.mkdirSync(join(folder, 'sub'));
    fs.symlinkSync(second, first);
    fs.symlinkSync(`../${name}`, second);
    edited(first).commit();
    expect([fs.readlinkSync(first), fs.readlinkSync(second), contents(join(folder, name))]).toEqual([
      second,
      `../${name}`,
      NEW,
    ]);
  });

  test('a loop of links is an error', () => {
    fs.symlinkSync('loop', join(folder, 'loop'));
    expect(() => new UniIniGen(join(folder, 'loop')).commit()).toThrow(/too many levels/);
  });
});

describe('file names', () => {
  test.each([
    ['bytes', (name: string) => Buffer.from(name)],
    ['a URL', (name: string) => pathToFileURL(name)],
    ['the text of a URL', (name: string) => pathToFileURL(name).href],
  ])('may be %s', (_, spell) => {
    const name = join(folder, 'é #1.ini');
    edited(spell(name)).commit();
    expect(contents(name)).toBe(NEW);
  });

  test.runIf(process.platform === 'linux')('need not be UTF-8', () => {
    const name = Buffer.concat([Buffer.from(path), Buffer.of(0xe9)]);
    edited(name).commit();
    expect([contents(name), contents()]).toEqual([NEW, OLD]);
  });

  test('may not be another kind of URL', () => {
    expect(() => new UniIniGen(new URL('data:,k=1'))).toThrow(withCode('ERR_ARGUMENT'));
  });
});

test('100,000 siblings load, iterate and commit', () => {
  const lines = Array.from({ length: 100_000 }, (_, index) => `key${index} = ${index}\n`).join('');
  fs.writeFileSync(path, `[s]\n${lines}`);
  const root = new UniConfRoot(`ini:${path}`);
  expect([...root.at('s')].filter((child) => child.key().eq(`KEY${child.getme()}`))).toHaveLength(100_000);
  root.xset('s/last', 1);
  root.commit();
  expect(contents() === `\n[s]\n${lines}last = 1\n`).toBe(true);
});
