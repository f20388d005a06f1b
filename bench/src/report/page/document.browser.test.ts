import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../../../tools/src/chromium.js';
import type { Row } from '../../results.js';
import { TARGETS } from '../../targets.js';
import { pageReport } from './document.js';

const DIALECTS = ['blib', 'clingo', 'core', 'elinks', 'kohi', 'libc', 'selkie', 'serval', 'wvstreams'];
const SHAPES = ['16B', '1KiB'].flatMap((size) =>
  ['ascii/bytes', 'ascii/string', 'utf8/bytes', 'utf8/string'].map((rest) => `${size}/${rest}`),
);

/** Made-up times: on the nth input the nth dialect wins, and each after it takes a further 150 ns. */
function taskRow(task: string, title: string, shape: string): Row {
  const place = (i: number): number => (i - SHAPES.indexOf(shape) + DIALECTS.length) % DIALECTS.length;
  const timings: Row['timings'] = [
    ...DIALECTS.map((name, i) => ({ name, kind: 'charstar' as const, rounds: [100 + 150 * place(i)] })),
    { name: 'uint8arraylist', kind: 'peer', rounds: [2600] },
    { name: 'WvStreams (C)', kind: 'c', rounds: [26] },
  ];
  return { id: `${task}/${shape}`, title, target: TARGETS.bytes, timings };
}

const folder = mkdtempSync(join(tmpdir(), 'bench-page-'));
const file = join(folder, 'index.html');
let browser: Browser;
const complaints: string[] = [];

beforeAll(async () => {
  const rows = SHAPES.flatMap((shape) => [
    taskRow('append', 'Append the text 4 times to a new string', shape),
    ...(shape.includes('ascii') ? [taskRow('parse', 'Parse <img src=x>', shape)] : []),
  ]);
  const run = { formatVersion: 1 as const, date: '2000-01-01', machine: 'A machine', omissions: [], growth: [] };
  writeFileSync(file, pageReport({ ...run, rows }));
  browser = await launchChromium();
});

afterEach(() => expect(complaints.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function open(width = 1280): Promise<Page> {
  const page = await browser.newPage({ offline: true, viewport: { width, height: 800 } });
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.goto(pathToFileURL(file).href);
  return page;
}

const winnerOf = (page: Page) => page.locator('.speed:visible td.best').first().getAttribute('title');

async function hiddenWidths(page: Page, selector: string): Promise<Set<number>> {
  return new Set(
    await page.locator(selector).evaluateAll((all) => all.map((box) => box.scrollWidth - box.clientWidth)),
  );
}

test('opens on one table of tasks by dialects, shaded by speed', async () => {
  const page = await open();
  expect((await page.locator('.speed:visible').boundingBox())?.y).toBeLessThan(400);
  expect((await page.locator('.speed:visible thead th').allTextContents()).slice(1, -2)).toEqual(DIALECTS);
  expect(await winnerOf(page)).toBe('blib');
  const cells = page.locator('.speed:visible tbody tr:first-child td');
  const shades = await cells.evaluateAll((nodes) => nodes.map((node) => getComputedStyle(node).backgroundColor));
  expect(new Set([shades[0], shades[1], shades[2], shades[8]]).size).toBe(4);
});

test('the switches choose the input, and a reload keeps it', async () => {
  const page = await open();
  await page.getByLabel('1 KiB', { exact: true }).check();
  expect(await winnerOf(page)).toBe('kohi');
  await page.getByLabel('UTF-8', { exact: true }).check();
  await page.getByLabel('bytes', { exact: true }).press('ArrowRight');
  expect(page.url()).toMatch(/#1KiB\/utf8\/string$/);
  await page.reload();
  expect(await winnerOf(page)).toBe('serval');
  expect(await page.locator('.speed:visible tbody th').last().innerText()).toBe('Parse <img src=x> (ASCII)');
});

test('bars are sorted, and as long as their times', async () => {
  const card = (await open()).locator('.card:visible').first();
  const widths = await card.locator('.bar').evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().width));
  expect(widths).toEqual(widths.toSorted((a, b) => a - b));
  expect((await card.locator('.number').allTextContents()).slice(-2)).toEqual(['1.30 µs', '2.60 µs']);
  expect((widths.at(-1) as number) / (widths.at(-2) as number)).toBeCloseTo(2, 1);
  expect(await card.locator('.best').allTextContents()).toEqual(['WvStreams (C)', 'blib ★']);
});

test.each([1280, 1160, 800, 360])('the table of tasks fits %i px', async (width) => {
  const page = await open(width);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  expect(await hiddenWidths(page, '#tasks .scroll:visible, .card:visible')).toEqual(new Set([0]));
});

test('no table is clipped at 1280 px', async () => {
  const page = await open();
  for (const summary of await page.locator('summary').all()) await summary.click();
  expect(await hiddenWidths(page, '.scroll:visible')).toEqual(new Set([0]));
});
