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

function failOnce(
  call: `${'open' | 'writeFile' | 'fchmod' | 'fsync' | 'ftruncate' | 'rename'}Sync`,
  code: string,
): void {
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
    ['openSync', 'EDQUOT'],
    ['writeFileSync', 'ENOSPC'],
    ['fchmodSync', 'EIO'],
    ['fsyncSync', 'EIO'],
    ['renameSync', 'ENOSPC'],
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

describe.runIf(isPosix)('writing in place', () => {
  const modeOf = (): number => fs.statSync(path).mode & 0o7777;
  const isRoot = process.getuid?.() === 0;
  // After the imports, since the checkout may be closed to other users.
  const AS_NOBODY = 'if (process.getuid() === 0) { process.setgid(65534); process.setuid(65534); }';

  function inPlace(value: string): UniIniGen {
    const gen = new UniIniGen(path, { inPlace: true, preserve: true });
    gen.set('k', value);
    return gen;
  }

  test.each([
    ['a read-only file system', 'openSync', 'EROFS'],
    ['a mount point', 'renameSync', 'EBUSY'],
    ['another device', 'renameSync', 'EXDEV'],
    ["another user's file in a sticky folder", 'renameSync', 'EPERM'],
    ['a file system without modes', 'fchmodSync', 'EPERM'],
  ] as const)('is the fallback on %s', (_, call, code) => {
    const [gen, { ino, mode }] = [edited(), fs.statSync(path)];
    failOnce(call, code);
    gen.commit();
    expect([contents(), fs.readdirSync(folder)]).toEqual([NEW, ['test.ini']]);
    expect(fs.statSync(path)).toMatchObject({ ino, mode });
  });

  function commitUnprivileged(folderMode: number, fileMode: number): string {
    fs.chmodSync(path, fileMode);
    fs.chmodSync(folder, folderMode);
    const code = `${AS_NOBODY} try { gen.commit(); } catch (error) { console.log(error.code, error.cause.code); }`;
    const { stdout, stderr } = spawnSync(process.execPath, editorRunning(code));
    fs.chmodSync(folder, 0o700);
    return `${stdout}${stderr}`;
  }

  // Only root can set up a file that belongs to someone else than the writer.
  test.each(isRoot ? [0o555, 0o1777] : [0o555])('is the fallback in a folder of mode %i', (folderMode) => {
    expect(commitUnprivileged(folderMode, 0o666)).toBe('');
    expect([contents(), modeOf(), fs.readdirSync(folder)]).toEqual([NEW, 0o666, ['test.ini']]);
  });

  test.runIf(isRoot)("fails on another user's file that has the sticky bit, which it could not clear", () => {
    const code = `fs.chmodSync(process.argv[1], 0o1666); ${AS_NOBODY} gen.commit();`;
    fs.chmodSync(folder, 0o755);
    expect(`${spawnSync(process.execPath, editorRunning(code)).stderr}`).toContain('EPERM');
    expect(contents()).toBe(OLD);
  });

  test('fails if the file is read-only too', () => {
    expect([commitUnprivileged(0o555, 0o444), contents()]).toEqual(['ERR_STATE EACCES\n', OLD]);
  });

  test.each(['', 'new', 'a longer value'])('keeps hard links, and has the sticky bit meanwhile: %j', (value) => {
    fs.chmodSync(path, 0o640);
    fs.linkSync(path, join(folder, 'link'));
    const modes: number[] = [];
    vi.spyOn(fs, 'fsyncSync').mockImplementation(() => void modes.push(modeOf()));
    inPlace(value).commit();
    expect([contents(join(folder, 'link')), modeOf()]).toEqual([`# note\nk = ${value}\n`, 0o640]);
    expect(new Set(modes)).toEqual(new Set([0o1640]));
  });

  test('leaves the old content when there is no room', () => {
    const code = `const other = new UniIniGen(process.argv[1], { inPlace: true }); other.set('k', 'x'.repeat(100000));
      try { other.commit(); } catch (error) { console.log(error.code, error.cause.code); }`;
    const limited = ['-c', 'ulimit -f 8; exec "$0" "$@"', process.execPath, ...editorRunning(code)];
    const mode = modeOf();
    expect([`${spawnSync('/bin/sh', limited).stdout}`, contents(), modeOf()]).toEqual(['ERR_STATE EFBIG\n', OLD, mode]);
  });

  test('puts the old content back after a failure midway, and keeps the changes', () => {
    const [gen, mode] = [inPlace('a longer value'), modeOf()];
    failOnce('ftruncateSync', 'EIO');
    expect(() => gen.commit()).toThrow(withCode('ERR_STATE'));
    expect([contents(), modeOf()]).toEqual([OLD, mode]);
    gen.commit();
    expect(contents()).toBe('# note\nk = a longer value\n');
  });

  test('leaves the sticky bit if the process is killed', () => {
    const code = `fs.renameSync = () => { throw Object.assign(new Error(), { code: 'EBUSY' }); };
      fs.ftruncateSync = () => process.kill(process.pid, 'SIGKILL'); gen.commit();`;
    expect(spawnSync(process.execPath, editorRunning(code)).signal).toBe('SIGKILL');
    expect(new UniIniGen(path).refresh()).toBe(false);
  });

  test.each([{}, { preserve: true }, { inPlace: true }])(
    'a file with the sticky bit is not read, and a commit clears the bit and loses no key: %j',
    (options) => {
      fs.chmodSync(path, 0o1644);
      const gen = new UniIniGen(path, options);
      expect([gen.refresh(), gen.exists('k'), gen.error?.message]).toEqual([
        false,
        false,
        expect.stringMatching(/sticky/),
      ]);
      gen.commit();
      expect(modeOf()).toBe(0o1644);
      gen.set('n', 1);
      gen.commit();
      expect([contents(), modeOf()]).toEqual([`${OLD}n = 1\n`, 0o644]);
    },
  );

  test('a sticky bit that came after the reading is cleared too', () => {
    const gen = edited();
    fs.chmodSync(path, 0o1644);
    gen.commit();
    expect([contents(), modeOf()]).toEqual([NEW, 0o644]);
  });

  test("a preserving commit waits for another program's write", () => {
    fs.chmodSync(path, 0o1644);
    vi.spyOn(Atomics, 'wait').mockImplementationOnce(() => {
      fs.appendFileSync(path, 'rest = 1\n');
      return 'timed-out';
    });
    inPlace('new').commit();
    expect(contents()).toBe('# note\nk = new\nrest = 1\n');
  });
});

describe('a preserving commit', () => {
  function preserving(): UniIniGen {
    const gen = new UniIniGen(path, { preserve: true, mode: 0o600 });
    gen.refresh();
    return gen;
  }

  test('does not bring back a file that was deleted, only its own changes', () => {
    const gen = preserving();
    fs.rmSync(path);
    gen.set('s/n', 1);
    gen.commit();
    expect([contents(), gen.exists('k')]).toEqual(['[s]\nn = 1\n', false]);
    if (isPosix) expect(fs.statSync(path).mode & 0o777).toBe(0o600);
  });

  test('stores a value that the tree had already, if the file has another by then', () => {
    const gen = preserving();
    fs.writeFileSync(path, 'k = theirs\nadded/below = 1\n');
    gen.setv([
      ['k', 'old'],
      ['added', null],
    ]);
    gen.commit();
    expect(contents()).toBe('k = old\n');
  });

  test('does not write if no byte would change, or a second time', () => {
    const [gen, rename] = [preserving(), vi.spyOn(fs, 'renameSync')];
    gen.set('k', 'old');
    gen.commit();
    fs.writeFileSync(path, 'k = theirs\n');
    gen.commit();
    expect([rename.mock.calls, contents()]).toEqual([[], 'k = theirs\n']);
  });

  test('leaves a file that has become unreadable, and keeps the changes', () => {
    const gen = preserving();
    gen.set('k', 'new');
    fs.writeFileSync(path, 'k = "\n');
    expect(() => gen.commit()).toThrow(withCode('ERR_BOUNDS'));
    expect(contents()).toBe('k = "\n');
    fs.writeFileSync(path, OLD);
    gen.commit();
    expect(contents()).toBe('# note\nk = new\n');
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
