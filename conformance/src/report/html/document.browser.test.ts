import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../../../tools/src/chromium.js';

const CLI = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));
const TEXT = '</script><img src=x onerror="console.error(1)">';

const folder = mkdtempSync(join(tmpdir(), 'page-'));
let browser: Browser;
let complaints: string[] = [];

beforeAll(async () => {
  const own = (id: string, length: number) => ({
    id,
    basis: 'safety',
    statement: TEXT,
    original: TEXT,
    steps: [{ call: 'string_length', args: ['abc'], expect: length }],
  });
  writeFileSync(join(folder, 'own.json'), JSON.stringify([own('kohi/right/1', 3), own(`kohi/${TEXT}/1`, 4)]));
  spawnSync(process.execPath, [CLI, 'conformance', '--html', 'whole'], { cwd: folder });
  spawnSync(process.execPath, [CLI, 'conformance', '--cases', 'own.json', '--html', 'failing'], { cwd: folder });
  browser = await launchChromium();
});

afterEach(() => {
  const seen = complaints;
  complaints = [];
  expect(seen).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function open(report: string, options: BrowserContextOptions = {}): Promise<Page> {
  const url = pathToFileURL(join(folder, report, 'index.html')).href;
  const page = await browser.newPage({ offline: true, ...options });
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => request.url() === url || complaints.push(`fetched ${request.url()}`));
  await page.goto(url);
  return page;
}

const shownTopics = (page: Page) => page.locator('#functions .group:visible > summary .heading').allTextContents();

test('shows each dialect, and marks disagreements side by side', async () => {
  const page = await open('whole');
  expect(await page.locator('.card').count()).toBe(8);
  const length = page.getByRole('region', { name: 'Length' });
  expect(await length.locator('tr:has-text("clingo") td.warn code').first().textContent()).toBe('4');
  expect(await page.locator('.case').count()).toBe(0);
});

test('search and the menus narrow the list', async () => {
  const page = await open('whole');
  await page.fill('#search', 'KOHI/string_mid/');
  expect(await shownTopics(page)).toEqual(['string_mid']);
  await page.selectOption('#basis', 'manual');
  await expect
    .poll(async () => new Set(await page.locator('.case .evidence').allTextContents()))
    .toEqual(new Set(['Manual']));
  await page.selectOption('#dialect', 'blib');
  expect(await page.textContent('#matches')).toBe('No case matches.');
});

test('works by keyboard', async () => {
  const page = await open('whole');
  await page.keyboard.press('/');
  await page.keyboard.type('core/s');
  for (let i = 0; i < 4; i++) await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.locator('.more').press('Enter');
  expect(await page.locator('.case').count()).toBe(50);
  expect(
    await page
      .locator('.case')
      .nth(25)
      .evaluate((node) => node === document.activeElement),
  ).toBe(true);
});

test('a cause opens to the original’s result beside ours', async () => {
  const page = await open('whole');
  await page.locator('[data-view=divergences] > summary').first().click();
  const sides = page.locator('.divergence').first().locator('pre');
  const [original, ours] = [await sides.nth(0).boundingBox(), await sides.nth(1).boundingBox()];
  expect(ours?.y).toBe(original?.y);
  expect(ours?.x).toBeGreaterThan(original?.x ?? Number.NaN);
});

test('failures only leaves the failure, with its text as text', async () => {
  const page = await open('failing');
  expect(await shownTopics(page)).toHaveLength(2);
  await page.check('#failures-only');
  expect(await page.locator('.case .heading').allTextContents()).toEqual([TEXT]);
  expect(await page.textContent('.case .problem')).toMatch(/string_length\("abc"\).*expected +4\nactual +3/s);
  expect(await page.locator('img').count()).toBe(0);
});

test('fits a phone, and follows the dark setting', async () => {
  const page = await open('whole', { viewport: { width: 360, height: 700 }, colorScheme: 'dark' });
  await page.fill('#search', 'core/snprintf/');
  await page.locator('.case summary').first().click();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(18, 19, 23)');
});
