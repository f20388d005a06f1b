import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { SCENARIOS } from './past-limits.mjs';

const script = fileURLToPath(new URL('./past-limits.mjs', import.meta.url));

test.each(Object.entries(SCENARIOS))('past the limit, in a heap of 256 MB: %s', (name, [expected]) => {
  const cwd = mkdtempSync(join(tmpdir(), 'charstar-limits-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const options = { cwd, encoding: 'utf8', timeout: 100_000 } as const;
  const output = execFileSync(process.execPath, ['--max-old-space-size=256', script, name], options);
  expect(JSON.parse(output).outcome).toEqual(expected);
});
