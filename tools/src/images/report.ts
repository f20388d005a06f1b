// Runs the suite, and renders the top of its report as docs/images/report.png. A failed run leaves the image alone.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../chromium.js';

const inRepository = (path: string): URL => new URL(`../../../${path}`, import.meta.url);

const { status } = spawnSync(
  process.execPath,
  ['conformance/dist/cli.js', 'conformance', '--html', 'reports/conformance'],
  {
    cwd: inRepository(''),
    stdio: 'inherit',
  },
);
if (status !== 0) process.exit(1);

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1200, height: 855 } });
  await page.goto(inRepository('reports/conformance/index.html').href);
  await page.screenshot({ path: fileURLToPath(inRepository('docs/images/report.png')) });
} finally {
  await browser.close();
}
console.log('Wrote docs/images/report.png');
