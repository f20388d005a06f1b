import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { buildSync } from 'esbuild';
import { onTestFinished } from 'vitest';
import { ROOT } from '../../tools/src/packages.js';
import { CASES } from '../all-cases.js';
import type { Open } from './browsers.js';
import type { Findings } from './probe/probe.js';

/** Runs the probe in a browser, on a page served with this Content-Security-Policy. */
export async function probePage(open: Open, policy: string): Promise<Findings> {
  const entryPoints = [join(ROOT, 'tests/dist/runtimes/probe/in-page.js')];
  // Cases look at the names of classes, which bundling may change.
  const { outputFiles } = buildSync({ entryPoints, bundle: true, write: false, format: 'esm', keepNames: true });
  const files = new Map([
    ['/', ['text/html', '<!doctype html><title>Probe</title><body><script type="module" src="/probe.js"></script>']],
    ['/probe.js', ['text/javascript', outputFiles[0]?.text]],
    ['/cases.json', ['application/json', JSON.stringify(CASES)]],
  ]);
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') server.emit('findings', await json(request));
    const [type, body] = files.get(request.url ?? '') ?? ['text/plain'];
    response.writeHead(body ? 200 : 404, { 'Content-Type': type, 'Content-Security-Policy': policy }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const posted = once(server, 'findings');
  onTestFinished(await open(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`));
  const [findings] = await posted;
  return findings;
}
