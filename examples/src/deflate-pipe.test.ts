import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inflateSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';

const cli = fileURLToPath(new URL('../dist/deflate-pipe-cli.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'deflate-pipe-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(mode: string, content: Uint8Array | string) {
  const path = join(folder, 'input');
  writeFileSync(path, content);
  return spawnSync(process.execPath, [cli, mode, path]);
}

test('a file packs to base64 that zlib reads, and unpacks to itself', () => {
  const original = Buffer.from(Array.from({ length: 50_000 }, (_, i) => `${i * i}\0é`).join());
  const packed = run('pack', original).stdout;
  expect(inflateSync(Buffer.from(packed.toString(), 'base64')).equals(original)).toBe(true);
  const unpacked = run('unpack', packed);
  expect(unpacked.status).toBe(0);
  expect(unpacked.stdout.equals(original)).toBe(true);
});

test("bad input fails with the encoder's message", () => {
  const { status, stderr } = run('unpack', 'not deflated');
  expect(status).toBe(1);
  expect(stderr.toString()).toContain('incorrect header check');
});

test('input that is cut short, or that goes on after its end, fails', () => {
  const packed = run('pack', Array.from({ length: 5000 }, (_, i) => i * i).join()).stdout.toString();
  for (const damaged of [packed.slice(0, 4000), packed + packed]) expect(run('unpack', damaged).status).toBe(1);
  expect(run('unpack', '').stderr.toString()).toContain('cut short');
  expect(run('unpack', `${packed}\n`).status).toBe(0);
});

test('an unknown mode prints the usage', () => {
  const { status, stderr } = run('zip', '');
  expect(status).toBe(2);
  expect(stderr.toString()).toContain('Usage');
});
