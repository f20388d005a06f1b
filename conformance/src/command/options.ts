import { statSync } from 'node:fs';
import { DIALECTS, type Dialect, KERNELS, type Kernel } from '../dialects.js';
import { UsageError } from '../usage-error.js';
import { parseArguments, readCount, readDialect, readPattern } from './arguments.js';

export const HELP = `Usage: charstar conformance [dialect...] [options]

Runs the conformance cases against charstar's packages, or against your own port.

Dialects: ${DIALECTS.join(', ')}
Without any, all of them run, or those that --impl names.

Choosing what runs:
  --filter REGEX       only the cases whose id (dialect/topic/name) matches
  --cases FILE         your own cases instead of the built-in ones; repeatable
  --impl DIALECT=FILE  test this module instead of our package; repeatable
  --kernel PATH        force core's byte kernels: ${KERNELS.join(', ')} (default auto)
  --timeout SECONDS    how long one step may take before it counts as a hang (default 5)

Reports:
  --json FILE          every result, as versioned JSON
  --junit FILE         JUnit XML, for CI servers
  --markdown FILE      a summary with the failures
  --html DIR           DIR/index.html, one self-contained page
  --show N             the most failures to print for each dialect (default 20)

  -h, --help           print this text
  -v, --version        print the version

Exit status: 0 if all passed, 1 on a failure or a gap in the API, 2 on a wrong call.
Set NO_COLOR to turn colours off.

Examples:
  charstar conformance kohi --filter string_mid
  charstar conformance --impl kohi=./my-port.js --html report
`;

export interface Options {
  /** Empty if none was named. */
  dialects: Dialect[];
  filter: RegExp | undefined;
  caseFiles: string[];
  modules: Map<Dialect, string>;
  kernel: Kernel;
  timeoutMs: number;
  show: number;
  outputs: { json?: string; junit?: string; markdown?: string; html?: string };
}

const OPTIONS = {
  filter: { type: 'string' },
  cases: { type: 'string', multiple: true },
  impl: { type: 'string', multiple: true },
  kernel: { type: 'string', default: 'auto' },
  timeout: { type: 'string', default: '5' },
  show: { type: 'string', default: '20' },
  json: { type: 'string' },
  junit: { type: 'string' },
  markdown: { type: 'string' },
  html: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function readModules(assignments: readonly string[], dialects: readonly Dialect[]): Map<Dialect, string> {
  const modules = new Map<Dialect, string>();
  for (const assignment of assignments) {
    const [, name, path] = /^([^=]+)=(.+)$/s.exec(assignment) ?? [];
    if (!name || !path) throw new UsageError(`--impl takes DIALECT=FILE, as in kohi=./my-port.js, not "${assignment}"`);
    const dialect = readDialect(name);
    if (modules.has(dialect)) throw new UsageError(`--impl names ${dialect} twice`);
    if (dialects.length > 0 && !dialects.includes(dialect)) {
      throw new UsageError(`--impl names ${dialect}, which is not among the dialects to run`);
    }
    if (!isFile(path)) throw new UsageError(`--impl: there is no file ${path}`);
    modules.set(dialect, path);
  }
  return modules;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** @throws `UsageError` for a wrong call. */
export function readOptions(args: string[]): Options | 'help' | 'version' {
  const { values, positionals } = parseArguments(args, OPTIONS);
  const [command, ...names] = positionals;
  if (values.help || command === 'help') return 'help';
  if (values.version) return 'version';
  if (command !== 'conformance') {
    const problem = command === undefined ? 'no command given' : `unknown command "${command}"`;
    throw new UsageError(`${problem}; try charstar conformance, or charstar --help`);
  }
  const empty = Object.entries(values).find(([, value]) => value === '');
  if (empty) throw new UsageError(`--${empty[0]} needs a value`);
  const kernel = KERNELS.find((name) => name === values.kernel);
  if (!kernel) throw new UsageError(`--kernel takes one of ${KERNELS.join(', ')}, not "${values.kernel}"`);
  const timeoutMs = Number(values.timeout) * 1000;
  if (!(timeoutMs > 0)) throw new UsageError(`--timeout takes a number of seconds above 0, not "${values.timeout}"`);
  const dialects = [...new Set(names.map(readDialect))];
  const { json, junit, markdown, html } = values;
  return {
    dialects,
    filter: values.filter === undefined ? undefined : readPattern('filter', values.filter),
    caseFiles: values.cases ?? [],
    modules: readModules(values.impl ?? [], dialects),
    kernel,
    timeoutMs,
    show: readCount('show', values.show),
    outputs: { json, junit, markdown, html },
  };
}
