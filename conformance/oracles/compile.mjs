import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * Compiles one C or C++ file and returns the program's path, which lasts until this process exits.
 * `pkgConfig` names a library to link. Throws if the compiler or the library is missing.
 */
export function compile(sourceUrl, { pkgConfig } = {}) {
  const source = fileURLToPath(sourceUrl);
  const folder = mkdtempSync(join(tmpdir(), 'charstar-driver-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const program = join(folder, 'driver');
  const compiler = source.endsWith('.c') ? (process.env.CC ?? 'cc') : (process.env.CXX ?? 'c++');
  const library = pkgConfig ? run('pkg-config', ['--cflags', '--libs', pkgConfig]).trim().split(/\s+/) : [];
  // Without builtins every call reaches the library, instead of being folded by the compiler.
  run(compiler, ['-O2', '-fno-builtin', '-w', source, '-o', program, ...library]);
  return program;
}

function run(command, args) {
  try {
    return execFileSync(command, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
  } catch (error) {
    throw new Error(error.code === 'ENOENT' ? `${command} is not installed` : `${command} failed: ${error.stderr}`);
  }
}
