import { execSync } from 'node:child_process';
import { join } from 'node:path';

/** Packs the built package in `folder` into `destination`, and gives the tarball's path. */
export function packInto(destination: string, folder: string): string {
  // Only a shell finds npm on Windows, so the path goes through the environment, where it needs no quoting.
  const env = { ...process.env, npm_config_pack_destination: destination };
  const [{ filename }] = JSON.parse(
    execSync('npm pack --json --ignore-scripts', { cwd: folder, env, encoding: 'utf8' }),
  );
  return join(destination, filename);
}
