import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { launchChromium } from '../../tools/src/chromium.js';
import { ROOT } from '../../tools/src/packages.js';
import { CASES } from '../all-cases.js';
import type { Findings } from './probe/probe.js';

/** Runs the probe in Chromium, on a page served with this Content-Security-Policy. */
export async function probePage(policy: string): Promise<Findings> {
  const entryPoints = [join(ROOT, 'tests/dist/runtimes/probe/in-page.js')];
  // Cases look at the names of classes, which bundling may change.
  const { outputFiles } = buildSync({ entryPoints, bundle: true, write: false, format: 'esm', keepNames: true });
  const files = new Map([
    ['/', ['text/html', '<!doctype html><title>Probe</title><body><script type="module" src="/probe.js"></script>']],
    ['/probe.js', ['text/javascript', outputFiles[0]?.text]],
    ['/cases.json', ['application/json', JSON.stringify(CASES)]],
  ]);
  const server = createServer(({ url = '' }, response) => {
    const [type, body] = files.get(url) ?? ['text/plain'];
    response.writeHead(body ? 200 : 404, { 'Content-Type': type, 'Content-Security-Policy': policy }).end(body);
  });
  const browser = await launchChromium();
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage();
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, { timeout: 0 });
    const findings: Findings = await page.evaluate('globalThis.findings');
    if (errors.length > 0) throw errors[0];
    return findings;
  } finally {
    await browser.close();
    server.close();
  }
}
