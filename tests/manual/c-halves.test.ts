// Each C or C++ block of these pages is compiled, and must print the same bytes as the TypeScript block after it.
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import MarkdownIt from 'markdown-it';
import { expect, onTestFinished, test } from 'vitest';
import { compile } from '../../conformance/oracles/compile.mjs';
import { ROOT } from '../../tools/dist/packages.js';
import { HAS_GLIBC_COMPILER } from '../c-compiler.js';

const PAGES = ['README.md', 'docs/porting.md'];
const HEADERS = ['ctype', 'errno', 'stdio', 'stdlib', 'string'].map((name) => `#include <${name}.h>`);
const INCLUDE = /^#include .*$/gm;
// The C++ blocks use the real WvStreams.
const WVSTREAMS = 'libuniconf';
const hasWvStreams = spawnSync('pkg-config', ['--exists', WVSTREAMS]).status === 0;

function pairsIn(page: string) {
  const blocks = new MarkdownIt()
    .parse(readFileSync(join(ROOT, page), 'utf8'), {})
    .filter(({ type }) => type === 'fence');
  return blocks.flatMap(({ info, content, map }, index) => {
    if (info !== 'c' && info !== 'cpp') return [];
    const port = blocks.slice(index).find((block) => block.info === 'ts')?.content ?? '';
    return [{ name: `${page}:${(map?.[0] ?? 0) + 1}`, language: info, original: content, port }];
  });
}

test.each(PAGES)('%s has a C half', (page) => {
  expect(pairsIn(page)).not.toEqual([]);
});

for (const { name, language, original, port } of PAGES.flatMap(pairsIn)) {
  test.runIf(HAS_GLIBC_COMPILER && (language === 'c' || hasWvStreams))(name, () => {
    // Inside the checkout, `charstar/x` resolves.
    mkdirSync(join(ROOT, 'reports'), { recursive: true });
    const folder = mkdtempSync(join(ROOT, 'reports/halves-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [source, script] = [join(folder, `half.${language}`), join(folder, 'half.mjs')];
    const includes = [...HEADERS, ...(original.match(INCLUDE) ?? [])];
    writeFileSync(source, `${includes.join('\n')}\nint main(void) {\n${original.replace(INCLUDE, '')}\n}\n`);
    copyFileSync(new URL('c-halves/kstring.h', import.meta.url), join(folder, 'kstring.h'));
    writeFileSync(script, transformSync(port, { loader: 'ts' }).code);

    const printed = execFileSync(
      compile(pathToFileURL(source), { pkgConfig: language === 'c' ? undefined : WVSTREAMS }),
    );
    expect(printed.length).toBeGreaterThan(0);
    expect(execFileSync(process.execPath, [script], { encoding: 'latin1' })).toBe(printed.toString('latin1'));
    const promised = `${original}${port}`.match(/(?<=\/\/ prints: ).*/g) ?? [];
    expect(printed.toString().split('\n')).toEqual(expect.arrayContaining(promised));
  });
}
