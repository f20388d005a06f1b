import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { ENVIRONMENT, newProject } from './project.js';

// With no uplink, the registry holds only what a test publishes, and talks to no other host.
const CONFIG = {
  storage: './storage',
  uplinks: {},
  packages: { '**': { access: '$all', publish: '$all' } },
  max_body_size: '50mb',
  web: { enable: false },
  log: { type: 'stdout', level: 'error' },
};

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts an empty npm registry on loopback for the length of the test, and gives its URL. */
export async function startRegistry(): Promise<string> {
  const folder = await newProject('verdaccio@6.8');
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(CONFIG));
  const address = `127.0.0.1:${await freePort()}`;
  const args = ['node_modules/.bin/verdaccio', '--config', 'config.yaml', '--listen', address];
  const server = spawn(process.execPath, args, { cwd: folder, env: ENVIRONMENT, stdio: 'inherit' });
  onTestFinished(() => void server.kill());
  await expect
    .poll(async () => (await fetch(`http://${address}/-/ping`)).ok, { timeout: 60_000, interval: 250 })
    .toBe(true);
  return `http://${address}/`;
}
