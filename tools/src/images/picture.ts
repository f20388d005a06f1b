import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { launchChromium } from '../chromium.js';

/** Shows a page of HTML at desktop width, lets `shoot` take its picture, and says where that went. */
export async function takePicture(
  name: string,
  markup: string,
  shoot: (page: Page, path: string) => Promise<unknown>,
): Promise<void> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    await page.setContent(markup);
    await shoot(page, fileURLToPath(new URL(`../../../docs/images/${name}`, import.meta.url)));
  } finally {
    await browser.close();
  }
  console.log(`Wrote docs/images/${name}`);
}
