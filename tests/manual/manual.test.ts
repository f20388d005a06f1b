// Runs every example in the manual and in the doc comments against the built packages.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listPackages, ROOT } from '../../tools/src/packages.js';
import { docCommentExamples, markdownExamples } from './extract.js';
import { load } from './imports.js';
import { runExample } from './run.js';

const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8');

function list(folder: string, pattern: RegExp, recursive: boolean): string[] {
  const names = readdirSync(join(ROOT, folder), { recursive, encoding: 'utf8' });
  return names.filter((name) => pattern.test(name)).map((name) => `${folder}/${name}`);
}

function testPage(path: string): number {
  const examples = existsSync(join(ROOT, path)) ? markdownExamples(read(path)) : [];
  for (const example of examples) test(`${path}:${example.line}`, () => runExample(path, example));
  return examples.length;
}

function testSource(path: string, packageName: string): number {
  const source = read(path);
  const examples = docCommentExamples(source);
  for (const example of examples) test(`${path}:${example.line}`, () => runExample(path, example, load(packageName)));
  return examples.length;
}

for (const path of ['README.md', ...list('docs', /\.md$/, false)]) testPage(path);

for (const {
  id: folder,
  manifest: { name },
} of listPackages()) {
  const inReadme = testPage(`packages/${folder}/README.md`);
  const inSources = list(`packages/${folder}/src`, /(?<!\.test)\.ts$/, true).map((path) => testSource(path, name));
  test(`${name} has examples in its README and its doc comments`, () => {
    expect(inReadme).toBeGreaterThan(0);
    expect(Math.max(...inSources)).toBeGreaterThan(0);
  });
}
