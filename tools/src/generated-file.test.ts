import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { isCurrent, wholeFolder } from './generated-file.js';

test('changed, missing and left-over files are out of date', () => {
  const root = mkdtempSync(join(tmpdir(), 'charstar-generated-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'pages'));
  for (const name of ['same', 'changed', 'extra']) writeFileSync(join(root, 'pages', name), '1');

  const files = wholeFolder('pages', new Map(Object.entries({ same: '1', changed: '2', missing: '1' })), root);
  const stale = files.filter((file) => !isCurrent(file, root)).map(({ path }) => path);
  expect(stale).toEqual(['pages/changed', 'pages/extra', 'pages/missing']);
});
