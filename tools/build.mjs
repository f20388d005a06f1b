// Builds what has changed, which type-checks all source, and assembles the all-in-one package.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

function run(script, ...args) {
  const { status } = spawnSync(process.execPath, [fileURLToPath(new URL(script, import.meta.url)), ...args], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}

// The other folders do not list the packages as dependencies, so turbo cannot know that these come first.
for (const filter of ['./packages/*', '!./packages/*']) {
  run('./pnpm.mjs', 'exec', 'turbo', 'run', 'build', `--filter=${filter}`, '--output-logs=errors-only');
}
run('./dist/all-in-one/assemble-cli.js');
