import { transform } from 'esbuild';
import type { BuiltModule } from './built-package.js';
import type { Script } from './scripts.js';

/** A module as a script, with `source` in the place of its own text if that is given. */
export async function toScript(module: Omit<BuiltModule, 'map' | 'origin'>, source = module.source): Promise<Script> {
  const { code } = await transform(source, { format: 'cjs' });
  return { path: module.path, code, imports: module.imports };
}
