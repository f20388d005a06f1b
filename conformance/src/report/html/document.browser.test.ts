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
  writeFileSync(
    join(folder, 'own.json'),
    JSON.stringify([own('kohi/strings_equal/1', 3), own(`kohi/string_length/${TEXT}`, 4)]),
  );
  spawnSync(process.execPath, [CLI, 'conformance', '--html', 'whole'], { cwd: folder });
  spawnSync(process.execPath, [CLI, 'conformance', '--cases', 'own.json', '--html', 'failing'], { cwd: folder });
  writeFileSync(join(folder, 'port.mjs'), 'export const string_length = () => 4;');
  const rivals = ['--with-charstar', '--impl', 'kohi=port.mjs', '--name', TEXT, '--html', 'rivals'];
  spawnSync(process.execPath, [CLI, 'conformance', '--cases', 'own.json', ...rivals], { cwd: folder });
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
  page.on('request', (request) => request.url().split('#')[0] === url || complaints.push(`fetched ${request.url()}`));
  await page.goto(url);
  return page;
}

const shownFunctions = (page: Page) => page.locator('#verdicts tbody:visible th code').allTextContents();
const textsOf = async (page: Page, selector: string) => new Set(await page.locator(selector).allTextContents());

test('opens on the search and the verdicts', async () => {
  const page = await open('whole');
  for (const selector of ['#search', '#verdicts tbody']) {
    expect((await page.locator(selector).first().boundingBox())?.y).toBeLessThan(500);
  }
  const verdictOf = (id: string) => page.textContent(`[data-function="${id}"] .verdict`);
  expect(await verdictOf('kohi/string_mid')).toBe('Differs on purpose');
  expect(await verdictOf('kohi/string_trim')).toBe('Identical to the original');
  expect(await verdictOf('blib/bstrlen')).toBe('Unverified');
  expect(await verdictOf('core/cstr')).toBe('No original');
  expect(await page.locator('.case').count()).toBe(0);
});

test('marks disagreements side by side', async () => {
  const length = (await open('whole')).getByRole('region', { name: 'Length' });
  expect(await length.locator('tr:has-text("clingo") td.warn code').first().textContent()).toBe('4');
});

test('search and the menus narrow the table, and a reload keeps them', async () => {
  const page = await open('whole');
  await page.fill('#search', 'STRING_mid');
  await page.selectOption('[name=evidence]', 'documented');
  await page.reload();
  expect(await shownFunctions(page)).toEqual(['string_mid']);
  expect(await textsOf(page, '.case .evidence')).toEqual(new Set(['Differs: follows the manual']));
  expect(await textsOf(page, '.case .mark')).toEqual(new Set(['≠']));
  await page.selectOption('[name=package]', 'blib');
  expect(await page.textContent('#matches')).toBe('No function matches.');
});

test('search finds a method under its class, and words in the cases', async () => {
  const page = await open('whole');
  await page.fill('#search', 'WvBuf.getstr');
  expect(await shownFunctions(page)).toEqual(['WvBuf']);
  await page.fill('#search', 'negative length rest source');
  expect(await shownFunctions(page)).toContain('string_mid');
});

test('a verdict, a package and a function each have a link', async () => {
  const page = await open('whole');
  await page.click('#summary tr:has-text("kohi") a.differs');
  await expect.poll(() => textsOf(page, '#verdicts tbody:visible .package')).toEqual(new Set(['kohi']));
  expect(await textsOf(page, '#verdicts tbody:visible .verdict')).toEqual(new Set(['Differs on purpose']));
  expect((await page.locator('#search').boundingBox())?.y).toBeGreaterThan(0);

  await page.click('[data-chip=identical]');
  await page.getByRole('link', { name: 'string_trim' }).click();
  expect(page.url()).toMatch(/#function=kohi\/string_trim$/);
  await page.reload();
  expect(await shownFunctions(page)).toEqual(['string_trim']);
  expect(await page.locator('.case').count()).toBeGreaterThan(0);
  await page.click('#clear');
  await expect.poll(() => shownFunctions(page)).toContain('bstrlen');
});

test('works by keyboard', async () => {
  const page = await open('whole');
  await page.keyboard.press('/');
  await page.keyboard.type('core/s');
  await page.locator('#verdicts tbody:visible th a').first().press('Enter');
  await page.locator('.more').press('Enter');
  expect(await page.locator('.case').count()).toBe(50);
  const next = page.locator('.case').nth(25);
  expect(await next.evaluate((node) => node === document.activeElement)).toBe(true);
});

test('a cause opens to the original’s result beside ours', async () => {
  const page = await open('whole');
  await page.locator('[data-view=divergences] > summary').first().click();
  const sides = page.locator('.divergence').first().locator('pre');
  const [original, ours] = [await sides.nth(0).boundingBox(), await sides.nth(1).boundingBox()];
  expect(ours?.y).toBe(original?.y);
  expect(ours?.x).toBeGreaterThan(original?.x ?? Number.NaN);
});

test('a failing function comes first, with its text as text', async () => {
  const page = await open('failing');
  expect(await shownFunctions(page)).toEqual(['string_length', 'strings_equal']);
  await page.click('[data-chip=failing]');
  await expect.poll(() => page.locator('.case .heading').allTextContents()).toEqual([TEXT]);
  expect(await page.textContent('.case .problem')).toMatch(/string_length\("abc"\).*expected +4\nactual +3/s);
  expect(await page.locator('img').count()).toBe(0);
});

test('the matrix leads to one implementation’s failure, with its name as text', async () => {
  const page = await open('rivals');
  expect(await page.locator('#matrix thead th').allTextContents()).toEqual(['function', 'charstar', TEXT]);
  await page.click('#matrix tr:has-text("strings_equal") a.failing');
  await expect.poll(() => textsOf(page, '#verdicts tbody:visible .package')).toEqual(new Set([`kohi (${TEXT})`]));
  expect(await page.textContent('.case .problem')).toMatch(/expected +3\nactual +4/);
  expect(await page.locator('img').count()).toBe(0);
});

test('fits a phone, and follows the dark setting', async () => {
  const page = await open('whole', { viewport: { width: 360, height: 700 }, colorScheme: 'dark' });
  await page.fill('#search', 'core/snprintf');
  await page.locator('.case summary').first().click();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(18, 19, 23)');
});
