import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { add_file_to_string, add_to_string, ElinksString, init_string, squeezastring, text } from './index.node.js';

const folder = mkdtempSync(join(tmpdir(), 'charstar-elinks-'));
afterAll(() => rmSync(folder, { recursive: true }));

const content = Buffer.from(Array.from({ length: 200_000 }, (_, i) => i % 251));
const file = join(folder, 'naïve.bin');
writeFileSync(file, content);

const start = () => add_to_string(init_string(new ElinksString()), 'old');

function expectAppended(path: string | Uint8Array): void {
  const string = start();
  expect(add_file_to_string(string, path)).toBe(string);
  expect(Buffer.concat([Buffer.from('old'), content, Buffer.of(0)]).equals(squeezastring(string))).toBe(true);
}

test('a file of several chunks is appended whole', () => expectAppended(file));

test.runIf(process.platform === 'linux')('a name need not be UTF-8', () => {
  const path = Buffer.concat([Buffer.from(join(folder, 'latin')), Buffer.of(0xe9)]);
  writeFileSync(path, content);
  expectAppended(path);
});

test.skipIf(process.platform === 'win32')('a pipe is read until its writer closes it', async () => {
  const pipe = join(folder, 'pipe');
  execFileSync('mkfifo', [pipe]);
  const writer = spawn('sh', ['-c', 'cat "$0" > "$1"', file, pipe], { stdio: 'ignore' });
  expectAppended(pipe);
  await once(writer, 'exit');
});

test.each([
  ['a missing file', join(folder, 'missing')],
  ['a folder', folder],
])('%s gives null and changes nothing', (_, path) => {
  const string = start();
  expect(add_file_to_string(string, path)).toBeNull();
  expect([text(string.source), string.length]).toEqual(['old', 3]);
});

test('a file past the limit is refused', () => {
  const sparse = join(folder, 'sparse');
  writeFileSync(sparse, '');
  truncateSync(sparse, 2 ** 30);
  const string = start();
  expect(() => add_file_to_string(string, sparse)).toThrow(expect.objectContaining({ code: 'ERR_LIMIT' }));
  expect(text(string.source)).toBe('old');
});
