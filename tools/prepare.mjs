// Builds the all-in-one package when npm packs it or installs it from git.
import { spawnSync } from 'node:child_process';

const STDERR = 2;

// The build starts with `pnpm install`, which runs this script again.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  // Standard output belongs to the caller, as in `npm pack --json`.
  const { status } = spawnSync('npm run --silent setup', { shell: true, stdio: ['ignore', STDERR, STDERR] });
  process.exitCode = status ?? 1;
}
