import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { compile } from '../../conformance/oracles/compile.mjs';
import { HAS_GLIBC_COMPILER } from '../../tests/c-compiler.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const prices = here('../samples/prices.txt');
const order = readFileSync(here('../samples/order.txt'));

function run(command: string, args: string[], input: Uint8Array) {
  const { status, stdout, stderr } = spawnSync(command, args, { input });
  return { status, stdout: stdout.toString('latin1'), stderr: stderr.toString('latin1') };
}

const runPort = (path: string, input: Uint8Array) => run(process.execPath, [here('../dist/receipt.js'), path], input);

it('adds up an order, and reports the entries that it cannot read', () => {
  const { stdout, stderr } = runPort(prices, order);
  expect(stdout).toMatch(/^ {3}2 x green tea +6\.40\n.*\ntotal +25\.57\n$/s);
  expect(stderr).toContain('line 3: 999999999999...: Numerical result out of range\nline 4: cannot read "4 cake"\n');
});

describe.runIf(HAS_GLIBC_COMPILER)('prints the same bytes as the C program', () => {
  let original: string;
  beforeAll(() => {
    original = compile(new URL('receipt.c', import.meta.url));
  });

  const awkward = Buffer.from(
    `1 espresso\r\n-7 \xff\xfe, 2\0 refund\n${'1 green tea,'.repeat(9000)}5 refund`,
    'latin1',
  );
  it.each([
    ['the sample', prices, order],
    ['CRLF, bad bytes, a NUL and a long last line', prices, awkward],
    ['no order', prices, Buffer.alloc(0)],
    ['a missing price list', here('../samples/missing.txt'), order],
    ['a folder as the price list', here('../samples'), order],
  ])('%s', (_, path, input) => {
    expect(runPort(path, input)).toEqual(run(original, [path], input));
  });
});
