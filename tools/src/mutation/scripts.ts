// An ES module cannot be unloaded, and a process for each mutant costs far more than its cases do. So the modules
// become CommonJS scripts, which one process compiles once and then runs afresh for each mutant.
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';

export interface Script {
  path: string;
  /** CommonJS. */
  code: string;
  /** The path of the script behind each specifier. Node loads all other specifiers. */
  imports: Map<string, string>;
}

type Exports = Record<string, unknown>;
type Body = (module: { exports: Exports }, require: (specifier: string) => unknown, hits: Uint8Array) => void;

export interface CompiledScript extends Script {
  body: Body;
  requireOther(specifier: string): unknown;
}

/** The name under which a script sees the array that its probes mark. */
export const HITS = '__hits';

export function compile(script: Script): CompiledScript {
  const body = compileFunction(`'use strict';${script.code}`, ['module', 'require', HITS]) as Body;
  return { ...script, body, requireOther: createRequire(script.path) };
}

/** Returns a function that gives a script's exports. It shares no state with those from other calls. */
export function instantiate(scripts: ReadonlyMap<string, CompiledScript>, hits: Uint8Array): (path: string) => Exports {
  const modules = new Map<string, { exports: Exports }>();
  return function load(path) {
    const known = modules.get(path);
    if (known) return known.exports;
    const { body, imports, requireOther } = scripts.get(path) as CompiledScript;
    const module = { exports: {} };
    modules.set(path, module);
    body(module, (name) => (imports.has(name) ? load(imports.get(name) as string) : requireOther(name)), hits);
    return module.exports;
  };
}
