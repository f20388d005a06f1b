// The options that say whose code runs the cases: --impl, --cc and --name.
import { statSync } from 'node:fs';
import { DIALECTS, type Dialect } from '../dialects.js';
import { UsageError } from '../usage-error.js';
import { readDialect } from './arguments.js';

export const OUR_NAME = 'charstar';
const EXEC = 'exec:';
const C_DIALECTS = DIALECTS.filter((dialect) => ['core', 'libc'].includes(dialect));

/** Someone else's implementation of some dialects. */
export interface Candidate {
  /** What reports call it. */
  name: string;
  kind: 'module' | 'program' | 'compiler';
  /** A module's path, or the command of a program or a compiler. */
  source: string;
  dialects: readonly Dialect[];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function readImpl(assignment: string, chosen: readonly Dialect[]): Candidate {
  const [, names, target] = /^([^=]+)=(.+)$/s.exec(assignment) ?? [];
  if (!names || !target) {
    throw new UsageError(
      `--impl takes DIALECT=FILE or DIALECT=exec:COMMAND, as in kohi=./my-port.js, not "${assignment}"`,
    );
  }
  const dialects = [...new Set(names.split(',').map(readDialect))];
  const stray = chosen.length > 0 && dialects.find((dialect) => !chosen.includes(dialect));
  if (stray) throw new UsageError(`--impl names ${stray}, which is not among the dialects to run`);
  if (isFile(target)) return { name: target, kind: 'module', source: target, dialects };
  if (!target.startsWith(EXEC)) throw new UsageError(`--impl: there is no file ${target}`);
  const source = target.slice(EXEC.length).trim();
  if (source === '') throw new UsageError(`--impl needs a command after ${EXEC}`);
  return { name: source, kind: 'program', source, dialects };
}

function readCompiler(source: string, chosen: readonly Dialect[]): Candidate {
  const dialects = C_DIALECTS.filter((dialect) => chosen.length === 0 || chosen.includes(dialect));
  if (dialects.length === 0) throw new UsageError(`--cc runs only the cases of ${C_DIALECTS.join(' and ')}`);
  return { name: source, kind: 'compiler', source, dialects };
}

/** Reads the options, which must be in the order given. `chosen` is empty if no dialect was named. */
export function readCandidates(
  options: readonly { name: string; value?: string | undefined }[],
  chosen: readonly Dialect[],
): Candidate[] {
  const candidates: Candidate[] = [];
  let unnamed: Candidate | undefined;
  for (const { name, value = '' } of options) {
    if (name === 'impl' || name === 'cc') {
      unnamed = (name === 'impl' ? readImpl : readCompiler)(value, chosen);
      candidates.push(unnamed);
    } else if (name === 'name') {
      if (!unnamed) throw new UsageError(`--name ${value} must follow the --impl or --cc that it names`);
      if (value === OUR_NAME) throw new UsageError(`the name ${OUR_NAME} is taken; --with-charstar adds our packages`);
      unnamed.name = value;
      unnamed = undefined;
    }
  }
  for (const dialect of DIALECTS) {
    const names = candidates.filter(({ dialects }) => dialects.includes(dialect)).map(({ name }) => name);
    const repeated = names.find((name, i) => names.indexOf(name) < i);
    if (repeated) throw new UsageError(`two implementations of ${dialect} are called ${repeated}; give one a --name`);
  }
  return candidates;
}
