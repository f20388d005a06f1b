import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { generatePages } from './generate.js';

const folder = mkdtempSync(join(tmpdir(), 'charstar-api-test-'));
writeFileSync(join(folder, 'package.json'), '{ "name": "sample" }');
afterAll(() => rmSync(folder, { recursive: true }));

async function pageOf(code: string): Promise<string | undefined> {
  const source = join(folder, 'index.ts');
  writeFileSync(source, code);
  const pages = await generatePages([{ page: 'sample', specifier: 'sample', description: 'A sample', source }]);
  return pages.get('sample.md');
}

test('a page has declarations, links and examples, and no internal member or path', async () => {
  const page = await pageOf(`
    const KEY = Symbol();
    /** A box. */
    export class Box {
      /** The size of every box. */
      static readonly size = 3;
      /** @internal */
      secret = 0;
      [KEY] = 0;
    }
    class Hidden extends Box {}
    /** A crate. */
    export class Crate extends Hidden {}
    /** Makes a {@link Box}. */
    export function box(bytes: Uint8Array | null): Box { return new Box(); }
    /**
     * Wraps {@link box}.
     *
     * @throws always.
     * @example
     * wrap(); // 1
     */
    export function wrap(): void {}
  `);
  expect(page).toContain('- `static readonly size = 3`\\\n  The size of every box.');
  expect(page?.match(/every box/g)).toHaveLength(1);
  expect(page).toContain('### `Crate`\n\nExtends [`Box`](#box).');
  expect(page).toContain('function box(bytes: Uint8Array | null): Box\n```\n\nMakes a [Box](#box).');
  expect(page).toContain('Wraps [box](#box-1).\n\n**Throws** always.\n\n```ts\nwrap(); // 1\n```');
  expect(page).not.toMatch(/secret|KEY|Hidden|index\.ts/);
});

test('every export without a doc comment is named', async () => {
  const code = 'export function f() {}\nexport class C {}\nexport type T = 1;\n/** Fine. */\nexport const fine = 1;';
  await expect(pageOf(code)).rejects.toThrow('need a doc comment: sample.C, sample.f, sample.T');
});

test('a link to nothing fails', async () => {
  await expect(pageOf('/** See {@link nothing}. */\nexport const a = 1;')).rejects.toThrow('TypeDoc reported');
});
