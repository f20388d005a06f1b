// Runs the suite, and renders its table of verdicts as docs/images/report.png. A failed run leaves the image alone.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { takePicture } from './picture.js';

const root = new URL('../../../', import.meta.url);
const args = ['conformance/dist/cli.js', 'conformance', '--html', 'reports/conformance'];
if (spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status !== 0) process.exit(1);

const markup = readFileSync(new URL('reports/conformance/index.html', root), 'utf8');
await takePicture('report.png', markup, async (page, path) => {
  // This search finds functions of several libraries, with different verdicts.
  await page.fill('#search', 'length');
  await page.locator('#search').blur();
  await page.screenshot({ path });
});
