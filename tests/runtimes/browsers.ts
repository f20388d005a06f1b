import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from '../../tools/src/chromium.js';
import { scratch } from '../installs/project.js';

/** Opens a page in a new headless browser, and gives the function that closes it. */
export type Open = (url: string) => Promise<() => Promise<void>>;

const FIREFOX_SETTINGS = {
  // The page is on a numeric address, so this keeps the browser from calling its maker's services.
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.trr.mode': 5,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.max_script_run_time': 0,
};

const openChromium: Open = async (url) => {
  const browser = await launchChromium();
  const page = await browser.newPage();
  await page.goto(url, { waitUntil: 'commit' });
  return () => browser.close();
};

// Playwright drives only its own build of Firefox, and the page needs no driving.
const openFirefox: Open = async (url) => {
  const profile = mkdtempSync(join(scratch, 'firefox-'));
  const settings = Object.entries(FIREFOX_SETTINGS).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(join(profile, 'user.js'), settings.join(''));
  const args = ['--headless', '--no-remote', '--profile', profile, url];
  const browser = spawn(process.env.FIREFOX || 'firefox-esr', args, {
    stdio: 'ignore',
    env: { ...process.env, HOME: profile },
  });
  await once(browser, 'spawn');
  const exited = once(browser, 'exit');
  return async () => {
    browser.kill();
    await exited;
  };
};

export const BROWSERS: Record<string, Open> = { Chromium: openChromium, Firefox: openFirefox };
